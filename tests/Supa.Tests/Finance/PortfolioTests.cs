using CsCheck;
using Supa.Finance;

namespace Supa.Tests;

public class PortfolioTests
{
    private static readonly InvestmentMenu Five = InvestmentMenu
        .Of(
            new("A", 0.03, 0.01),
            new("B", 0.05, 0.06),
            new("C", 0.065, 0.12),
            new("D", 0.085, 0.17),
            new("E", 0.07, 0.2)
        )
        .WithCorrelation([
            [1, 0.3, 0, 0, 0],
            [0.3, 1, 0.2, 0.1, 0.1],
            [0, 0.2, 1, 0.6, 0.5],
            [0, 0.1, 0.6, 1, 0.85],
            [0, 0.1, 0.5, 0.85, 1],
        ]);

    // SciPy 1.10.1, minimize(method="SLSQP", ftol=1e-15).
    [Theory]
    [InlineData(false, 0.1025477204, new[] { 0, 0.37491723, 0.09389486, 0.53118792, 0 })]
    [InlineData(true, 0.0841695184, new[] { -0.28311874, 0.90880473, 0.12330041, 0.49785647, -0.24684287 })]
    public void The_least_risky_portfolio_is_SciPys(bool shortSales, double risk, double[] weights)
    {
        var portfolio = Five.LeastRiskFor(0.07, shortSales);
        Assert.Equal(risk, portfolio.StandardDeviation, 1e-9);
        Assert.All(weights.Zip(portfolio.Holdings), pair => Assert.Equal(pair.First, pair.Second.Weight, 1e-6));
    }

    // Whole-number inputs give ties, riskless assets, perfect correlations and targets that equal an asset's return.
    [Fact]
    public void No_mix_is_less_risky_than_the_solution_for_its_return()
    {
        var holding =
            from mean in Gen.Int[0, 5]
            from risk in Gen.Int[0, 4]
            from units in Gen.Int[0, 3]
            select (new Investment("X", mean * 0.02, risk * 0.05), units);
        Gen.Select(holding.Array[1, 7], Gen.Int[0, 4]).Seeded().Sample(Check, iter: 2_000);

        static void NoRiskier(Portfolio first, Portfolio second) =>
            Assert.True(first.StandardDeviation <= second.StandardDeviation + 1e-6);

        static void Check((Investment Asset, int Units)[] holdings, int correlation)
        {
            var menu = InvestmentMenu.Of(holdings.Select(held => held.Asset)).WithCorrelation(correlation / 4.0);
            var total = holdings.Sum(held => held.Units);
            var mix = menu.Mix(
                holdings.Select(held => total == 0 ? 1.0 / holdings.Length : (double)held.Units / total)
            );

            var best = menu.LeastRiskFor(mix.ExpectedReturn);
            var unrestricted = menu.LeastRiskFor(mix.ExpectedReturn, shortSales: true);
            Assert.All(best.Holdings, held => Assert.True(held.Weight >= 0));
            Assert.All([best, unrestricted], found => Assert.Equal(1, found.Holdings.Sum(held => held.Weight), 1e-8));
            Assert.All([best, unrestricted], found => Assert.Equal(mix.ExpectedReturn, found.ExpectedReturn, 1e-8));
            NoRiskier(best, mix);
            NoRiskier(unrestricted, best);
            NoRiskier(menu.MinimumVariance(), best);

            var frontier = menu.Frontier(points: 4).Portfolios;
            Assert.All(frontier.Zip(frontier.Skip(1)), pair => NoRiskier(pair.First, pair.Second));
        }
    }

    // The variances are 0.01 and 0.04, so the least risky mix is 80% of the first asset and expects 5%.
    [Fact]
    public void A_frontier_rises_in_even_steps_from_the_least_risky_mix()
    {
        var menu = InvestmentMenu.Of(new("A", 0.04, 0.1), new("B", 0.09, 0.2));
        static IEnumerable<double> Returns(EfficientFrontier frontier) =>
            frontier.Portfolios.Select(mix => Math.Round(mix.ExpectedReturn, 9));

        Assert.Equal([0.05, 0.07, 0.09], Returns(menu.Frontier(points: 3)));
        Assert.Equal([0.05, 0.08, 0.11], Returns(menu.Frontier(shortSales: true, points: 3, highestReturn: 0.11)));
        Assert.Single(InvestmentMenu.Of(menu.Assets[0]).Frontier().Portfolios);
    }

