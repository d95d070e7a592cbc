using Supa.Tables;

namespace Supa.Data;

/// <summary>One published series of dated observations, in its publisher's units.</summary>
public sealed class TimeSeries : ITabular
{
    private TimeSeries(string id, DataSource source, (DateOnly Date, double Value)[] observations) => (Id, Source, Observations) = (id, source, observations);

    /// <summary>The publisher's series ID.</summary>
    public string Id { get; }

    /// <summary>The file that it came from.</summary>
    public DataSource Source { get; }

    /// <summary>The observations, oldest first. Dates with no value are left out.</summary>
    public IReadOnlyList<(DateOnly Date, double Value)> Observations { get; }

    /// <summary>
    /// Reads a series by its ID from an RBA statistical table, an ABS time-series workbook or a FRED download:
    /// any table with dates in its first column and the ID in a row above the figures.
    /// </summary>
    public static TimeSeries Read(string path, string seriesId) => Read(InputFile.Open(path), seriesId);

    /// <summary>The value for a month, or null. A series with several values in that month is refused.</summary>
    public double? InMonth(int year, int month) => Observations.Where(at => at.Date.Year == year && at.Date.Month == month).ToArray() switch
    {
        [] => null,
        [var only] => only.Value,
        var several => throw Guard.Error($"{Source.File}: {Id} has {several.Length} values in {year}-{month:00}, so it is more frequent than monthly. Use the monthly or quarterly table."),
    };

    /// <inheritdoc/>
    public Table ToTable() => Table.Of(Id, Observations).Column("Date", at => at.Date).Column("Value", at => at.Value)
        .WithNotes($"Source: {Source}.").WithWarnings(DataSource.SyntheticWarnings([Source]));

    internal static TimeSeries Read(InputFile file, string seriesId)
    {
        // An ABS workbook also lists each ID on its index sheet, where no dates follow.
        var table = TabularFile.Read(file).Select(sheet => sheet.FindTable(seriesId))
            .FirstOrDefault(found => found is not null && found.Sheet.Rows.Skip(found.Header.Index + 1).Any(row => CellText.Date(row[0]) is not null))
            ?? throw Guard.Error($"{file.Name} has no series {seriesId} with dates in its first column. Check the ID against the file's 'Series ID' row.");
        var observations = new SortedDictionary<DateOnly, double>();
        foreach (var row in table.Rows)
        {
            if (row.OptionalNumber(seriesId) is { } value && !observations.TryAdd(row.Date(0), value))
            {
                throw row.Error($"{row.Date(0):O} appears twice. Keep one row for each date.");
            }
        }

        Guard.Require(observations.Count > 0, $"{file.Name}: the series {seriesId} has no values. Choose another series.");
        return new(seriesId, table.Source, [.. observations.Select(pair => (pair.Key, pair.Value))]);
    }
}
