using Supa.Data;
using Supa.Economy;
using Supa.Simulation;

namespace Supa.Tests;

public class SupaModelTests
{
    private static readonly Years Window = Years.From(1997, 2013);

    private static EconomicHistory Reference => EconomicHistories.Read(Outside.ReferenceFile("economic-history.csv"));

    [Fact]
    public void The_raw_files_give_the_reference_history()
    {
        var built = EconomicHistories.Build(Outside.AllData);
        Assert.Equal(Reference.Years, built.Years);
        foreach (var (expected, actual) in Reference.Observations.Zip(built.Observations))
        {
            Assert.Equal(expected with { LongRate = 0 }, actual with { LongRate = 0 });
            Assert.Equal(expected.LongRate, actual.LongRate, 1e-9);
        }
    }

    [Fact]
    public void Estimates_match_statsmodels_and_SciPy()
    {
        var fit = SupaModel.Calibrate(Reference, Window).Fit;
        var rows = Outside
            .ReferenceRows("supa-parameters.csv", "equation", "parameter")
            .Where(row => row.Text("equation").Length == 1)
            .ToArray();
        Assert.Equal(26, rows.Length);
        foreach (var row in rows)
        {
            var estimate = fit.Parameter(row.Text("parameter"));
            var equation = fit.Equations.Single(one => one.Symbol == row.Text("equation"));
            Assert.Equal(row.Number("value"), estimate.Value, 1e-6);
            Assert.Equal(row.Number("se"), estimate.StandardError, 1e-6);
            Assert.Equal(row.Number("resid_sd"), equation.ResidualDeviation, 1e-6);
        }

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

        // The reference's path count is not recorded, so it is allowed the error of the paper's 10,000 paths of 20
        // years.
        var error = Calibrations.Supa.Simulate(20, 10_000);
        var stationary = Calibrations.Supa with { StartingState = Calibrations.Supa.LongRunState };
        var scenarios = reading == "real" ? Calibrations.Supa.Simulate(20, 100_000) : stationary.Simulate(500, 10_000);
        var rows = Outside.ReferenceRows("supa-simulated.csv", "reading").Where(row => row.Text("reading") == reading);
        foreach (var row in rows)
        {
            var series = symbols[row.Text("series")];
            var (mean, deviation) = scenarios.Moments(series);
            var allowed = error.Moments(series);
            Assert.Equal(row.Number("mean_pct") / 100, mean.Value, 4 * allowed.Mean.StandardError);
            Assert.Equal(row.Number("sd_pct") / 100, deviation.Value, 4 * allowed.StandardDeviation.StandardError);
        }
    }

    [Fact]
    public void The_first_year_follows_Table_1_from_the_paths_own_draws()
    {
        var start = new SupaState(0.04, 0.07, 0.05, 0.03, YieldShock: 0.1, DividendShock: -0.05);
        var model = Calibrations.Supa with { StartingState = start };
        var p = model.Parameters;
        var z = FirstDraws();
        var shockQ = p.InflationVolatility * z[0];
        var shockY = p.DividendYieldVolatility * z[4];

        var q = p.InflationMean + (p.InflationPersistence * (0.04 - p.InflationMean)) + shockQ;
        var w = p.WageIntercept + (p.WageOnInflation * 0.04) + (p.WageVolatility * z[1]);
        var l = q + 0.03 + (p.LongRateReversion * (p.RealLongRateMean - 0.03)) + (p.LongRateVolatility * z[2]);
        var s = q + 0.01 + (p.ShortRateReversion * 0.02) + (p.ShortRateVolatility * z[3]);
        var y = Math.Exp(double.Lerp(p.LogDividendYieldMean, Math.Log(0.03), p.DividendYieldPersistence) + shockY);
        var fromLastShocks = (p.DividendOnLastYieldShock * 0.1) - (p.DividendOnLastShock * 0.05);
        var d =
            q
            + p.RealDividendGrowth
            + (p.DividendOnYieldShock * shockY)
            + (p.DividendVolatility * z[5])
            + fromLastShocks;
        var prices = d - Math.Log(Math.Log(1 + y) / Math.Log(1.03));
        var e = prices + Math.Log(1 + (Math.Log(1 + y) * Math.Exp(prices / 2)));
        var n =
            p.InternationalShareIntercept + (p.InternationalShareBeta * e) + (p.InternationalShareVolatility * z[6]);
        var fromLastRates = (p.BondOnLastLongRate * 0.07) + (p.BondOnLastShortRate * 0.05);
        var b = (p.BondOnLongRate * l) + (p.BondOnShortRate * s) + fromLastRates + (p.BondVolatility * z[7]);
        var overseasShocks = (p.InternationalBondOnInflationShock * shockQ) + (p.InternationalBondVolatility * z[8]);
        var o = p.InternationalBondIntercept + (p.InternationalBondBeta * b) + overseasShocks;

        var simulated = model.Supplies.Select(series => model.In(series, paths: 1).Values[0]);
        Assert.Equal([q, w, l, s, y, d, prices, e, n, b, o, (s + 0.05) / 2], simulated, (a, b) =>
            Math.Abs(a - b) < 1e-12
        );
    }