    [Fact]
    public void A_loan_scales_the_risk_and_costs_its_interest()
    {
        var shares = InvestmentMenu.Of(new Investment("Shares", 0.08, 0.2)).Mix(1);

        var geared = shares.Leveraged(0.5, InterestRate.Effective(0.04));

        Assert.Equal([("Shares", 1.5), ("the loan", -0.5)], geared.Holdings);
        Assert.Equal(0.1, geared.ExpectedReturn, 1e-12);
        Assert.Equal(0.3, geared.StandardDeviation, 1e-12);

        // A return one standard deviation below the mean.
        Assert.Equal(0.158655254, geared.ChanceOfReturnBelow(-0.2), 1e-9);
    }

    [Fact]
    public void Perfectly_opposed_assets_hedge_each_other()
    {
        var hedge = InvestmentMenu.Of(new("A", 0.04, 0.1), new("B", 0.08, 0.3)).WithCorrelation(-1).MinimumVariance();
        Assert.Equal(0.75, hedge.Holdings[0].Weight, 1e-9);
        Assert.Equal(0, hedge.StandardDeviation, 1e-7);
    }

    [Fact]
    public void A_frontier_without_short_sales_ends_at_the_best_asset() =>
        Assert.Equal(
            [0, 0, 0, 1, 0],
            Five.Frontier().Portfolios[^1].Holdings.Select(holding => Math.Round(holding.Weight, 9))
        );

    [Fact]
    public void Lending_everything_earns_the_loan_rate_for_certain()
    {
        var lent = Five.MinimumVariance().Leveraged(-1, InterestRate.Effective(0.04));
        Assert.Equal((0.04, 0, "Very low"), (lent.ExpectedReturn, lent.StandardDeviation, lent.RiskMeasure.Label));
        Assert.Equal((0, 1), (lent.ChanceOfReturnBelow(0.04), lent.ChanceOfReturnBelow(0.041)));
    }

    // The bands of the ASFA and FSC guidance of July 2011.
    [Theory]
    [InlineData(0.024, 1)]
    [InlineData(0.025, 2)]
    [InlineData(0.05, 3)]
    [InlineData(0.1, 4)]
    [InlineData(0.15, 5)]
    [InlineData(0.299, 6)]
    [InlineData(0.3, 7)]
    public void Each_risk_band_begins_at_its_boundary(double chanceOfLoss, int band) =>
        Assert.Equal(band, new StandardRiskMeasure(chanceOfLoss).Band);

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.Refusal(() => Five.Mix(0.5, 0.5), "2 weights for 5 assets");
        Expect.Refusal(() => Five.Mix(0.2, 0.2, 0.2, 0.2, 0.1), "sum to 0.9");
        Expect.Refusal(() => Five.LeastRiskFor(0.1), "3% to 8.5%", "short sales");
        Expect.Refusal(() => Five.WithCorrelation(-0.5), "not positive definite");
        Expect.Refusal(() => Five.WithCorrelation(1.1), "row 2, column 1");
        Expect.Refusal(() => Five.Frontier(highestReturn: 0.01), "already expects");
        Expect.Refusal(() => InvestmentMenu.Of(new Investment("Shares", 8, 0.17)), "Shares is 8");
        Expect.Refusal(
            () =>
                Five.WithCorrelation([
                    [1.0],
                ]),
            "1 rows for 5 assets"
        );
        Expect.Refusal(() => Five.WithCorrelation(new double[5][]), "An item of 'rows'");
        Expect.Refusal(() => InvestmentMenu.Of([null!]), "An item of 'assets'");
        Expect.Refusal(() => InvestmentMenu.Of(Five.Assets[0]).LeastRiskFor(0.1, shortSales: true), "3% to 3%.");
        Expect.Refusal(() => InvestmentMenu.Of(), "number of assets");
    }
}
