using Supa.Economy;

namespace Supa.Tests;

public class ButtDengTests
{
    [Fact]
    public void The_calibrator_recovers_the_parameters_that_made_the_data()
    {
        var truth = ButtDengModel.Published.Parameters;
        var model = ButtDengModel.Calibrate(SimulatedHistories.One(ButtDengModel.Published, Years.From(1501, 2000), seed: 1), Years.From(1531, 2000));
        (string Symbol, double Value)[] expected =
        [
            ("mu_q", truth.InflationMean), ("phi_q", truth.InflationPersistence), ("mu_w", truth.WageIntercept), ("psi_w2", truth.WageOnInflation),
            ("phi_il1", truth.LongRateFirstLag), ("phi_il2", truth.LongRateSecondLag), ("phi_il3", truth.LongRateThirdLag), ("psi_il", truth.LongRateOnInflation), ("mu_il", truth.LongRateIntercept),
            ("mu_is", truth.LogSpreadMean), ("phi_is", truth.LogSpreadPersistence), ("ln_mu_y", truth.LogDividendYieldMean), ("phi_y", truth.DividendYieldPersistence),
            ("mu_d", truth.RealDividendGrowth), ("tau_d1", truth.DividendOnYieldShock), ("tau_d2", truth.DividendOnLastYieldShock), ("theta_d", truth.DividendOnLastShock),
            ("psi_n", truth.InternationalShareBeta), ("psi_b1", truth.BondOnLongRate), ("psi_b4", truth.BondOnLastShortRate), ("tau_o", truth.InternationalBondOnInflationShock),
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
}
