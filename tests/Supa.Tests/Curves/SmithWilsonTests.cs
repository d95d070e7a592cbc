using Supa.Curves;
using Supa.Data;

namespace Supa.Tests;

public class SmithWilsonTests
{
    private static IReadOnlyDictionary<string, (SmithWilsonCurve Curve, SmithWilson Model)> Eiopa => EiopaCurves.ReadParameters(Outside.DataFile("eiopa_20221231_Param_no_VA.csv"));

    [Fact]
    public void EIOPAs_parameters_give_its_published_rates_for_every_country()
    {
        var countries = Eiopa;
        Assert.Equal(53, countries.Count);
        Assert.All(countries, country => Assert.All(
            EiopaCurves.ReadSpotRates(Outside.DataFile("eiopa_20221231_Curves_no_VA.csv"), country.Key),
            published => Assert.Equal(published.Spot, country.Value.Curve.AnnualSpot(published.Term), 0.51e-5)));
    }

    [Fact]
    public void The_search_finds_EIOPAs_alpha_for_every_country() => Assert.All(Eiopa.Values, published =>
    {
        var found = published.Model.Through(published.Curve.Nodes.Select(node => (node.Term, published.Curve.Discount(node.Term))));

        // EIOPA rounds alpha up to six places.
        Assert.Equal(published.Curve.Alpha, found.Alpha, 1.2e-6);
        Assert.Equal(published.Curve.Zero(150), found.Zero(150), 1e-7);
    });

    [Fact]
    public void The_curve_prices_every_bond_and_alpha_is_the_least_that_converges()
    {
        var (model, market) = (new SmithWilson { LongTermRate = 0.04, ReversionTerm = 65 }, BondQuotes.Sample.Latest);
        var fit = model.Fit(market);
        Assert.All(fit.Residuals, residual => Assert.Equal(0, residual.PriceError, 1e-7));
        Assert.Equal(1e-4, Math.Abs(fit.Curve.Forward(65) - 0.04), 1e-8);
        Assert.True(Math.Abs((model with { Alpha = fit.Calibration.Parameter("alpha").Value - 1e-4 }).Fit(market).Curve.Forward(65) - 0.04) > 1e-4);
    }

    [Fact]
    public void A_reversion_that_no_alpha_can_reach_is_reported() => Assert.False(new SmithWilson { LongTermRate = 0.01, ReversionTerm = 29.5 }.Fit(BondQuotes.Sample.Latest).Converged);
}
