using Supa.Data;
using Supa.Economy;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;
using Supa.Notebooks;

namespace Supa.Tests;

public class InsurerChartTests
{
    private static readonly InsurerOutcome Matched = Run(new());
    private static readonly InsurerOutcome InCash = Run(new() { BondsMovedToCash = 1 });
    private static readonly InsurerOutcome InShares = Run(new() { SharesHeld = 3 });
    private static readonly InsurerOutcome[] All = [InShares, InCash, Matched];
    private static readonly string[] Names = ["Shares", "Cash", "Matched"];
    private static readonly InsurerComparison Comparison = InsurerComparison.Of("Strategies", Names.Zip(All));

    [Fact]
    public void A_comparison_shows_each_return_on_equity_and_then_shares()
    {
        var medians = new Drawn(Comparison.RangeChart("Title")).Trace("Median");

        Assert.Equal([.. Names, "Shares themselves"], medians.Labels("x"));
        medians.Has("y", [.. All.Select(one => one.ReturnOnEquity.Median.Value), InShares.ShareReturn.Median.Value]);
    }

    [Fact]
    public void An_outcome_shows_each_parts_profit_and_then_the_whole()
    {
        var medians = new Drawn(InShares.RangeChart("Title")).Trace("Median");

        Assert.Equal(["Short tail", "Long tail", "Shareholders' funds", "Whole company"], medians.Labels("x"));
        var profits = InShares.Sources.Select(InShares.ProfitOf).Append(InShares.Profit);
        medians.Has("y", profits.Select(profit => profit.Median.Value));
    }

    [Fact]
    public void The_frontier_joins_only_the_efficient_cases()
    {
        var chart = new Drawn(Comparison.FrontierChart("Title"));

        AssertShows("Strategies tried", All);
        AssertShows("Efficient frontier", [Matched, InShares]);

        void AssertShows(string name, InsurerOutcome[] outcomes)
        {
            chart.Trace(name).Has("x", outcomes.Select(one => one.ReturnOnEquity.StandardDeviation.Value));
            chart.Trace(name).Has("y", outcomes.Select(one => one.ReturnOnEquity.Mean.Value));
        }
    }

    [Fact]
    public void Ruin_builds_up_by_the_year()
    {
        double[] ruin = [InShares.RuinProbability(1).Value, InShares.RuinProbability(2).Value];

        Assert.True(ruin[1] > ruin[0]);
        new Drawn(Comparison.RuinChart("Title")).Trace("Shares").Shows([1, 2], ruin);
    }

    [Fact]
    public void Capital_is_shown_by_itself_and_as_a_share()
    {
        var book = new AnnuityBook { Year = 2020, Age = 95 };
        var outcome = book.Simulate(
            InterestRate.Zero,
            RandomWalkModel.Published,
            Calibrations.LeeCarter(Sex.Male),
            paths: 2000
        );
        var chart = new Drawn(outcome.CapitalChart("Title"));

        var risks = Enum.GetValues<AnnuityRisk>();
        Assert.Equal(
            ["Interest rates", "Shares", "Longevity trend", "Random deaths", "Interaction"],
            chart.Traces[0].Labels("x")
        );
        chart.Trace("By itself").Has("y", risks.Select(risk => outcome.LossFrom(risk).Quantile(0.995).Value));
        chart.Trace("Share of the whole").Has("y", risks.Select(risk => outcome.AllocatedCapital(risk).Value));
    }

    private static InsurerOutcome Run(GeneralInsurer insurer) =>
        insurer.Simulate(RandomWalkModel.Published, years: 2, paths: 5000);
}
