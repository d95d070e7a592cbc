using Supa.Curves;
using Supa.Data;

namespace Supa.Tests;

public class SmithWilsonTests
{
    private static IReadOnlyDictionary<string, (SmithWilsonCurve Curve, SmithWilson Model)> Eiopa =>
        EiopaCurves.ReadParameters(Outside.DataFile("eiopa_20221231_Param_no_VA.csv"));

    [Fact]
    public void EIOPAs_parameters_give_its_published_rates_for_every_country()
    {
        var countries = Eiopa;
        Assert.Equal(53, countries.Count);
        var ratesFile = Outside.DataFile("eiopa_20221231_Curves_no_VA.csv");
        foreach (var (country, (curve, _)) in countries)
        {
            var rates = EiopaCurves.ReadSpotRates(ratesFile, country);
            Assert.All(rates, published => Assert.Equal(published.Spot, curve.AnnualSpot(published.Term), 0.51e-5));
        }
    }

    [Fact]
    public void The_search_finds_EIOPAs_alpha_for_every_country()
    {
        foreach (var (published, model) in Eiopa.Values)
        {
            var found = model.Through(published.Nodes.Select(node => (node.Term, published.Discount(node.Term))));

            // EIOPA rounds alpha up to six places.
            Assert.Equal(published.Alpha, found.Alpha, 1.2e-6);
            Assert.Equal(published.Zero(150), found.Zero(150), 1e-7);
        }
    }

    [Fact]
    public void The_curve_prices_every_bond_and_alpha_is_the_least_that_converges()
    {
        var model = new SmithWilson { LongTermRate = 0.04, ReversionTerm = 65 };
        static double Gap(CurveFit fit) => Math.Abs(fit.Curve.Forward(65) - 0.04);

        var fit = model.Fit(BondQuotes.Sample.Latest);
        var alpha = fit.Calibration.Parameter("alpha");
        var slower = (model with { Alpha = alpha.Value - 1e-4 }).Fit(BondQuotes.Sample.Latest);

        Assert.All(fit.Residuals, residual => Assert.Equal(0, residual.PriceError, 1e-7));
        Assert.InRange(Gap(fit), 1e-4 - 1e-8, 1e-4);
        Assert.True(Gap(slower) > 1e-4);
        Assert.Equal((false, true), (alpha.IsAssumed, slower.Calibration.Parameter("alpha").IsAssumed));
        Assert.Empty(fit.Calibration.BindingLimits);

        // One solve at 0.05, one for each stride of 0.05, and 19 halvings to bring a stride under 1e-7.
        Assert.Equal((int)Math.Ceiling(alpha.Value / 0.05) + 19, fit.Iterations);
        Assert.Equal(1, slower.Iterations);
    }

    [Fact]
    public void A_least_alpha_that_converges_is_taken_at_once_and_reported()
    {
        var fit = new SmithWilson { LeastAlpha = 0.9 }.Fit(BondQuotes.Sample.Latest);
        Assert.Equal((0.9, 1, true), (fit.Calibration.Parameter("alpha").Value, fit.Iterations, fit.Converged));
        Assert.Equal(["alpha is at its least"], fit.Calibration.BindingLimits);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(30)]
    public void The_usual_reversion_is_40_years_after_the_last_payment_and_at_least_60(double longest)
    {
        var market = BondQuotes.Sample.Latest.Without(quote => quote.Term > longest);
        var reversion = new SmithWilson().Fit(market).Calibration.Parameter("reversion_term");
        Assert.Equal(longest == 10 ? 60 : market.LongestTerm + 40, reversion.Value);
        Assert.True(reversion.IsAssumed);
    }

    [Fact]
    public void A_reversion_that_no_alpha_can_reach_is_reported()
    {
        var model = new SmithWilson { LongTermRate = 0.01, ReversionTerm = 29.5 };
        var fit = model.Fit(BondQuotes.Sample.Latest);
        Assert.False(fit.Converged);
        Assert.Equal(2, fit.Calibration.Parameter("alpha").Value);
        Expect.Refusal(() => model.Through([(29.4, 0.1)]), "No alpha up to 2");
    }

    [Fact]
    public void A_curves_nodes_cannot_be_edited()
    {
        (double, double)[] nodes = [(10, 0.5)];
        var curve = new SmithWilsonCurve(0.04, 0.1, nodes);
        nodes[0] = (20, 3);

        Assert.Equal([(10, 0.5)], curve.Nodes);
        Assert.Throws<NotSupportedException>(() => ((IList<(double, double)>)curve.Nodes)[0] = (20, 3));
    }

    [Fact]
    public void Impossible_points_are_refused()
    {
        var model = new SmithWilson();
        Expect.Refusal(() => model.Through([]), "number of discount factors is 0");
        Expect.Refusal(() => model.Through([(0, 1)]), "A term is 0");
        Expect.Refusal(() => model.Through([(1, 0)]), "A discount factor is 0");
        Expect.Refusal(() => model.Through([(1, 0.9), (1, 0.8)]), "cannot pass through");
        Expect.Refusal(() => new SmithWilsonCurve(0.04, 0.1, [(0, 1)]), "node's term");
        Expect.Refusal(() => new SmithWilsonCurve(0.04, 0.1, [(1, double.NaN)]), "node's weight");
    }
}
