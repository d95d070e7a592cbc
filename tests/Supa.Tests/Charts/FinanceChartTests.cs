using Supa.Finance;
using Supa.Notebooks;

namespace Supa.Tests;

public class FinanceChartTests
{
    [Fact]
    public void A_few_outcomes_have_a_bar_each_and_a_far_tail_is_left_out_in_so_many_words()
    {
        var whole = DiscreteDistribution.Of((1, 0.25), (5, 0.75));
        new Drawn(whole.Chart()).Trace("Exact probability").Shows([1, 5], [0.25, 0.75]);

        var tailed = DiscreteDistribution.Of((-9, 0.00005), (1, 0.9999), (9, 0.00005));
        new Drawn(tailed.Chart()).Trace("Exact probability; tails under 0.01% are not drawn").Shows([1], [0.9999]);
    }

    [Fact]
    public void Many_outcomes_fall_in_bands_that_hold_as_many_each()
    {
        var evenly = DiscreteDistribution.EquallyLikely(Enumerable.Range(1, 240).Select(i => 10.0 * i));
        var bars = new Drawn(evenly.Chart()).Trace("Exact probability of each band of 30");

        bars.Shows(Enumerable.Range(0, 80).Select(band => 20 + (30.0 * band)), Enumerable.Repeat(1.0 / 80, 80));
    }

    [Fact]
    public void A_frontier_plots_return_against_risk_with_its_assets()
    {
        var menu = InvestmentMenu.Of(new("Bonds", 0.04, 0.05), new("Shares", 0.085, 0.17)).WithCorrelation(0.2);
        var frontier = menu.Frontier();
        var chart = new Drawn(frontier.Chart(menu.Frontier(shortSales: true, highestReturn: 0.11)));

        var mixes = frontier.Portfolios;
        chart.Traces[0].Shows(mixes.Select(mix => mix.StandardDeviation), mixes.Select(mix => mix.ExpectedReturn));
        Assert.Equal(0.11, chart.Traces[1].Y[^1], 1e-6);
        Assert.Equal(("solid", "dash"), (chart["data.0.line.dash"], chart["data.1.line.dash"]));
        chart.Trace("Shares").Shows([0.17], [0.085]);
    }
}
