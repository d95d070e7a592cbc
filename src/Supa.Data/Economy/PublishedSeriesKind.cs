namespace Supa.Data;

/// <summary>A table of series by date, as <see cref="TimeSeries"/> reads them.</summary>
internal sealed class PublishedSeriesKind : IFileKind
{
    private const int MostGapsListed = 12;
    private const int DaysInShortestMonth = 28;

    public string Name => "published series";

    // Yields, quotes and quarterly histories are tables by date too.
    public int Order => 900;

    public bool Recognises(InputFile file, IReadOnlyList<Sheet> sheets) => sheets.Any(sheet => Find(sheet) is not null);

    public Inspection Inspect(InputFile file, string path)
    {
        var table = SheetChoice.First(TabularFile.Read(file), Find)
            ?? throw Guard.Error($"{file.Name} has no series by date. Give it a 'Series ID' row or a date column.");
        var series = Array.ConvertAll(Ids(table), id => TimeSeries.Read(table, id));
        var dates = series.SelectMany(one => one.Observations).Select(at => at.Date).ToArray();
        return new(
            table.Source,
            table.Sheet.Name,
            Array.ConvertAll(series, Column),
            Invariant($"{series.Length} series from {dates.Min():O} to {dates.Max():O}"),
            $"TimeSeries.Read({Inspection.Literal(path)}, {Inspection.Literal(series[0].Id)})"
        )
        {
            Gaps = [.. series.SelectMany(Gaps).Take(MostGapsListed)],
        };
    }

    private static DataTable? Find(Sheet sheet)
    {
        var dated = FactorLibrary.ByDate(sheet);
        var table = dated.FindTable("Series ID") ?? dated.FindTable("date|observation_date");
        return table is not null && TimeSeries.HasDates(table) && Ids(table).Length > 0 ? table : null;
    }

    private static string[] Ids(DataTable table)
    {
        bool HoldsFigures(int column) =>
            table.Body.Any(row => row.TryNumber(column) is not null && row.TryDate(table.DateColumn) is not null);

        var headed = table.Header.Texts.Index().Where(heading => heading.Item.Length > 0);
        var ofFigures = headed.Where(heading => heading.Index != table.DateColumn && HoldsFigures(heading.Index));
        return [.. ofFigures.Select(heading => heading.Item)];
    }

    private static InspectedColumn Column(TimeSeries series) =>
        InspectedColumn.Of(series.Id, series.Units ?? "not stated", series.Observations.Select(at => at.Value));

    // A daily series skips weekends and holidays, so a gap is over half as long again as a usual step or a month.
    private static IEnumerable<string> Gaps(TimeSeries series)
    {
        var days = series.Observations.Select(at => at.Date).ToArray();
        var steps = days.Zip(days.Skip(1), (from, to) => (From: from, To: to, Days: to.DayNumber - from.DayNumber))
            .ToArray();
        var usual = steps.Select(step => step.Days).Order().ElementAtOrDefault(steps.Length / 2);
        var gaps = steps.Where(step => step.Days > 1.5 * Math.Max(usual, DaysInShortestMonth)).ToArray();
        if (gaps is [var first, .. var others])
        {
            var more = others.Length > 0 ? Invariant($", and has {others.Length} more such gaps") : "";
            yield return Invariant($"{series.Id} has nothing between {first.From:O} and {first.To:O}{more}");
        }
    }
}
