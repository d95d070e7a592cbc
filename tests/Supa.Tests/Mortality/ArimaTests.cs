using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Tests;

public sealed class ArimaTests
{
    private static readonly MortalityFit M1 = MortalityModel.M1.Fit(Surfaces.Small);

    // The series of expected-fits.R.
    private static double[] Series
    {
        get
        {
            var total = 0.0;
            return [.. Enumerable.Range(1, 40).Select(t => total += (Math.Pow(t * 7919, 2) % 101 / 50) + Math.Sin(t))];
        }
    }

    [Fact]
    public void No_order_is_chosen_where_no_criterion_is_finite() =>
        Expect.Refusal(() => ArimaProcess.Fit([1, 3, 2, 5], ArimaOrder.ByAicc()), "too few to choose an order");

    [Fact]
    public void The_likelihood_is_the_multivariate_normal_density_of_the_values_that_are_known()
    {
        var draws = Gen.Select(
            Gen.Int[0, 3],
            Gen.Int[0, 5],
            Gen.Double[-0.7, 0.7].Array[8],
            Gen.Int[1, 18].ArrayUnique[0, 5]
        );
        foreach (var (lags, movingAverages, partials, missing) in draws.Cases(12))
        {
            var values = Series[..20];
            var likelihood = new ArimaLikelihood(new("values", values, missing), new(lags, 0, movingAverages));
            var height = likelihood.At(partials);

            // Each autocovariance is a sum over the weights that the value gives to past shocks.
            var coefficients = Array.ConvertAll(likelihood.Coefficients(), value => (Estimate)value);
            var weights = new ArimaRecursion(coefficients[..lags], 0, coefficients[lags..^1]).Impulse(1, 2000);
            double Autocovariance(int lag) =>
                likelihood.Variance * weights.Zip(weights.Skip(lag), (a, b) => a * b).Sum();
            double[] byLag = [.. values.Select((_, lag) => Autocovariance(lag))];
            int[] known = [.. Enumerable.Range(0, values.Length).Except(missing)];
            var covariance = Matrix<double>
                .Build.Dense(known.Length, known.Length, (i, j) => byLag[Math.Abs(known[i] - known[j])])
                .Cholesky();
            var errors = Vector<double>.Build.Dense(known.Length, i => values[known[i]] - likelihood.Mean.Value);

            var density =
                (known.Length * Math.Log(2 * Math.PI)) + covariance.DeterminantLn + (errors * covariance.Solve(errors));
            Assert.Equal(-density / 2, height, 1e-7);
        }
    }

    [Fact]
    public void A_series_with_gaps_is_fitted_and_forecast_as_R_does()
    {
        var series = Series;
        series[11] = series[12] = series[37] = double.NaN;

        var process = ArimaProcess.Fit(series, new(1, 1, 1));

        Assert.Equal(0.088379, process.Autoregressive[0].Value, 1e-4);
        Assert.Equal(0.710565, process.MovingAverage[0].Value, 1e-4);
        Assert.Equal(0.971997, process.Mean.Value, 1e-4);
        Assert.Equal(0.2672, process.Autoregressive[0].StandardError, 0.005);
        Assert.Equal(0.2542, process.MovingAverage[0].StandardError, 0.005);
        Assert.Equal(0.2222, process.Mean.StandardError, 0.005);
        Assert.Equal(-43.28118, process.LogLikelihood!.Value, 1e-4);
        Assert.Equal(40.73006, process.Forecast(10)[0].Value, 1e-3);
        Assert.Equal(49.52261, process.Forecast(10)[9].Value, 1e-3);
    }

    // R's arima stops at −72.627, and reaches these with init = c(0.9, -1.4, 0.7, -0.4).
    [Fact]
    public void Further_starts_find_a_higher_peak_than_the_climb_from_white_noise()
    {
        var process = ArimaProcess.Fit(
            ReferenceCases.Input("period index").Select(row => row.Number("value")),
            new(1, 1, 2)
        );

        Assert.Equal(-70.115394, process.LogLikelihood!.Value, 1e-5);
        Assert.Equal(0.94382, process.Autoregressive[0].Value, 1e-4);
        Assert.Equal(-39.3393, process.Forecast(30)[^1].Value, 2e-3);
    }

