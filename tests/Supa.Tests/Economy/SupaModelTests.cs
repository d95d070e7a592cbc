using Supa.Data;
using Supa.Economy;

namespace Supa.Tests;

public class SupaModelTests
{
    private static readonly Years Window = Years.From(1997, 2013);

    private static EconomicHistory Reference => EconomicHistories.Read(Outside.ReferenceFile("economic-history.csv"));

    [Fact]
    public void The_raw_files_give_the_reference_history()
    {
        var (built, expected) = (EconomicHistories.Build(Outside.AllData), Reference);
        Assert.Equal(expected.Years, built.Years);
        Assert.All(expected.Observations.Zip(built.Observations), pair =>
        {
            Assert.Equal(pair.First with { LongRate = 0 }, pair.Second with { LongRate = 0 });
            Assert.Equal(pair.First.LongRate, pair.Second.LongRate, 1e-9);
        });
    }

    [Fact]
    public void Estimates_match_statsmodels_and_SciPy()
    {
        var fit = SupaModel.Calibrate(Reference, Window).Fit;
        var rows = Outside.ReferenceRows("supa-parameters.csv", "equation", "parameter").Where(row => row.Text("equation").Length == 1).ToArray();
        Assert.Equal(26, rows.Length);
        Assert.All(rows, row =>
        {
            Assert.Equal(row.Number("value"), fit.Parameter(row.Text("parameter")).Value, 1e-6);
            Assert.Equal(row.Number("se"), fit.Parameter(row.Text("parameter")).StandardError, 1e-6);
            Assert.Equal(row.Number("resid_sd"), fit.Equations.Single(equation => equation.Symbol == row.Text("equation")).ResidualDeviation, 1e-6);
        });
        Assert.Empty(fit.Warnings);
    }

    [Theory]
    [InlineData("real")]
    [InlineData("real, stationary")]
    public void Simulated_moments_match_NumPy(string reading)
    {
        var symbols = new Dictionary<string, Series>
        {
            ["q"] = Series.PriceInflation,
            ["w"] = Series.WageInflation,
            ["c"] = Series.Cash,
            ["e"] = Series.AustralianShares,
            ["n"] = Series.InternationalShares,
            ["b"] = Series.AustralianBonds,
            ["o"] = Series.InternationalBonds,
        };

        // The reference's path count is not recorded, so it is allowed the error of the paper's 10,000 paths of 20 years.
        var error = Calibrations.Supa.Simulate(20, 10_000);
        var scenarios = reading == "real" ? Calibrations.Supa.Simulate(20, 100_000) : (Calibrations.Supa with { StartingState = Calibrations.Supa.LongRunState }).Simulate(500, 10_000);
        Assert.All(Outside.ReferenceRows("supa-simulated.csv", "reading").Where(row => row.Text("reading") == reading), row =>
        {
            var series = symbols[row.Text("series")];
            Assert.Equal(row.Number("mean_pct") / 100, scenarios.Moments(series).Mean.Value, 4 * error.Moments(series).Mean.StandardError);
            Assert.Equal(row.Number("sd_pct") / 100, scenarios.Moments(series).StandardDeviation.Value, 4 * error.Moments(series).StandardDeviation.StandardError);
        });
    }

    [Fact]
    public void Inflation_has_the_closed_form_moments_of_an_autoregression()
    {
        var model = Calibrations.Supa with { Parameters = Calibrations.Supa.Parameters with { InflationPersistence = 0.7 }, StartingState = new(0.1, 0.12, 0.12, 0.04) };
        var (mean, deviation) = (model.Parameters.InflationMean, model.Parameters.InflationVolatility);
        var third = model.Simulate(3, 50_000).Fan(Series.PriceInflation).At(3);
        Expect.WithinError(mean + (0.343 * (0.1 - mean)), third.Mean);
        Expect.WithinError(deviation * Math.Sqrt(1 + 0.49 + 0.2401), third.StandardDeviation);
    }

    [Fact]
    public void Correlated_shocks_give_the_long_rate_the_variance_of_a_correlated_sum()
    {
        var model = Calibrations.Supa with { CorrelatedShocks = true };
        var (q, l, rho) = (model.Parameters.InflationVolatility, model.Parameters.LongRateVolatility, model.ResidualCorrelation[0][2]);
        Assert.Equal(-0.79, rho, 0.005);
        Expect.WithinError(Math.Sqrt((q * q) + (l * l) + (2 * rho * q * l)), model.Simulate(1, 50_000).Fan(Series.LongRate).At(1).StandardDeviation);
    }

    [Fact]
    public void The_window_that_the_paper_states_starts_dividends_a_year_late_and_says_so() =>
        Assert.StartsWith("Dividend growth is fitted from 1994, not 1993", Assert.Single(SupaModel.Calibrate(Reference, Years.From(1993, 2013)).Warnings), StringComparison.Ordinal);

    [Fact]
    public void Without_market_returns_the_share_equations_keep_their_bundled_values()
    {
        var history = new EconomicHistory(EconomicHistories.Sample.Observations.Select(year => year with { Market = null }));
        var model = SupaModel.Calibrate(history, Window, Calibrations.Supa);
        Assert.Equal(Calibrations.Supa.Fit.Parameter("mu_d"), model.Fit.Parameter("mu_d"));
        Assert.Equal(SupaModel.Calibrate(EconomicHistories.Sample, Window).Fit.Parameter("mu_q"), model.Fit.Parameter("mu_q"));
        Assert.Contains(model.Warnings, warning => warning.Contains("no market returns", StringComparison.Ordinal));
        Expect.Refusal(() => SupaModel.Calibrate(history, Window), "no share or bond returns");
    }

    [Fact]
    public void Accelerating_inflation_warns_that_the_fit_is_non_stationary()
    {
        var history = new EconomicHistory(EconomicHistories.Sample.Observations.Select((year, i) => year with { Cpi = year.Cpi * Math.Exp(0.01 * Math.Pow(1.25, i)) }));
        var model = SupaModel.Calibrate(history, Years.From(1997, 2016));
        Assert.Contains(model.Warnings, warning => warning.StartsWith("Price inflation is non-stationary", StringComparison.Ordinal));
        Expect.Refusal(() => model.LongRunState, "no long-run mean");
    }

    [Fact]
    public void A_saved_calibration_simulates_the_same_paths()
    {
        using var scratch = new Scratch();
        var model = SupaModel.Calibrate(EconomicHistories.Sample, Window) with { CorrelatedShocks = true };
        model.Save(scratch.PathOf("mine.json"));
        var loaded = Calibrations.LoadSupa(scratch.PathOf("mine.json"));
        Assert.Equal(model.Simulate(9, 50).Fan(Series.InternationalShares).At(9).Values, loaded.Simulate(9, 50).Fan(Series.InternationalShares).At(9).Values);
        Assert.Contains(loaded.Warnings, warning => warning.Contains("synthetic", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("\"format_version\": 1", "\"format_version\": 2", "format version 2")]
    [InlineData("\"kind\": \"supa\"", "\"kind\": \"other\"", "kind 'other'")]
    [InlineData("\"wage_volatility\": ", "\"wage_volatility\": -", "WageVolatility is -")]
    [InlineData("\"wage_volatility\"", "\"wage_vol\"", "model.parameters")]
    public void A_damaged_calibration_is_refused(string before, string after, string phrase)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("bad.json", Bundled.Open("calibrations/supa.json").Text().Replace(before, after, StringComparison.Ordinal));
        Expect.Refusal(() => Calibrations.LoadSupa(path), "bad.json", phrase);
    }
}
