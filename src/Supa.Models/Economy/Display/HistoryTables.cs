using Supa.Tables;

namespace Supa.Economy;

/// <summary>Tables of series through time, observed or simulated.</summary>
internal static class HistoryTables
{
    private const string Logarithmic = "Growth rates and returns are logarithmic.";

    public static Table Of(EconomicHistory history) =>
        ByYear(history).WithNotes(Logarithmic).WithWarnings(DataSource.WarningsOf(history.Sources));

    public static Table Of(SeriesHistory history) =>
        ByYear(history)
            .WithNotes(Logarithmic)
            .WithWarnings(DataSource.WarningsOf(history.Sources))
            .WithWarnings(history.EconomyWarnings);

    public static Table Of(QuarterlyHistory history) =>
        ByQuarter(history).WithWarnings(DataSource.WarningsOf(history.Sources)).WithWarnings(history.EconomyWarnings);

    public static Table Whole(EconomicHistory history)
    {
        var table = ByYear(history)
            .Column(Series.SharePrices.Label(), year => history.Value(Series.SharePrices, year))
            .ColumnForEach(SavedHistoryColumns.RatesAndReturns, SavedHistoryColumns.YearBefore, (year, series) =>
                history.Value(series, year - 1)
            );
        return Marked(table, history.Sources);
    }

    public static Table Whole(SeriesHistory history) => Marked(ByYear(history), history.Sources);

    public static Table Whole(QuarterlyHistory history)
    {
        var states = history.States();
        var table = ByQuarter(history)
            .Column(SavedHistoryColumns.Inflation, quarter => states[quarter].Inflation)
            .Column(SavedHistoryColumns.LongRate, quarter => states[quarter].LongRate);
        return Marked(table, history.Sources);
    }

    public static Table Of(RegimeProbabilities chances) =>
        Table
            .Of("Chance that each quarter was turbulent", Enumerable.Range(0, chances.Filtered.Count))
            .Column("Quarter", step => chances.History.QuarterName(step + 1))
            .Column("At the time", step => chances.Filtered[step], Formats.Percent1)
            .Column("With hindsight", step => chances.Smoothed[step], Formats.Percent1)
            .WithNotes(Invariant($"Log likelihood {chances.LogLikelihood:0.00}."))
            .WithWarnings(DataSource.WarningsOf(chances.History.Sources))
            .WithWarnings(chances.ModelWarnings);

    public static Table Of(Scenarios scenarios) =>
        Table
            .Of(
                Invariant($"{scenarios.Economy.Name} economy over {scenarios.Horizon} years"),
                scenarios.Economy.Supplies
            )
            .Column("Series", series => series.Label())
            .Column("Mean, a year", series => scenarios.Moments(series).Mean, Formats.Percent2)
            .Column("Standard deviation", series => scenarios.Moments(series).StandardDeviation, Formats.Percent2)
            .WithNotes($"{Logarithmic} {scenarios.Options}; ± is one Monte Carlo standard error.")
            .WithWarnings(scenarios.Economy.Warnings);

    private static Table<int> Marked(Table<int> table, IEnumerable<DataSource> sources)
    {
        var marked = ProxyReturns.AreIn(sources) ? table.Column(SavedHistoryColumns.Proxies, _ => 1) : table;
        return sources.Any(source => source.IsSynthetic)
            ? marked.Column(SavedHistoryColumns.Synthetic, _ => 1)
            : marked;
    }

    private static Table<int> ByQuarter(QuarterlyHistory history) =>
        Table
            .Of("Quarterly history", Enumerable.Range(0, history.Quarters))
            .Column(SavedHistoryColumns.Quarter, history.QuarterName)
            .ColumnForEach(
                RegimeVariable.All,
                variable => variable.Name,
                (quarter, variable) =>
                    history.HasGdp || variable.Index != RegimeVariable.Gdp
                        ? history.Changes[quarter][variable.Index]
                        : null,
                Formats.Percent2
            );

    private static Table<int> ByYear(EconomicHistory history) =>
        ByYear("Economic history, years to 30 June", history.Years.Skip(1), SavedHistoryColumns.Main, history.Value);

    private static Table<int> ByYear(SeriesHistory history) =>
        ByYear("Yearly history", history.Years, history.Observed, history.Value);

    private static Table<int> ByYear(
        string title,
        IEnumerable<int> years,
        IEnumerable<Series> shown,
        Func<Series, int, double> value
    ) =>
        Table
            .Of(title, years)
            .Column(SavedHistoryColumns.Year, year => year)
            .ColumnForEach(shown, series => series.Label(), (year, series) => value(series, year), Formats.Percent2);
}
