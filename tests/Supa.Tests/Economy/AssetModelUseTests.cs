using System.Collections;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Tests;

/// <summary>
/// What the three asset models share: the engine's guarantees, files, and driving a retirement projection.
/// </summary>
public sealed class AssetModelUseTests : IDisposable
{
    private const string QuarterlyHeader = "date,gdp,cpi,share_price_index,long_rate_pct\n";
    private const string Quarters = """
        2000-03-31,100,50,1000,5
        2000-06-30,101,51,1100,5.5
        2000-09-30,103,51.5,990,5
        2000-12-31,104,52,1000,6
        2001-03-31,105,53,1050,6

        """;

    private static readonly IEconomy[] Models =
    [
        RandomWalkModel.Published,
        Iaa92Model.Published,
        RegimeSwitchingModel.Published with
        {
            DividendYield = 0.04,
            CashMargin = -0.008,
            LevelReversion = 0.1,
        },
    ];

    private readonly Scratch scratch = new();

    public static TheoryData<int> EachModel => [0, 1, 2];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(EachModel))]
    public void A_path_depends_on_neither_the_thread_count_nor_the_size_of_the_run(int model)
    {
        var small = Models[model].Simulate(3, new RunOptions(300, 5) { Threads = 1 });
        var large = Models[model].Simulate(3, new RunOptions(1000, 5) { Threads = 3 });
        foreach (var series in Models[model].Supplies)
        {
            Assert.Equal(small.Fan(series).At(3).Values, large.Fan(series).At(3).Values.Take(300));
        }
    }

    [Theory]
    [MemberData(nameof(EachModel))]
    public void Each_drives_a_retirement_projection_once_its_gaps_are_filled(int model)
    {
        var member = Member.Graduate with
        {
            Investment = AssetMix.Of(australianShares: 0.5, australianBonds: 0.3, cash: 0.2),
        };
        var mortality = Calibrations.LeeCarter(Sex.Male);
        Expect.Refusal(() => Projection.Run(member, Models[model], mortality, 128), "wage_inflation");

        (Series Series, double Rate)[] inflation = [(Series.PriceInflation, 0.025), (Series.WageInflation, 0.04)];
        var filled = Models[model].WithFixed(inflation.ExceptBy(Models[model].Supplies, pair => pair.Series));
        var outcome = Projection.Run(member, filled, mortality, 500);
        Assert.True(outcome.RealRetirementBalance.StandardDeviation.Value > 0);
        Assert.Contains(outcome.Warnings, warning =>
            warning.Contains("wage_inflation, which is fixed at 4%", StringComparison.Ordinal)
        );
        Assert.Equal(
            Models[model].In(Series.AustralianShares, 2, 200).Values,
            filled.In(Series.AustralianShares, 2, 200).Values
        );
        Assert.Equal(Math.Log(1.04), filled.In(Series.WageInflation, 2, 1).Values[0], 1e-15);
        Expect.Refusal(() => filled.WithFixed((Series.Cash, 0.03)), "already supplies cash");
    }

    [Fact]
    public void Saved_fits_come_back_with_the_same_paths_and_estimates()
    {
        var path = scratch.PathOf("model.json");
        void Same(IEconomy saved, IEconomy loaded, EconomyFit? fit, EconomyFit? loadedFit)
        {
            Assert.Equal(saved.Supplies, loaded.Supplies);
            Assert.All(saved.Supplies, series =>
                Assert.Equal(saved.In(series, 2, 20).Values, loaded.In(series, 2, 20).Values)
            );
            Assert.Equal(fit?.ToTable().ToString(), loadedFit?.ToTable().ToString());
        }

        var window = Years.From(1993, 2016);
        var fittedWalk = RandomWalkModel.Calibrate(EconomicHistories.Sample, window);
        var fittedIaa92 = Iaa92Model.Calibrate(EconomicHistories.Sample, window);
        var fittedRsvar = RegimeSwitchingModel.Calibrate(RegimeSwitchingModel.Published.SimulateHistory(200));

        foreach (var walk in new[] { RandomWalkModel.Published, fittedWalk })
        {
            walk.Save(path);
            Same(walk, Calibrations.LoadRandomWalk(path), walk.Fit, Calibrations.LoadRandomWalk(path).Fit);
        }

        foreach (var iaa92 in new[] { Iaa92Model.Published with { BondTerm = 3 }, fittedIaa92 })
        {
            iaa92.Save(path);
            Same(iaa92, Calibrations.LoadIaa92(path), iaa92.Fit, Calibrations.LoadIaa92(path).Fit);
        }

        foreach (var rsvar in new[] { (RegimeSwitchingModel)Models[2], fittedRsvar })
        {
            rsvar.Save(path);
            Same(rsvar, Calibrations.LoadRegimeSwitching(path), rsvar.Fit, Calibrations.LoadRegimeSwitching(path).Fit);
        }
    }

    [Fact]
    public void No_list_that_a_model_hands_out_can_be_edited()
    {
        var supa = SupaModel.Calibrate(EconomicHistories.Sample, Years.From(1997, 2013));
        var regimes = RegimeSwitchingModel.Published;
        var chances = regimes.Filter(regimes.SimulateHistory(5));
        IEnumerable[] lists =
        [
            .. Models.Select(model => model.Supplies),
            supa.Supplies,
            supa.ResidualCorrelation[0],
            supa.Fit.Equations,
            supa.Fit.Equations[0].Residuals,
            chances.Filtered,
            chances.Smoothed,
        ];

        Assert.All(lists.Cast<IList>(), list => Assert.Throws<NotSupportedException>(() => list[0] = list[0]));
        Assert.True(((IDictionary)supa.Fit.Equations[0].Parameters).IsReadOnly);
    }

    [Fact]
    public void An_edited_file_is_checked_and_named()
    {
        var path = scratch.PathOf("model.json");
        RegimeSwitchingModel.Published.Save(path);
        Expect.Refusal(() => Calibrations.LoadIaa92(path), "model.json", "'regime-switching'");
        scratch.Write("model.json", File.ReadAllText(path).Replace("0.509", "50.9", StringComparison.Ordinal));
        Expect.Refusal(() => Calibrations.LoadRegimeSwitching(path), "model.json", "transition probability is 50.9");
    }

    [Fact]
    public void A_yearly_file_gives_log_returns_and_plain_yields()
    {
        var history = AssetHistories.ReadYearly(
            scratch.Write("mine.csv", "Year,Property_pct,property_yield_pct\n2002,10,5.5\n2001,,6\n")
        );
        Assert.Equal(Math.Log(1.1), history.Value(Series.Property, 2002), 1e-15);
        Assert.Equal(0.06, history.Value(Series.PropertyYield, 2001));
        Assert.Equal(double.NaN, history.Value(Series.Property, 2001));
    }

    [Theory]
    [InlineData("year,cash_pct\n2001,5\n2003,4\n", "2003 follows 2001")]
    [InlineData("year,cash_pct\n2001,0.05\n2002,0.04\n", "look like decimals")]
    [InlineData("year,cash_pct\n2001,5\n2002,-100\n", "row 3")]
    [InlineData("year,money\n2001,5\n", "cash_pct")]
    public void A_bad_yearly_file_is_refused(string text, string cause) =>
        Expect.Refusal(() => AssetHistories.ReadYearly(scratch.Write("mine.csv", text)), "mine.csv", cause);

    [Fact]
    public void A_quarterly_file_is_differenced_once_and_inflation_twice()
    {
        var history = AssetHistories.ReadQuarterly(scratch.Write("mine.csv", QuarterlyHeader + Quarters));
        Assert.Equal((3, "2000 Q3"), (history.Quarters, history.QuarterName(0)));
        var inflationChange = Math.Log(51.5 / 51) - Math.Log(51 / 50.0);
        double[] expected = [Math.Log(103 / 101.0), inflationChange, Math.Log(0.9), Math.Log(5 / 5.5)];
        Assert.Equal(expected, history.Changes[0], (a, b) => Math.Abs(a - b) < 1e-14);
        Assert.Equal(Years.From(2000, 2001), history.Years);
        Assert.Equal(new RegimeState(4 * Math.Log(53 / 52.0), 0.06), history.End);
    }

    [Theory]
    [InlineData("2001-09-30,1,1,1,5\n", "2001 Q2 is missing")]
    [InlineData("2001-02-28,1,1,1,5\n", "2001 Q1 twice")]
    [InlineData("2001-06-30,1,1,1,-0.1\n", "2001 Q2: the long rate")]
    public void A_bad_quarterly_file_is_refused(string row, string cause) =>
        Expect.Refusal(
            () => AssetHistories.ReadQuarterly(scratch.Write("mine.csv", QuarterlyHeader + Quarters + row)),
            "mine.csv",
            cause
        );
}
