using CsCheck;
using Supa.Data;
using Supa.Mortality;

namespace Supa.Tests;

public sealed class CohortLikelihoodTests : IDisposable
{
    private const CohortEstimator Likelihood = CohortEstimator.MaximumLikelihood;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("cohort index", 1, 1, 0, 1979)]
    [InlineData("cohort index", 0, 1, 1, 1979)]
    [InlineData("cohort index", 2, 0, 0, 1979)]
    [InlineData("period index", 1, 1, 2, 2049)]
    public void The_fit_and_its_forecast_agree_with_SciPy_and_R(
        string index,
        int lags,
        int differences,
        int movingAverages,
        int year
    )
    {
        var effects = Input(index);
        var expected = Reference("ARIMA", Invariant($"{index}; p={lags} d={differences} q={movingAverages}"));

        var process = CohortProcess.Fit(
            effects,
            new ArimaOrder(lags, differences, movingAverages) { SingleStart = true },
            Likelihood
        );

        Assert.All(Enumerable.Range(1, lags), lag =>
            Near(expected[Invariant($"ar{lag}")], process.Coefficients[lag - 1].Value)
        );

        Near(expected["variance"], process.Volatility * process.Volatility);

        Near(expected[Invariant($"forecast for {year}")], process.Expected(effects, 30)[^1]);
        Near(
            expected[Invariant($"standard error for {year}")],
            Math.Sqrt(process.Impulse(30).Sum(effect => effect * effect))
        );
    }

    [Fact]
    public void Least_squares_is_explosive_where_the_likelihood_is_not()
    {
        var effects = Input("cohort index");

        var bySquares = CohortProcess.Fit(effects, new(2, 0), CohortEstimator.LeastSquares);

        Assert.Equal(1.225, bySquares.Expected(effects, 30)[^1], 1e-3);
        Assert.False(bySquares.IsStationary);
        Assert.True(CohortProcess.Fit(effects, new(2, 0), Likelihood).IsStationary);
    }

    [Fact]
    public void Standard_errors_approach_those_of_least_squares_in_a_long_series()
    {
        var series = Simulated(seed: 1, slope: 0.6, count: 2000);

        var exact = CohortProcess.Fit(series, new(2, 0), Likelihood);
        var conditional = CohortProcess.Fit(series, new(2, 0), CohortEstimator.LeastSquares);

        Assert.Equal(1, exact.Intercept.StandardError / conditional.Intercept.StandardError, 0.01);
        Assert.Equal(1, exact.Coefficients[0].StandardError / conditional.Coefficients[0].StandardError, 0.01);
        Assert.Equal(1, exact.Coefficients[1].StandardError / conditional.Coefficients[1].StandardError, 0.01);
    }

    [Fact]
    public void Any_series_gives_a_stationary_fit_that_a_further_lag_cannot_worsen()
    {
        var draws = Gen.Select(Gen.Int[0, 9999], Gen.Double[-1.05, 1.05], Gen.Int[1, 5], Gen.Bool);
        foreach (var (seed, slope, lags, hasMean) in draws.Cases(25))
        {
            var series = Simulated(seed, slope, count: 40);
            double? Height(int order) => ArimaProcess.Fit(series, new(order, 0, Constant: hasMean)).LogLikelihood;

            Assert.True(CohortProcess.Fit(series, new(lags, 0, hasMean), Likelihood).IsStationary);
            Assert.True(Height(lags) >= Height(lags - 1) - 1e-8);
        }
    }

    [Fact]
    public void A_series_with_no_noise_is_fitted_at_the_edge_or_refused()
    {
        double[] straight = [.. Enumerable.Range(0, 30).Select(cohort => 0.25 * cohort)];

        var process = CohortProcess.Fit(straight, new(2, 0), Likelihood);

        Assert.True(process.IsBarelyStationary);
        Assert.Equal(7.5, process.Expected(straight, 1)[0], 0.01);
        Expect.Refusal(() => CohortProcess.Fit(straight, new(1, 1), Likelihood), "constant");
    }

    [Fact]
    public async Task The_likelihood_is_the_default_and_a_saved_forecast_keeps_its_estimator()
    {
        async Task<CohortProcess> Saved(params string[] flags)
        {
            var path = scratch.PathOf("forecast.json");
            string[] data = ["--deaths", Repository.PathOf("data/samples/mortality.csv"), "--sex", "female"];
            (
                await CommandResult.Of(["fit", "mortality", .. data, "--model", "m3", "--save", path, .. flags])
            ).Succeeded();
            return ((MortalityForecast)Calibrations.LoadMortality(path)).Cohorts!;
        }

        var fit = MortalityModel.M3.Fit(Surfaces.Sample);
        var bySquares = fit.Forecast(new() { CohortEstimator = CohortEstimator.LeastSquares }).Cohorts!;

        Assert.Equal(Likelihood, fit.Forecast().Cohorts!.Estimator);
        Assert.Equal(fit.Forecast().Cohorts, await Saved());
        Assert.Equal(bySquares, await Saved("--cohort-least-squares"));
    }

    [Fact]
    public void A_forecast_that_release_1_0_0_saved_keeps_its_least_squares_fit()
    {
        var released = (MortalityForecast)Calibrations.LoadMortality(SavedFiles.PathOf("mortality-forecast.json"));
        var saved = released.Cohorts!;
        var term = released.Parameters.CohortTerm!;
        double NextEffect(CohortEstimator estimator) =>
            CohortProcess.Fit(term.Index, saved.Order, estimator).Expected(term.Index, 1)[0];

        var next = released.CohortEffect(term.LastYear + 1);

        Assert.Equal(CohortEstimator.LeastSquares, saved.Estimator);
        Assert.Equal(NextEffect(CohortEstimator.LeastSquares), next, 1e-12);
        Assert.NotEqual(NextEffect(Likelihood), next, 1e-7);
    }

    private static void Near(double expected, double actual) =>
        Assert.Equal(expected, actual, 1e-4 * Math.Abs(expected));

    private static IEnumerable<DataRow> Rows(string topic) =>
        Outside.ReferenceRows("mortality-more.csv", "topic").Where(row => row.Text("topic") == topic);

    private static double[] Input(string index) =>
        [
            .. Rows("ARIMA input")
                .Where(row => row.Text("case").StartsWith(index, StringComparison.Ordinal))
                .Select(row => row.Number("value")),
        ];

    private static Dictionary<string, double> Reference(string topic, string name) =>
        Rows(topic)
            .Where(row => row.Text("case") == name)
            .ToDictionary(row => row.Text("quantity"), row => row.Number("value"));

    private static double[] Simulated(int seed, double slope, int count)
    {
        var random = new Random(seed);
        var level = 0.0;
        return [.. Enumerable.Range(0, count).Select(_ => level = (slope * level) + random.NextDouble())];
    }
}
