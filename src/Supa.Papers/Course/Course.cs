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
    private readonly Dictionary<string, Exercise> own = [];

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
    /// Marks an answer to one of the lessons' exercises, such as "3.1", or one that was <see cref="Set"/>. Null, for no
    /// answer yet, gives a hint.
    /// </summary>
    /// <exception cref="InputException">The course has no such exercise.</exception>
    public MarkedAnswer Check(string exercise, double? answer) =>
        (own.GetValueOrDefault(Guard.NotNull(exercise)) ?? AnswerKey.Find(exercise, this)).Check(answer);

    /// <summary>Adds an exercise of your own, or replaces the one of yours that has its name.</summary>
    /// <remarks>
    /// In a cell tagged "solution", it is left out of the copy that <c>new --students</c> makes, and <c>mark</c> finds
    /// it in yours.
    /// </remarks>
    /// <exception cref="InputException">It has no name or a lesson's, or its answer is not a finite number.</exception>
    public void Set(Exercise exercise)
    {
        var name = Guard.NotNull(exercise).Name;
        Guard.Require(
            !string.IsNullOrWhiteSpace(name) && !AnswerKey.All.ContainsKey(name),
            $"An exercise of your own cannot be named '{name}'. Give a name that no lesson uses, such as 'A1'."
        );
        exercise.Log(given: null);
        own[name] = exercise;
    }

    /// <summary>
    /// Gives an answer for <c>mark</c> to find. It is checked at once only if this notebook knows the exercise, as the
    /// lecturer's does and a student's may not.
    /// </summary>
    public MarkedAnswer Submit(string exercise, double? answer)
    {
        if (own.ContainsKey(Guard.NotNull(exercise)) || AnswerKey.All.ContainsKey(exercise))
        {
            return Check(exercise, answer);
        }

        AnswerLog.Write(exercise, answer, right: null);
        var comment = answer is null ? "Replace null with your working." : "Save this notebook and hand it in.";
        return new(exercise, answer, IsCorrect: false, comment) { AwaitsMarking = true };
    }

    private static string File(Sex sex) => $"Australian_Life_Tables_2015-17_{sex}s.xlsx";

    private LifeTable Table(Sex sex) =>
        HasOfficialTables
            ? LifeTables.Read(folder.PathOf(File(sex)))
            : Calibrations.LeeCarter(sex).PeriodTable(TableYear);
}
