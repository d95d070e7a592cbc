using Supa.Data;
using Supa.Economy;

namespace Supa.Tests;

/// <summary>Users' histories and scenario sets: their units, and the bounds of what is plausible.</summary>
public sealed class HistoryFileTests : IDisposable
{
    private const string Header = "year,cpi,wages,long_rate_pct,short_rate_pct\n2000,100,100,6,5\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("2001,80,100,6,5", "cpi goes from 100 to 80")]
    [InlineData("2001,100,150,6,5", "wages goes from 100 to 150")]
    public void A_fall_of_a_fifth_or_a_rise_of_a_half_is_a_change_of_base(string row, string cause) =>
        Expect.Refusal(() => EconomicHistories.Read(Write(Header + row)), "t.csv, 2001", cause);

    [Fact]
    public void Smaller_steps_are_read_and_rates_become_decimals()
    {
        var history = EconomicHistories.Read(Write(Header + "2001,81,149,6.5,4.5"));
        Assert.Equal(new EconomicYear(2001, 81, 149, 0.065, 0.045, null), history.Observations[1]);
    }

    [Fact]
    public void Rates_of_up_to_seven_tenths_need_their_signs()
    {
        string WithShortRate(string rate) => Write($"year,cpi,wages,long_rate_pct,short_rate_pct\n2020,1,1,2,{rate}");

        Expect.Refusal(() => EconomicHistories.Read(WithShortRate("0.7")), "no short_rate_pct is above 0.7");
        Assert.Equal(0.005, EconomicHistories.Read(WithShortRate("0.5%")).Observations[0].ShortRate);
    }

    [Fact]
    public void Yearly_returns_become_logarithms_and_yields_do_not()
    {
        var history = AssetHistories.ReadYearly(Write("year,property_pct,long_rate_pct\n2001,-50,5\n2000,,6"));

        Assert.Equal(Math.Log(0.5), history.Value(Series.Property, 2001));
        Assert.Equal(double.NaN, history.Value(Series.Property, 2000));
        Assert.Equal(0.06, history.Value(Series.LongRate, 2000));
    }

    [Theory]
    [InlineData("year,property_pct\n2000,5\n2002,5", "row 3: 2002 follows 2000")]
    [InlineData("year,property_pct\n2000,-100", "a loss of everything")]
    [InlineData("year,property_pct\n2000,0.6", "look like decimals")]
    [InlineData("year,gold_pct\n2000,5", "no figures for any series")]
    public void Bad_yearly_returns_are_refused(string text, string cause) =>
        Expect.Refusal(() => AssetHistories.ReadYearly(Write(text)), "t.csv", cause);

    [Fact]
    public void An_export_goes_path_by_path_and_has_only_yields_in_year_0()
    {
        var economy = FixedEconomy.FromYearlyRates((Series.LongRate, 0.05), (Series.Property, 0.07));
        economy.Simulate(years: 1, paths: 300).Export(scratch.PathOf("t.csv"));
        var rows = TabularFile.ReadTable(InputFile.Open(scratch.PathOf("t.csv")), "path").Rows;

        string[] Cells(DataRow row) =>
            [row.Text("path"), row.Text("year"), row.Text("long_rate"), row.Text("property")];

        Assert.Equal(600, rows.Count);
        Assert.Equal(["1", "0", "0.05", ""], Cells(rows[0]));
        Assert.Equal(["300", "1", "0.05", "0.07"], Cells(rows[^1]));
    }

    [Fact]
    public void A_set_accepts_rates_at_their_bounds_and_reports_what_it_assumed_or_ignored()
    {
        var set = ScenarioSets.Read(Write("path,year,long_rate,note,property\na,1,1,x,20\na,2,-0.5,y,-99%"));

        Assert.Equal((1, 2), (set.Paths, set.Horizon));
        Assert.Equal(Math.Log(21), set.In(Series.Property, year: 1, paths: 1).Values[0]);
        Assert.Equal(-0.5, set.In(Series.LongRate, year: 2, paths: 1).Values[0]);
        Assert.Contains("t.csv: these columns are not series, and are ignored: note.", set.Warnings);
        Assert.Contains("t.csv has no year 0, so yields start at their values for year 1.", set.Warnings);
        Assert.Throws<NotSupportedException>(() => ((IList<Series>)set.Supplies)[0] = Series.Cash);
    }

    [Theory]
    [InlineData("property\na,1,-1", "above -1 and up to 20")]
    [InlineData("property\na,1,20.5", "up to 20,")]
    [InlineData("long_rate\na,1,1.5", "up to 1,")]
    [InlineData("wage_inflation\na,1,1.5", "up to 1,")]
    [InlineData("property\na,1.5,0", "year is 1.5")]
    [InlineData("property\na,501,0", "year is 501")]
    [InlineData("property\na,1,0\na,1,0", "path a has year 1 twice")]
    [InlineData("property\na,1,0\na,2,0\nb,1,0", "path b has no year 2")]
    [InlineData("long_rate\na,0,0.05", "path a has no year 1")]
    public void A_bad_set_is_refused(string seriesAndRows, string cause) =>
        Expect.Refusal(() => ScenarioSets.Read(Write("path,year," + seriesAndRows)), "t.csv", cause);

    private string Write(string text) => scratch.Write("t.csv", text);
}
