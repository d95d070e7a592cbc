using Supa.Tables;

namespace Supa.Data;

/// <summary>The Reserve Bank's cash rate target, from its table A2 of policy changes.</summary>
public sealed class CashRateHistory : ITabular
{
    private const string SeriesId = "ARBAMPCNCRT";

    private readonly int ranges;

    private CashRateHistory(InputFile file)
    {
        var table = TabularFile.ReadTable(file, SeriesId);
        var changes = new SortedList<DateOnly, double>();
        foreach (var row in table.Rows.Where(row => !CellText.IsMissing(row[table.Column(SeriesId)])))
        {
            // Targets in 1990 were announced as ranges, such as "17.00 to 17.50".
            var ends = row.Text(SeriesId).Split(" to ").Select(end => CellText.Number(end, table.Sheet.DecimalComma)).ToArray();
            var middle = ends is [{ } low, { } high] ? (low + high) / 2 : (double?)null;
            ranges += middle is null ? 0 : 1;
            if (!changes.TryAdd(row.Date(0), (middle ?? row.Number(SeriesId)) / 100))
            {
                throw row.Error($"{row.Date(0):O} appears twice. Keep one row for each change.");
            }
        }

        Guard.Require(changes.Count > 0, $"{file.Name}: the series {SeriesId} has no values. Download table A2 again.");
        (Source, Changes) = (table.Source, [.. changes.Select(change => (change.Key, change.Value))]);
    }

    /// <summary>The file.</summary>
    public DataSource Source { get; }

    /// <summary>Each new target as a decimal, oldest first. A target announced as a range is given as its middle.</summary>
    public IReadOnlyList<(DateOnly Date, double Target)> Changes { get; }

    /// <summary>Reads table A2, as CSV or a workbook.</summary>
    public static CashRateHistory Read(string path) => new(InputFile.Open(path));

    /// <summary>The table in the "world-rates" data set.</summary>
    public static CashRateHistory Australia(DataFolder data) => new(data.Open("a02hist.xls"));

    /// <summary>The target in force on a date. After the last change the file cannot say, since it does not record when it was made.</summary>
    public double On(DateOnly date) => date >= Changes[0].Date && date <= Changes[^1].Date
        ? Changes.Last(change => change.Date <= date).Target
        : throw Guard.Error($"{Source.File} has changes from {Changes[0].Date:O} to {Changes[^1].Date:O}, so it cannot give the target on {date:O}. Use a date in that range, or a newer file.");

    /// <inheritdoc/>
    public Table ToTable() => Table.Of("Cash rate target", Changes).Column("From", change => change.Date).Column("Target", change => change.Target, Formats.Percent2)
        .WithNotes($"Source: {Source}.")
        .WithNotes(ranges == 0 ? [] : [Invariant($"{ranges} targets were announced as ranges, and are given as their middles.")])
        .WithWarnings(DataSource.SyntheticWarnings([Source]));
}
