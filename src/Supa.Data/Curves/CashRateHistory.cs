using Supa.Tables;

namespace Supa.Data;

/// <summary>The Reserve Bank's cash rate target, from its table A2 of policy changes.</summary>
public sealed class CashRateHistory : ITabular
{
    private const string SeriesId = "ARBAMPCNCRT";

    private readonly int rangeCount;

    private CashRateHistory(InputFile file)
    {
        var table = TabularFile.ReadTable(file, SeriesId);
        var targets = new SortedList<DateOnly, double>();
        foreach (var row in table.Rows.Where(row => !CellText.IsMissing(row[table.Column(SeriesId)])))
        {
            var date = row.Date(0);
            var middle = MiddleOfRange(row.Text(SeriesId), table.Sheet.DecimalComma);
            var perCent = middle ?? row.Number(SeriesId);
            rangeCount += middle is null ? 0 : 1;
            if (!targets.TryAdd(date, perCent / 100))
            {
                throw row.Error($"{date:O} appears twice. Keep one row for each change.");
            }
        }

        Guard.Require(targets.Count > 0, $"{file.Name}: the series {SeriesId} has no values. Download table A2 again.");
        Source = table.Source;
        Changes = Frozen.List(targets.Select(change => (change.Key, change.Value)));
    }

    /// <summary>The file.</summary>
    public DataSource Source { get; }

    /// <summary>
    /// Each new target as a decimal, oldest first. A target announced as a range is given as its middle.
    /// </summary>
    public IReadOnlyList<(DateOnly Date, double Target)> Changes { get; }

    /// <summary>Reads table A2, as CSV or a workbook.</summary>
    /// <exception cref="InputException">The file cannot be read, lacks the series, or repeats a date.</exception>
    public static CashRateHistory Read(string path) => new(InputFile.Open(path));

    /// <summary>The table in the "world-rates" data set.</summary>
    /// <exception cref="InputException">The folder lacks that table.</exception>
    public static CashRateHistory Australia(DataFolder data) => new(Guard.NotNull(data).Open("a02hist.xls"));

    /// <summary>The target in force on a date, as a decimal.</summary>
    /// <exception cref="InputException">
    /// The date is before the first change or after the last. The file does not record when it was made, so it cannot
    /// say how long the last target held.
    /// </exception>
    public double On(DateOnly date)
    {
        var first = Changes[0].Date;
        var last = Changes[^1].Date;
        Guard.Require(
            date >= first && date <= last,
            $"{Source.File} has changes from {first:O} to {last:O}, so it cannot give the target on {date:O}. "
                + $"Use a date in that range, or a newer file."
        );
        return Changes.Last(change => change.Date <= date).Target;
    }

    /// <inheritdoc/>
    public Table ToTable()
    {
        var rangeNote = Invariant($"{rangeCount} targets were announced as ranges, and are given as their middles.");
        return Table
            .Of("Cash rate target", Changes)
            .Column("From", change => change.Date)
            .Column("Target", change => change.Target, Formats.Percent2)
            .WithNotes($"Source: {Source}.")
            .WithNotes(rangeCount == 0 ? [] : [rangeNote])
            .WithWarnings(DataSource.SyntheticWarnings([Source]));
    }

    // Targets in 1990 were announced as ranges, such as "17.00 to 17.50".
    private static double? MiddleOfRange(string text, bool decimalComma)
    {
        var ends = Array.ConvertAll(text.Split(" to "), end => CellText.Number(end, decimalComma));
        return ends is [{ } low, { } high] ? (low + high) / 2 : null;
    }
}