    [Fact]
    public void A_calibration_starts_from_its_last_year_and_its_last_shocks()
    {
        var model = SupaModel.Calibrate(EconomicHistories.Sample, Window);
        double Last(Series series) => EconomicHistories.Sample.Value(series, 2013);
        double LastShock(string symbol) => model.Fit.Equations.Single(one => one.Symbol == symbol).Residuals[^1];

        var expected = new SupaState(
            Last(Series.PriceInflation),
            Last(Series.LongRate),
            Last(Series.ShortRate),
            Last(Series.DividendYield),
            LastShock("y"),
            LastShock("d")
        );
        Assert.Equal(expected, model.StartingState);
    }

    [Fact]
    public void Editing_a_correlation_matrix_afterwards_changes_nothing()
    {
        var correlated = Calibrations.Supa with { CorrelatedShocks = true };
        double[][] rows = [.. correlated.ResidualCorrelation.Select(row => row.ToArray())];
        var model = correlated with { ResidualCorrelation = rows };

        rows[2][0] = 0;

        Assert.Equal(correlated.In(Series.LongRate, paths: 9).Values, model.In(Series.LongRate, paths: 9).Values);
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void Inflation_has_the_closed_form_moments_of_an_autoregression()
    {
        var model = Calibrations.Supa with
        {
            Parameters = Calibrations.Supa.Parameters with { InflationPersistence = 0.7 },
            StartingState = new(0.1, 0.12, 0.12, 0.04),
        };
        var mean = model.Parameters.InflationMean;
        var deviation = model.Parameters.InflationVolatility;
        var third = model.Simulate(3, 50_000).Fan(Series.PriceInflation).At(3);
        Expect.WithinError(mean + (0.343 * (0.1 - mean)), third.Mean);
        Expect.WithinError(deviation * Math.Sqrt(1 + 0.49 + 0.2401), third.StandardDeviation);
    }

    [Fact]
    public void Correlated_shocks_give_the_long_rate_the_variance_of_a_correlated_sum()
    {
        var model = Calibrations.Supa with { CorrelatedShocks = true };
        var q = model.Parameters.InflationVolatility;
        var l = model.Parameters.LongRateVolatility;
        var rho = model.ResidualCorrelation[0][2];
        Assert.Equal(-0.79, rho, 0.005);
        Expect.WithinError(
            Math.Sqrt((q * q) + (l * l) + (2 * rho * q * l)),
            model.Simulate(1, 50_000).Fan(Series.LongRate).At(1).StandardDeviation
        );
    }

    [Fact]
    public void The_window_that_the_paper_states_starts_dividends_a_year_late_and_says_so() =>
        Assert.StartsWith(
            "Dividend growth is fitted from 1994, not 1993",
            Assert.Single(SupaModel.Calibrate(Reference, Years.From(1993, 2013)).Warnings),
            StringComparison.Ordinal
        );

    [Fact]
    public void Without_market_returns_the_share_equations_keep_their_bundled_values()
    {
        var history = new EconomicHistory(
            EconomicHistories.Sample.Observations.Select(year => year with { Market = null })
        );
        var model = SupaModel.Calibrate(history, Window, Calibrations.Supa);
        Assert.Equal(Calibrations.Supa.Fit.Parameter("mu_d"), model.Fit.Parameter("mu_d"));
        Assert.Equal(
            SupaModel.Calibrate(EconomicHistories.Sample, Window).Fit.Parameter("mu_q"),
            model.Fit.Parameter("mu_q")
        );
        Assert.Contains(model.Warnings, warning => warning.Contains("no market returns", StringComparison.Ordinal));
        Expect.Refusal(() => SupaModel.Calibrate(history, Window), "no share or bond returns");

        var whole = SupaModel.Calibrate(EconomicHistories.Sample, Window);
        Assert.Equal(whole.ResidualCorrelation[3][0], model.ResidualCorrelation[3][0]);
        Assert.Equal(Calibrations.Supa.ResidualCorrelation[8][4], model.ResidualCorrelation[8][4]);
        Assert.Equal((0, 0), (model.ResidualCorrelation[4][3], model.ResidualCorrelation[3][4]));
        Assert.Equal(whole.StartingState.LongRate, model.StartingState.LongRate);
        Assert.Equal(Calibrations.Supa.StartingState.DividendYield, model.StartingState.DividendYield);
    }

    [Fact]
    public void Kept_equations_bring_their_warnings_and_a_changed_fallback_is_reported()
    {
        var history = new EconomicHistory(
            EconomicHistories.Sample.Observations.Select(year => year with { Market = null })
        );
        var fallback = SupaModel.Calibrate(EconomicHistories.Sample, Years.From(1993, 2013));
        var typed = fallback with { Parameters = fallback.Parameters with { RealDividendGrowth = 0 } };
        string Warnings(SupaModel kept) => string.Join('\n', SupaModel.Calibrate(history, Window, kept).Warnings);

        Assert.Contains("is a synthetic sample", Warnings(fallback), StringComparison.Ordinal);
        Assert.Contains("Dividend growth is fitted from 1994", Warnings(fallback), StringComparison.Ordinal);
        Assert.DoesNotContain("had been changed", Warnings(fallback), StringComparison.Ordinal);
        Assert.Contains("had been changed", Warnings(typed), StringComparison.Ordinal);
    }

    [Fact]
    public void A_window_needs_ten_whole_years_of_the_history()
    {
        var sample = EconomicHistories.Sample;
        var holed = new EconomicHistory(
            sample.Observations.Select(year => year.Year == 2005 ? year with { Market = null } : year)
        );

        Assert.Equal(10, SupaModel.Calibrate(sample, Years.From(2004, 2013)).Fit.Equations[0].Residuals.Count);
        Expect.Refusal(() => SupaModel.Calibrate(sample, Years.From(2005, 2013)), "too few years, 9");
        Expect.Refusal(() => SupaModel.Calibrate(sample, Years.From(1991, 2000)), "too few years: 8");
        Expect.Refusal(() => SupaModel.Calibrate(sample, Years.From(2000, 2017)), "not all of 2000-2017");
        Expect.Refusal(() => SupaModel.Calibrate(holed, Window), "Dividend yield lacks data for 2005");
        Expect.Refusal(() => Calibrations.Supa.Fit.Parameter("rho"), "no parameter 'rho'", "c_q, phi_q, mu_q");
    }

    [Fact]
    public void Accelerating_inflation_warns_that_the_fit_is_non_stationary()
    {
        var history = new EconomicHistory(
            EconomicHistories.Sample.Observations.Select(
                (year, i) => year with { Cpi = year.Cpi * Math.Exp(0.01 * Math.Pow(1.25, i)) }
            )
        );
        var model = SupaModel.Calibrate(history, Years.From(1997, 2016));
        Assert.Contains(model.Warnings, warning =>
            warning.StartsWith("Price inflation is non-stationary", StringComparison.Ordinal)
        );
        Expect.Refusal(() => model.LongRunState, "no long-run mean");
    }

    [Fact]
    public void A_saved_calibration_simulates_the_same_paths()
    {
        using var scratch = new Scratch();
        var model = SupaModel.Calibrate(EconomicHistories.Sample, Window) with { CorrelatedShocks = true };
        model.Save(scratch.PathOf("mine.json"));
        var loaded = Calibrations.LoadSupa(scratch.PathOf("mine.json"));
        Assert.Equal(
            model.Simulate(9, 50).Fan(Series.InternationalShares).At(9).Values,
            loaded.Simulate(9, 50).Fan(Series.InternationalShares).At(9).Values
        );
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
        var path = scratch.Write(
            "bad.json",
            Bundled.Open("calibrations/supa.json").Text().Replace(before, after, StringComparison.Ordinal)
        );
        Expect.Refusal(() => Calibrations.LoadSupa(path), "bad.json", phrase);
    }

    /// <summary>The nine standard normal draws of the first path's first year.</summary>
    private static double[] FirstDraws()
    {
        var block = PathBlock.Holding(path: 0, new(Paths: 1, Seed: 1));
        var random = block.Random(EconomyPaths.Stream);
        var values = block.NewValues();
        var draws = new double[9];
        for (var i = 0; i < draws.Length; i++)
        {
            random.NextNormal(values);
            draws[i] = values[0];
        }

        return draws;
    }
}
