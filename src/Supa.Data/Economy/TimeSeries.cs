using Supa.Economy;
using Supa.Tables;

namespace Supa.Data;

/// <summary>One published series of dated observations, in its publisher's units.</summary>
public sealed class TimeSeries : ITabular
{
    // One long step is a missing observation. This many in a row are another frequency.
    private const int LongStepsOfAnotherFrequency = 3;

    private const string ValueColumn = "Value";

    private TimeSeries(DataTable table, string id, string column, Series? holds)
    {
        var figures = ReadValues(table, column);
        Id = id;
        Observations = Frozen.List(figures.Select(at => (at.Key, at.Value.Value)));
        Units = ReadUnits(table, column);
        PublishedChecks.Check(table.Sheet, id, Units, [.. figures.Values], holds);
        Source = table.Source;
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
    /// <remarks>
    /// A table with only the columns date and value, as <c>SaveCsv</c> writes, is taken to be the series asked for. Of
    /// a factor file from Kenneth French's library, the months are read. A change of base or units is read, with a
    /// warning.
    /// </remarks>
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
            .Column(ValueColumn, at => at.Value)
            .WithNotes(Units is null ? $"Source: {Source}." : $"Source: {Source}. Units: {Units}.")
            .WithWarnings(DataSource.WarningsOf([Source]));

    /// <summary>Where the kit knows which rate in per cent the series holds, it is held to that rate's range.</summary>
    internal static TimeSeries Read(InputFile file, string seriesId, Frequency? frequency = null, Series? holds = null)
    {
        // An ABS workbook also lists each ID on its index sheet, where no dates follow.
        Sheet[] sheets = [.. TabularFile.Read(file).Select(FactorLibrary.ByDate)];
        var named = SheetChoice.First(sheets, sheet =>
            sheet.FindTable(seriesId) is { } found && HasDates(found) ? found : null
        );
        var series = named is null
            ? new TimeSeries(UnnamedSeries(file, sheets, seriesId), seriesId, ValueColumn, holds)
            : new TimeSeries(named, seriesId, seriesId, holds);
        if (frequency is { } wanted)
        {
            series.RequireFrequency(wanted);
        }

        return series;
    }

    internal static TimeSeries Read(DataTable table, string id) => new(table, id, id, holds: null);

    internal static bool HasDates(DataTable table)
    {
        var below = table.Sheet.Rows.Skip(table.Header.Index + 1);
        return below.Any(row => row.TryDate(table.DateColumn) is not null);
    }

    private static DataTable UnnamedSeries(InputFile file, IReadOnlyList<Sheet> sheets, string id)
    {
        static DataTable? Find(Sheet sheet) =>
            sheet.FindTable("date", ValueColumn) is { Header.Filled: 2 } found && HasDates(found) ? found : null;

        var table = SheetChoice.Only(sheets, Find)
            ?? throw Guard.Error(
                $"{file.Name} has no series {id} with dates in its first column. "
                    + $"Check the ID against the file's 'Series ID' row."
            );
        if (!Path.GetFileNameWithoutExtension(file.Name).Equals(id, StringComparison.OrdinalIgnoreCase))
        {
            table.Sheet.Doubt($"its one series has no ID, and was taken to be {id}. If it is, head its column {id}.");
        }

        return table;
    }

    private static SortedDictionary<DateOnly, Figure> ReadValues(DataTable table, string id)
    {
        var values = new SortedDictionary<DateOnly, Figure>();
        foreach (var row in table.Rows)
        {
            // Yahoo Finance writes null for a holiday.
            if (row.Text(id) == "null" || row.OptionalNumber(id) is not { } value)
            {
                continue;
            }

            var date = row.Date(table.DateColumn);
            var figure = new Figure(Invariant($"{date:O}"), value, HasSign: row.Text(id).Contains('%'));
            if (!values.TryAdd(date, figure))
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
