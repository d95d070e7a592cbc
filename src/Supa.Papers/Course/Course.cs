using Supa.Data;
using Supa.Mortality;

namespace Supa.Papers;

/// <summary>
/// What the lessons share: two life tables, the checks on their exercises, and the ledger of the lecture notes' worked
/// figures.
/// </summary>
/// <param name="data">Where to look for the Australian Life Tables. By default, the usual data folder.</param>
public sealed class Course(DataFolder? data = null)
{
    internal const string TableSet = "life-tables";

    private const int TableYear = 2016;

    private readonly DataFolder folder = data ?? DataFolder.Default;

    /// <summary>
    /// The Australian Life Tables 2015-17 for males, or without them the bundled mortality fit's table for 2016.
    /// </summary>
    public LifeTable Men => field ??= Table(Sex.Male);

    /// <summary>The same for females.</summary>
    public LifeTable Women => field ??= Table(Sex.Female);

    /// <summary>Every worked figure in the lecture notes, beside the kit's.</summary>
    public Ledger Ledger => field ??= CourseLedger.Build(this);

    internal bool HasOfficialTables => folder.Has(File(Sex.Male)) && folder.Has(File(Sex.Female));

    /// <summary>
    /// Marks an answer to one of the lessons' exercises, such as "3.1". Null, for no answer yet, gives a hint.
    /// </summary>
    /// <exception cref="InputException">The course has no such exercise.</exception>
    public MarkedAnswer Check(string exercise, double? answer) =>
        AnswerKey.Find(Guard.NotNull(exercise), this).Check(answer);

    private static string File(Sex sex) => $"Australian_Life_Tables_2015-17_{sex}s.xlsx";

    private LifeTable Table(Sex sex) =>
        HasOfficialTables
            ? LifeTables.Read(folder.PathOf(File(sex)))
            : Calibrations.LeeCarter(sex).PeriodTable(TableYear);
}
