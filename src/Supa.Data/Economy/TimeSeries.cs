using Supa.Tables;

namespace Supa.Data;

/// <summary>One published series of dated observations, in its publisher's units.</summary>
public sealed class TimeSeries : ITabular
{
    private TimeSeries(string id, string? units, DataSource source, (DateOnly Date, double Value)[] observations) =>
        (Id, Units, Source, Observations) = (id, units, source, observations.AsReadOnly());

    /// <summary>The publisher's series ID.</summary>
    public string Id { get; }

    /// <summary>The units and base that the file states, such as "Index, 2011/12=100", or null.</summary>
    public string? Units { get; }

    /// <summary>The file that it came from.</summary>
    public DataSource Source { get; }

    /// <summary>The observations, oldest first. Dates with no value are left out.</summary>
    public IReadOnlyList<(DateOnly Date, double Value)> Observations { get; }

    /// <summary>
    /// Reads a series by its ID from an RBA statistical table, an ABS time-series workbook or a FRED download:
    /// any table with the ID in a row above the figures, and dates in its first column or one named date.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="seriesId">The publisher's ID, such as GCPIAG.</param>
    /// <param name="frequency">If given, a series that has another frequency, or changes it part of the way through, is refused.</param>
    public static TimeSeries Read(string path, string seriesId, Frequency? frequency = null) => Read(InputFile.Open(path), seriesId, frequency);

    /// <summary>The value for a month, or null. A series with several values in that month is refused.</summary>
    public double? InMonth(int year, int month) => Observations.Where(at => at.Date.Year == year && at.Date.Month == month).ToArray() switch
    {
        [] => null,
        [var only] => only.Value,
        var several => throw Guard.Error($"{Source.File}: {Id} has {several.Length} values in {year}-{month:00}, so it is more frequent than monthly. Use the monthly or quarterly table."),
    };

    /// <inheritdoc/>
    public Table ToTable() => Table.Of(Id, Observations).Column("Date", at => at.Date).Column("Value", at => at.Value)
        .WithNotes($"Source: {Source}.{(Units is null ? "" : $" Units: {Units}.")}").WithWarnings(DataSource.SyntheticWarnings([Source]));

    internal static TimeSeries Read(InputFile file, string seriesId, Frequency? frequency = null)
    {
        // An ABS workbook also lists each ID on its index sheet, where no dates follow.
        var table = TabularFile.Read(file).Select(sheet => sheet.FindTable(seriesId))
            .FirstOrDefault(found => found is not null && found.Sheet.Rows.Skip(found.Header.Index + 1).Any(row => CellText.Date(row[found.DateColumn]) is not null))
            ?? throw Guard.Error($"{file.Name} has no series {seriesId} with dates in its first column. Check the ID against the file's 'Series ID' row.");
        var dates = table.DateColumn;
        var observations = new SortedDictionary<DateOnly, double>();
        foreach (var row in table.Rows)
        {
            if (row.OptionalNumber(seriesId) is { } value && !observations.TryAdd(row.Date(dates), value))
            {
                throw row.Error($"{row.Date(dates):O} appears twice. Keep one row for each date.");
            }
        }

        Guard.Require(observations.Count > 0, $"{file.Name}: the series {seriesId} has no values. Choose another series.");
        var units = table.Sheet.Rows.Take(table.Header.Index).Where(row => CellText.Key(row.Text(0)) is "unit" or "units").Select(row => row.Text(table.Column(seriesId)));
        var series = new TimeSeries(seriesId, units.FirstOrDefault(text => text.Length > 0), table.Source, [.. observations.Select(pair => (pair.Key, pair.Value))]);
        return frequency is { } wanted ? series.Checked(wanted) : series;
    }

    // One long step is a missing observation. Three in a row, or any step that does not fit, is another frequency.
    private TimeSeries Checked(Frequency frequency)
    {
        var period = Enum.IsDefined(frequency) ? (int)frequency : throw Guard.Error($"The frequency is {frequency}. Use one of: {string.Join(", ", Enum.GetNames<Frequency>())}.");
        var longSteps = 0;
        foreach (var ((before, _), (after, _)) in Observations.Zip(Observations.Skip(1)))
        {
            var months = (12 * (after.Year - before.Year)) + after.Month - before.Month;
            longSteps = months > period ? longSteps + 1 : 0;
            Guard.Require(
                months > 0 && months % period == 0 && longSteps < Math.Min(3, Observations.Count - 1),
                $"{Source.File}: {Id} goes from {before:O} to {after:O}, so its frequency is not {frequency} throughout. Use the publisher's table of that frequency.");
        }

        return this;
    }
}
