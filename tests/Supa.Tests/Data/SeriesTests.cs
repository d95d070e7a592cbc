using Supa.Data;
using Supa.Economy;

namespace Supa.Tests;

/// <summary>Published series: chosen by ID, with their frequency, base and dates checked.</summary>
public sealed class SeriesTests : IDisposable
{
    private readonly EconomyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(40)]
    public void A_series_is_found_by_its_ID_under_a_header_block_of_any_height(int extraRows)
    {
        using var scratch = new Scratch();
        var block = string.Concat(Enumerable.Repeat("Note,a,b\n", extraRows));
        var text = $"""
            G1 PRICES
            Units,Per cent,"Index, 2011/12=100"
            {block}
            Series ID,GCPIAGYP,GCPIAG
            31/03/2014,2.9,105.4
            30/06/2014,3.0,105.9
            30/09/2014,2.3,
            """;
        var path = scratch.Write("g1.csv", text);
        var series = TimeSeries.Read(path, "GCPIAG", Frequency.Quarterly);
        Assert.Equal([(new(2014, 3, 31), 105.4), (new(2014, 6, 30), 105.9)], series.Observations);
        Assert.Equal("Index, 2011/12=100", series.Units);
        Expect.Refusal(() => TimeSeries.Read(path, "GCPI"), "no series GCPI");
        Expect.Refusal(() => TimeSeries.Read(path, "GCPIAG", Frequency.Monthly), "not Monthly");
    }

    [Fact]
    public void Each_years_wage_is_the_level_in_the_newest_release_that_has_it()
    {
        var wages = EconomicHistories
            .Build(folder.Data)
            .Observations.ToDictionary(year => year.Year, year => year.Wages);
        double Scale(int year) => wages[year] / EconomyFolder.Level(new(year, 5, 15));

        Assert.Equal(10.2, Scale(1994), 1e-12);
        Assert.Equal(10.1, Scale(1995), 1e-12);
        Assert.Equal(10.1, Scale(2011), 1e-12);
        Assert.Equal(10.0, Scale(2012), 1e-12);
    }

    [Fact]
    public void A_series_that_turns_monthly_is_refused()
    {
        folder.Write(
            "g1-data.csv",
            "GCPIAG",
            [.. EconomyFolder.Months(1990, 3, 2014, 3), .. EconomyFolder.Months(2015, 1, 2016, 1)],
            EconomyFolder.Level
        );
        AssertRefused("g1-data.csv", "2014-12-15 to 2015-01-15", "not Quarterly");
    }

    [Fact]
    public void A_series_that_turns_quarterly_is_refused()
    {
        folder.Write(
            "f1.1-data.csv",
            "FIRMMBAB90",
            [.. EconomyFolder.Months(1990, 1, 2010, 1), .. EconomyFolder.Months(2011, 3, 2016, 3)],
            _ => 5
        );
        AssertRefused("f1.1-data.csv", "not Monthly");
    }

    [Fact]
    public void A_change_of_base_within_a_series_is_refused()
    {
        folder.Write("g1-data.csv", "GCPIAG", EconomyFolder.Months(1990, 3, 2016, 3), date =>
            EconomyFolder.Level(date) / (date.Year < 2012 ? 1 : 1.7)
        );
        AssertRefused("g1-data.csv", "March 2012", "base");
    }

    [Fact]
    public void Releases_on_different_bases_are_not_spliced()
    {
        folder.Write("6302002.xlsx", "A84998729F", EconomyFolder.Months(2012, 5, 2016, 6), EconomyFolder.Level);
        AssertRefused("6302002.xlsx", "awe_to_may12_t2.xls", "different bases");
    }

    [Fact]
    public void Releases_that_do_not_meet_are_not_spliced()
    {
        folder.Write("6302002.xlsx", "A84998729F", EconomyFolder.Months(2013, 5, 2016, 6), date =>
            10 * EconomyFolder.Level(date)
        );
        AssertRefused("May 2013", "cannot be joined");
    }

    [Fact]
    public void A_missing_month_is_traced_to_its_file()
    {
        folder.Write(
            "f1.1-data.csv",
            "FIRMMBAB90",
            EconomyFolder.Months(1990, 1, 2016, 1).Where(date => date != new DateOnly(2001, 6, 15)),
            _ => 5
        );
        AssertRefused("f1.1-data.csv", "June 2001");
    }

    [Fact]
    public void A_stale_file_cannot_serve_a_later_window()
    {
        folder.Write("f1.1-data.csv", "FIRMMBAB90", EconomyFolder.Months(1990, 1, 2010, 1), date =>
            4 + (date.Year % 3)
        );
        Expect.Refusal(
            () => SupaModel.Calibrate(EconomicHistories.Build(folder.Data), Years.From(1997, 2013)),
            "2010",
            "2013"
        );
    }

    [Fact]
    public void Returns_written_as_decimals_are_refused()
    {
        folder.WriteMarkets("2000,3000,12.5,8.1,0.062,5.0");
        AssertRefused("market-returns.csv", "no bond_return_pct", "decimals");
    }

    [Fact]
    public void A_June_year_has_that_Junes_prices_and_rates_and_lists_every_file()
    {
        var history = EconomicHistories.Build(folder.Data);
        var year = history.Observations.Single(year => year.Year == 2001);

        Assert.Equal((134.5, 0.08, 0.07), (year.Cpi, year.LongRate, year.ShortRate));
        Assert.Equal(Years.From(1990, 2016), history.Years);
        Assert.Equal(6, history.Sources.DistinctBy(source => source.Sha256).Count());
    }

    [Fact]
    public void Market_returns_set_the_years_and_join_the_sources()
    {
        folder.WriteMarkets("2000,3000,12.5,8,6.25,5", "2001,3100,7,4,3,2");

        var history = EconomicHistories.Build(folder.Data);

        Assert.Equal(Years.From(2000, 2001), history.Years);
        Assert.Equal(new MarketYear(3000, 0.125, 0.08, 0.0625, 0.05), history.Observations[0].Market);
        Assert.Equal("market-returns.csv", history.Sources[^1].File);
    }

    [Fact]
    public void The_long_history_has_log_inflation_and_decimal_rates()
    {
        var history = LongHistory.InflationAndRates(folder.Data);

        Assert.Equal(Years.From(1990, 2016), history.Years);
        Assert.Equal(Math.Log(134.5 / 133.5), history.Value(Series.PriceInflation, 2001), 1e-15);
        Assert.Equal((0.08, 0.07), (history.Value(Series.LongRate, 2001), history.Value(Series.ShortRate, 2001)));
        Assert.Equal(double.NaN, history.Value(Series.PriceInflation, 1990));
    }

    [Fact]
    public void Series_with_no_June_in_common_are_refused()
    {
        folder.Write("f1.1-data.csv", "FIRMMBAB90", EconomyFolder.Months(2020, 1, 2022, 1), _ => 5);
        Expect.Refusal(() => LongHistory.InflationAndRates(folder.Data), "f1.1-data.csv", "no June in common");
    }

    [Theory]
    [InlineData(true, 1, 3, 5, 6, 8, 10)]
    [InlineData(false, 1, 2, 4, 6, 8, 9)]
    [InlineData(false, 1, 3)]
    public void Two_long_steps_in_a_row_are_gaps_but_three_are_another_frequency(bool isMonthly, params int[] months)
    {
        folder.Write("x.csv", "X", months.Select(month => new DateOnly(2014, month, 1)), _ => 5);

        var error = Record.Exception(() => TimeSeries.Read(folder.Data.PathOf("x.csv"), "X", Frequency.Monthly));

        Assert.Equal(isMonthly ? null : typeof(InputException), error?.GetType());
    }

    [Fact]
    public void A_daily_series_has_no_one_value_for_a_month()
    {
        folder.Write("x.csv", "X", [new(2014, 5, 30), new(2014, 6, 2), new(2014, 6, 3)], date => date.Day);
        var series = TimeSeries.Read(folder.Data.PathOf("x.csv"), "X");

        Assert.Equal(30, series.InMonth(2014, 5));
        Assert.Null(series.InMonth(2013, 5));
        Expect.Refusal(() => series.InMonth(2014, 6), "2 values in 2014-06");
    }

    private void AssertRefused(params string[] phrases) =>
        Expect.Refusal(() => EconomicHistories.Build(folder.Data), phrases);
}
