using Supa.Data;
using Supa.Economy;

namespace Supa.Tests;

public class ButtDengTests
{
    [Fact]
    public void The_calibrator_recovers_the_parameters_that_made_the_data()
    {
        var truth = ButtDengModel.Published.Parameters;
        var history = SimulatedHistories.One(ButtDengModel.Published, Years.From(1501, 2000), seed: 1);
        var model = ButtDengModel.Calibrate(history, Years.From(1531, 2000));
        (string Symbol, double Value)[] expected =
        [
            ("mu_q", truth.InflationMean),
            ("phi_q", truth.InflationPersistence),
            ("mu_w", truth.WageIntercept),
            ("psi_w2", truth.WageOnInflation),
            ("phi_il1", truth.LongRateFirstLag),
            ("phi_il2", truth.LongRateSecondLag),
            ("phi_il3", truth.LongRateThirdLag),
            ("psi_il", truth.LongRateOnInflation),
            ("mu_il", truth.LongRateIntercept),
            ("mu_is", truth.LogSpreadMean),
            ("phi_is", truth.LogSpreadPersistence),
            ("ln_mu_y", truth.LogDividendYieldMean),
            ("phi_y", truth.DividendYieldPersistence),
            ("mu_d", truth.RealDividendGrowth),
            ("tau_d1", truth.DividendOnYieldShock),
            ("tau_d2", truth.DividendOnLastYieldShock),
            ("theta_d", truth.DividendOnLastShock),
            ("psi_n", truth.InternationalShareBeta),
            ("psi_b1", truth.BondOnLongRate),
            ("psi_b4", truth.BondOnLastShortRate),
            ("tau_o", truth.InternationalBondOnInflationShock),
        ];
        Assert.All(expected, pair => Expect.WithinError(pair.Value, model.Fit!.Parameter(pair.Symbol)));
        Assert.Equal(truth.InflationSmoothing, model.Parameters.InflationSmoothing, 0.02);
        Assert.Equal(1, model.Parameters.LongRateVolatility / truth.LongRateVolatility, 4 / Math.Sqrt(2 * 470));
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void The_first_long_rate_has_its_closed_form_moments()
    {
        var rate = ButtDengModel.Published.Simulate(1, 50_000).Fan(Series.LongRate).At(1);
        Expect.WithinError((1.2268 * 0.0349) + 0.0221, rate.Mean);
        Expect.WithinError(double.Hypot(1.2268 * 0.172 * 0.0164, 0.0057), rate.StandardDeviation);
    }

    [Fact]
    public void The_long_rate_stops_at_its_floor_and_the_short_rate_is_a_spread_below_it()
    {
        var model = With(ButtDengModel.Published.Parameters with { LongRateIntercept = -0.5, LogSpreadVolatility = 0 });
        Assert.Equal(0.001, model.In(Series.LongRate, paths: 1).Values[0]);
        Assert.Equal(0.001 * Math.Exp(-0.0937), model.In(Series.Cash, paths: 1).Values[0], 1e-15);
    }

    // With only a third lag, each root's cube is that lag's coefficient.
    [Fact]
    public void The_long_rate_is_judged_stationary_by_its_largest_root()
    {
        var parameters = ButtDengModel.Published.Parameters with { LongRateFirstLag = 0, LongRateSecondLag = 0 };
        var warning = Assert.Single(With(parameters with { LongRateThirdLag = 1.331 }).Warnings);

        Assert.Contains(
            "long rate is non-stationary (autoregressive coefficient 1.100)",
            warning,
            StringComparison.Ordinal
        );
        Assert.Empty(With(parameters with { LongRateThirdLag = 0.99 }).Warnings);
    }

    [Fact]
    public void A_late_start_is_reported_and_an_unusable_history_is_refused()
    {
        var window = Years.From(1993, 2013);
        ButtDengModel Fit(Func<EconomicYear, EconomicYear> edit) =>
            ButtDengModel.Calibrate(new(EconomicHistories.Sample.Observations.Select(edit)), window);

        Assert.Equal(Years.From(1995, 2013), Fit(year => year).Fit!.Equations[2].Years);
        Assert.Contains(Fit(year => year).Warnings, warning =>
            warning.StartsWith("The long rate is fitted from 1995, not 1993", StringComparison.Ordinal)
        );
        Expect.Refusal(() => Fit(year => year with { Market = null }), "no share or bond returns");
        Expect.Refusal(
            () => Fit(year => year.Year == 2000 ? year with { ShortRate = 0 } : year),
            "2000: an interest rate"
        );
    }

    private static ButtDengModel With(ButtDengParameters parameters) => new() { Parameters = parameters };
}
