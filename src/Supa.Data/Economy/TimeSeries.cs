using Supa.Tables;

namespace Supa.Data;

/// <summary>One published series of dated observations, in its publisher's units.</summary>
public sealed class TimeSeries : ITabular
{
    // One long step is a missing observation. This many in a row are another frequency.
    private const int LongStepsOfAnotherFrequency = 3;

    private TimeSeries(DataTable table, string id)
    {
        Id = id;
        Source = table.Source;
        Observations = Frozen.List(ReadValues(table, id).Select(at => (at.Key, at.Value)));
        Units = ReadUnits(table, id);
    }

    /// <summary>The publisher's series ID.</summary>
    public string Id { get; }

    /// <summary>The units and base that the file states, such as "Index, 2011/12=100", or null.</summary>
    public string? Units { get; }

    /// <summary>The file that it came from.</summary>
    public DataSource Source { get; }

    /// <summary>The observations, oldest first. Dates with no value are left out.</summary>
    public IReadOnlyList<(DateOnly Date, double Value)> Observations { get; }

    /// <summary>The years that have an observation.</summary>
    internal IEnumerable<int> CalendarYears => Observations.Select(at => at.Date.Year).Distinct();

    /// <summary>
    /// Reads a series by its ID from an RBA statistical table, an ABS time-series workbook or a FRED download:
    /// any table with the ID in a row above the figures, and dates in its first column or one named date.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="seriesId">The publisher's ID, such as GCPIAG.</param>
    /// <param name="frequency">If given, the frequency that the series must have throughout.</param>
    /// <exception cref="InputException">
    /// The file cannot be read, or the series is absent, repeats a date or has another frequency.
    /// </exception>
    public static TimeSeries Read(string path, string seriesId, Frequency? frequency = null)
    {
        Guard.NotNull(seriesId);
        return Read(InputFile.Open(path), seriesId, frequency);
    }

    /// <summary>The value for a month, counted from 1, or null.</summary>
    /// <exception cref="InputException">The series has several values in that month.</exception>
    public double? InMonth(int year, int month)
    {
        var found = Observations.Where(at => at.Date.Year == year && at.Date.Month == month).ToArray();
        Guard.Require(
            found.Length <= 1,
            $"{Source.File}: {Id} has {found.Length} values in {year}-{month:00}, so it is more frequent than monthly. "
                + $"Use the monthly or quarterly table."
        );
        return found is [var only] ? only.Value : null;
    }

    /// <inheritdoc/>
    public Table ToTable() =>
        Table
            .Of(Id, Observations)
            .Column("Date", at => at.Date)
            .Column("Value", at => at.Value)
            .WithNotes(Units is null ? $"Source: {Source}." : $"Source: {Source}. Units: {Units}.")
            .WithWarnings(DataSource.SyntheticWarnings([Source]));

    internal static TimeSeries Read(InputFile file, string seriesId, Frequency? frequency = null)
    {
        // An ABS workbook also lists each ID on its index sheet, where no dates follow.
        var tables = TabularFile.Read(file).Select(sheet => sheet.FindTable(seriesId)).OfType<DataTable>();
        if (tables.FirstOrDefault(HasDates) is not { } table)
        {
            throw Guard.Error(
                $"{file.Name} has no series {seriesId} with dates in its first column. "
                    + $"Check the ID against the file's 'Series ID' row."
            );
        }

        var series = new TimeSeries(table, seriesId);
        if (frequency is { } wanted)
        {
            series.RequireFrequency(wanted);
        }

        return series;
    }

    private static bool HasDates(DataTable table)
    {
        var below = table.Sheet.Rows.Skip(table.Header.Index + 1);
        return below.Any(row => CellText.Date(row[table.DateColumn]) is not null);
    }

    private static SortedDictionary<DateOnly, double> ReadValues(DataTable table, string id)
    {
        var values = new SortedDictionary<DateOnly, double>();
        foreach (var row in table.Rows)
        {
            if (row.OptionalNumber(id) is not { } value)
            {
                continue;
            }

            var date = row.Date(table.DateColumn);
            if (!values.TryAdd(date, value))
            {
                throw row.Error($"{date:O} appears twice. Keep one row for each date.");
            }
        }

        Guard.Require(values.Count > 0, $"{table.Source.File}: the series {id} has no values. Choose another series.");
        return values;
    }

    private static string? ReadUnits(DataTable table, string id)
    {
        var above = table.Sheet.Rows.Take(table.Header.Index);
        var unitRows = above.Where(row => CellText.Key(row.Text(0)) is "unit" or "units");
        return unitRows.Select(row => row.Text(table.Column(id))).FirstOrDefault(text => text.Length > 0);
    }

    private void RequireFrequency(Frequency frequency)
    {
        Guard.Require(
            Enum.IsDefined(frequency),
            $"The frequency is {frequency}. Use one of: {string.Join(", ", Enum.GetNames<Frequency>())}."
        );
        var period = (int)frequency;
        var dates = Observations.Select(at => at.Date);
        var tooManyLongSteps = Math.Min(LongStepsOfAnotherFrequency, Observations.Count - 1);
        var longSteps = 0;
        foreach (var (before, after) in dates.Zip(dates.Skip(1)))
        {
            var months = (12 * (after.Year - before.Year)) + after.Month - before.Month;
            var isWholePeriods = months > 0 && months % period == 0;
            longSteps = months > period ? longSteps + 1 : 0;
            Guard.Require(
                isWholePeriods && longSteps < tooManyLongSteps,
                $"{Source.File}: {Id} goes from {before:O} to {after:O}, "
                    + $"so its frequency is not {frequency} throughout. Use the publisher's table of that frequency."
            );
        }
    }
}