    [Fact]
    public void The_chosen_order_has_the_lowest_AICc_of_those_clear_of_the_unit_circle()
    {
        var all =
            from p in Enumerable.Range(0, 3)
            from q in Enumerable.Range(0, 3)
            select ArimaProcess.Fit(Series, new(p, 1, q));
        var sound = all.Where(process => process.Warnings.Count == 0 && process.Recursion.LargestRoot < 0.999);

        var chosen = ArimaProcess.Fit(Series, ArimaOrder.ByAicc(1, 2, 2));

        Assert.Equal(sound.MinBy(process => process.Aicc)!.Order, chosen.Order);
        Assert.True(chosen.Order.Terms > 0);
        Assert.Contains(
            "unit circle",
            Assert.Single(ArimaProcess.Fit(Series, new(0, 2, 2)).Warnings),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(1, 1, 2, false)]
    [InlineData(2, 0, 0, false)]
    [InlineData(0, 2, 1, false)]
    [InlineData(1, 1, 0, true)]
    public void Simulated_rates_have_the_mean_and_spread_of_the_index_s_forecast(
        int p,
        int d,
        int q,
        bool driftUncertainty
    )
    {
        var forecast = M1.Forecast(new() { Periods = new(p, d, q), DriftUncertainty = driftUncertainty }).Reopened();
        var process = ArimaProcess.Fit(M1.Parameters.PeriodTerms[0].Index, new(p, d, q));
        var index = process.Forecast(12)[^1];
        var response = M1.Parameters.PeriodTerms[0].AgeResponse[5];

        // An error in the mean moves the intercept of each of the twelve years.
        var fromMean = process.Recursion.Impulse(process.Mean.StandardError * process.Recursion.Reversion, 12).Sum();
        var spread = response * double.Hypot(index.StandardError, driftUncertainty ? fromMean : 0);
        var simulated = Distribution.Of("ln m", forecast.LogRates(65, 2011));

        Assert.Equal(M1.Parameters.AgeLevel[5] + (response * index.Value), Math.Log(forecast.Rate(65, 2011)), 1e-10);
        Expect.WithinError(Math.Log(forecast.Rate(65, 2011)), simulated.Mean);
        Expect.WithinError(spread, simulated.StandardDeviation);
    }

    [Fact]
    public void Several_indexes_keep_the_correlation_of_their_shocks()
    {
        var fit = MortalityModel.M5.Fit(Surfaces.Small);
        var walk = fit.Forecast().Walk;
        var arima = fit.Forecast(new() { Periods = new(0, 1) }).Walk;

        // The likelihood's variance is over the 19 changes, and the random walk's over 18.
        Assert.Equal(walk.Drift[1], arima.Drift[1], 1e-12);
        Assert.Equal(walk.Covariance[0][1] * 18 / 19, arima.Covariance[0][1], 1e-14);
    }

    [Fact]
    public void Cohort_effects_take_moving_averages_and_a_look_back()
    {
        var fit = MortalityModel.M3.Clipped().Fit(Surfaces.Sample);
        var term = fit.Parameters.CohortTerm!;
        var expected = ArimaProcess.Fit(term.Index.TakeLast(40), new(0, 1, 1)).Forecast(9)[^1];

        var forecast = fit.Forecast(new() { Cohorts = new ArimaOrder(0, 1, 1), CohortLookBack = 40 }).Reopened();

        var born = term.LastYear + 9;
        var variance =
            (expected.StandardError * expected.StandardError) + ((born + 55 - 2008) * forecast.Walk.Covariance[0][0]);
        Assert.Equal(expected.Value, forecast.CohortEffect(born), 1e-10);
        Expect.WithinError(
            Math.Sqrt(variance),
            Distribution.Of("ln m", forecast.LogRates(55, born + 55)).StandardDeviation
        );
        Assert.False(fit.Forecast(new() { Cohorts = ArimaOrder.ByAicc(1, 1, 1) }).Cohorts!.Order.ChoosesByAicc);
    }

    [Fact]
    public void A_look_back_takes_the_drift_from_the_last_years_and_steps_over_those_without_weight()
    {
        var index = M1.Parameters.PeriodTerms[0];
        var walk = M1.Forecast(new() { LookBack = 8 }).Reopened().Walk;
        Assert.Equal((index.At(1999) - index.At(1992)) / 7, walk.Drift[0], 1e-12);
        Assert.Equal(IndexChanges.Of(index.From(1992).Index).Variance(), walk.Covariance[0][0], 1e-12);

        var gapped = (MortalityModel.M1 with { Weights = (_, year) => year is 1990 or 1996 ? 0 : 1 }).Fit(
            Surfaces.Small
        );
        var known = gapped.Parameters.PeriodTerms[0];
        var process = gapped.Forecast(new() { LookBack = 10, Periods = new(0, 1) }).Walk.Processes![0];
        Assert.Equal((known.At(1999) - known.At(1991)) / 8, process.Mean.Value, 1e-10);
        Assert.Equal(7, process.Observations);

        var classical = LeeCarter.Fit(Surfaces.Small);
        var drift = classical.ForecastWith(new() { LookBack = 4 }).Walk.Drift[0];
        Assert.Equal((classical.PeriodIndex[^1] - classical.PeriodIndex[^4]) / 3, drift, 1e-12);
    }

    [Fact]
    public void Each_bootstrap_refit_follows_its_own_order()
    {
        var forecast = ParameterBootstrap
            .Run(M1, refits: 4)
            .Forecast(new() { Periods = ArimaOrder.ByAicc(1, 2, 1), DriftUncertainty = true })
            .Reopened();
        var together = forecast.LogRates(65, 2015, paths: 4);

        Assert.All(Enumerable.Range(0, 4), path =>
            Assert.Equal(forecast.Refits[path].LogRates(65, 2015, paths: 4)[path], together[path], 1e-12)
        );
    }

    [Fact]
    public void What_cannot_be_fitted_is_refused()
    {
        Expect.Refusal(() => ArimaProcess.Fit([1, 2, 4, 3], new(1, 1, 1)), "4 values are too few");
        Expect.Refusal(() => ArimaProcess.Fit([1, 2, 4, double.NaN], new(0, 1)), "missing ends");
        Expect.Refusal(() => ArimaProcess.Fit([], new(0, 1)), "a first and a last");
        Expect.Refusal(() => M1.Forecast(new() { Periods = new(0, 1, 6) }), "moving-average terms for", "0 to 5");
        Expect.Refusal(() => M1.Forecast(new() { LookBack = 21 }), "look-back", "3 to 20");
        Expect.Refusal(
            () => CohortProcess.Fit(Series, new ArimaOrder(0, 1, 1), CohortEstimator.LeastSquares),
            "Use maximum likelihood"
        );
    }
}
