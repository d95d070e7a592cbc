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
        var path = scratch.Write("g1.csv", $"G1 PRICES\nUnits,Per cent,\"Index, 2011/12=100\"\n{block}\nSeries ID,GCPIAGYP,GCPIAG\n31/03/2014,2.9,105.4\n30/06/2014,3.0,105.9\n30/09/2014,2.3,\n");
        var series = TimeSeries.Read(path, "GCPIAG", Frequency.Quarterly);
        Assert.Equal([(new(2014, 3, 31), 105.4), (new(2014, 6, 30), 105.9)], series.Observations);
        Assert.Equal("Index, 2011/12=100", series.Units);
        Expect.Refusal(() => TimeSeries.Read(path, "GCPI"), "no series GCPI");
        Expect.Refusal(() => TimeSeries.Read(path, "GCPIAG", Frequency.Monthly), "not Monthly");
    }

    [Fact]
    public void Each_years_wage_is_the_level_in_the_newest_release_that_has_it()
    {
        var wages = EconomicHistories.Build(folder.Data).Observations.ToDictionary(year => year.Year, year => year.Wages / EconomyFolder.Level(new(year.Year, 5, 15)));
        Assert.All([(1994, 10.2), (1995, 10.1), (2011, 10.1), (2012, 10.0)], ((int Year, double Scale) at) => Assert.Equal(at.Scale, wages[at.Year], 1e-12));
    }

    [Fact]
    public void A_series_that_turns_monthly_is_refused()
    {
        folder.Write("g1-data.csv", "GCPIAG", [.. EconomyFolder.Months(1990, 3, 2014, 3), .. EconomyFolder.Months(2015, 1, 2016, 1)], EconomyFolder.Level);
        AssertRefused("g1-data.csv", "2014-12-15 to 2015-01-15", "not Quarterly");
    }

    [Fact]
    public void A_series_that_turns_quarterly_is_refused()
    {
        folder.Write("f1.1-data.csv", "FIRMMBAB90", [.. EconomyFolder.Months(1990, 1, 2010, 1), .. EconomyFolder.Months(2011, 3, 2016, 3)], _ => 5);
        AssertRefused("f1.1-data.csv", "not Monthly");
    }

    [Fact]
    public void A_change_of_base_within_a_series_is_refused()
    {
        folder.Write("g1-data.csv", "GCPIAG", EconomyFolder.Months(1990, 3, 2016, 3), date => EconomyFolder.Level(date) / (date.Year < 2012 ? 1 : 1.7));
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
        folder.Write("6302002.xlsx", "A84998729F", EconomyFolder.Months(2013, 5, 2016, 6), date => 10 * EconomyFolder.Level(date));
        AssertRefused("May 2013", "cannot be joined");
    }

    [Fact]
    public void A_missing_month_is_traced_to_its_file()
    {
        folder.Write("f1.1-data.csv", "FIRMMBAB90", EconomyFolder.Months(1990, 1, 2016, 1).Where(date => date != new DateOnly(2001, 6, 15)), _ => 5);
        AssertRefused("f1.1-data.csv", "June 2001");
    }

    [Fact]
    public void A_stale_file_cannot_serve_a_later_window()
    {
        folder.Write("f1.1-data.csv", "FIRMMBAB90", EconomyFolder.Months(1990, 1, 2010, 1), date => 4 + (date.Year % 3));
        Expect.Refusal(() => SupaModel.Calibrate(EconomicHistories.Build(folder.Data), Years.From(1997, 2013)), "2010", "2013");
    }

    [Fact]
    public void Returns_written_as_decimals_are_refused()
    {
        File.WriteAllText(Path.Combine(folder.Data.Location!, "market-returns.csv"), $"year,{string.Join(',', EconomicHistories.MarketColumns)}\n2000,3000,12.5,8.1,0.062,5.0\n");
        AssertRefused("market-returns.csv", "no bond_return_pct", "decimals");
    }

    private void AssertRefused(params string[] phrases) => Expect.Refusal(() => EconomicHistories.Build(folder.Data), phrases);
}
