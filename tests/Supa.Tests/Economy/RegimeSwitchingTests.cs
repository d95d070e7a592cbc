using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Supa.Economy;

namespace Supa.Tests;

public class RegimeSwitchingTests
{
    private static readonly RegimeSwitchingModel Model = RegimeSwitchingModel.Published;

    [Theory]
    [InlineData(Series.GdpGrowth, 0)]
    [InlineData(Series.PriceInflation, 1)]
    [InlineData(Series.SharePrices, 2)]
    [InlineData(Series.LongRate, 3)]
    public void A_year_has_the_exact_moments_of_its_sixteen_regime_paths(Series series, int variable)
    {
        var model = Model with
        {
            StartingState = new(0.04, 0.09) { TurbulentProbability = 0.7, LastQuarter = [0.02, -0.01, 0.1, 0.05] },
        };

        // Inflation is a sum of changes, so the first quarter's change counts four times in the year.
        var years = Years(model, variable, weight: quarter => variable == 1 ? 4 - quarter : 1).ToArray();
        var mean = years.Sum(year => year.Chance * year.Mean);
        var deviation = Math.Sqrt(years.Sum(year => year.Chance * (year.Variance + Math.Pow(year.Mean - mean, 2))));
        double Change(double value) =>
            variable switch
            {
                1 => value - 0.04,
                3 => Math.Log(value / 0.09),
                _ => value,
            };
        model.In(series).Select("Change", Change).HasMoments(mean, deviation);
    }

    [Theory]
    [InlineData(-0.5)]
    [InlineData(-0.2)]
    [InlineData(0.35)]
    public void Share_returns_follow_their_exact_mixture_of_normals_into_the_tails(double point)
    {
        var stationary = Model with
        {
            StartingState = Model.StartingState with
            {
                TurbulentProbability = 0.151 / 0.66,
                LastQuarter = [0, 0, 0, 0],
            },
        };
        var exact = Years(stationary, 2, _ => 1)
            .Sum(year => year.Chance * Normal.CDF(year.Mean, Math.Sqrt(year.Variance), point));
        Expect.WithinError(exact, Model.In(Series.SharePrices).Probability(value => value < point));
    }

    [Fact]
    public void The_default_start_is_the_long_run_mean()
    {
        // Iterating m(j) = share(j) c(j) + A(j) Σ p(i, j) m(i) in Python gives 0.00927111651 a quarter for GDP.
        Assert.Equal(0.00927111651, Model.LongRunMean(0), 1e-10);
        Expect.WithinError(4 * 0.00927111651, Model.In(Series.GdpGrowth, year: 5).Mean);
    }

    [Fact]
    public void With_reversion_inflation_and_the_yield_stay_about_their_start()
    {
        var anchored = Model with { LevelReversion = 0.1 };
        Expect.WithinError(0.025, anchored.In(Series.PriceInflation, year: 30, paths: 10_000).Mean);
        Expect.WithinError(
            Math.Log(0.065),
            anchored.In(Series.LongRate, year: 30, paths: 10_000).Select("Log yield", Math.Log).Mean
        );
        Assert.Empty(anchored.Warnings);
        Assert.Contains("LevelReversion", Assert.Single(Model.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Dividends_and_cash_exist_only_once_they_are_named()
    {
        Expect.Refusal(() => Model.In(Series.AustralianShares), "australian_shares", "RSVAR");
        var named = Model with { DividendYield = 0.05, CashMargin = -0.008 };
        Assert.Equal(
            Model.In(Series.SharePrices, paths: 9).Values[8] + Math.Log(1.05),
            named.In(Series.AustralianShares, paths: 9).Values[8],
            1e-12
        );
        var yield = named.In(Series.LongRate, paths: 9).Values[8];
        Assert.Equal(Math.Log(1 + yield - 0.008), named.In(Series.Cash, year: 2, paths: 9).Values[8], 1e-12);
        var v = Math.Pow(1 + yield, -9);
        Assert.Equal(
            Math.Log((0.065 * (1 - v) / yield) + v + 0.065),
            named.In(Series.AustralianBonds, paths: 9).Values[8],
            1e-12
        );
    }

    [Fact]
    public void The_filter_and_smoother_agree_with_summing_over_every_regime_path()
    {
        const int steps = 8;
        var history = Model.SimulateHistory(steps + 1, seed: 3);
        double Weight(RegimePath path) =>
            path
                .Regimes.Select((regime, t) => Density(regime, history.Changes[t], history.Changes[t + 1]))
                .Aggregate(path.Chance, (product, density) => product * density);

        var joint = RegimePaths(Model, steps, first: 0.5).Select(path => path with { Chance = Weight(path) }).ToArray();
        var likelihood = joint.Sum(path => path.Chance);
        var filter = Model.Filter(history);

        Assert.Equal(Math.Log(likelihood), filter.LogLikelihood, 1e-9);
        Assert.Equal(filter.Smoothed[^1], filter.Filtered[^1]);
        for (var t = 0; t < steps; t++)
        {
            var turbulent = joint.Where(path => path.Regimes[t] == Model.Turbulent).Sum(path => path.Chance);
            Assert.Equal(turbulent / likelihood, filter.Smoothed[t], 1e-10);
        }
    }

    [Fact]
    public void EM_recovers_all_38_parameters_and_its_errors_are_of_the_right_size()
    {
        var history = Model.SimulateHistory(3000);
        var fitted = RegimeSwitchingModel.Calibrate(history);
        double[] values = [.. RegimeDensity.ParametersOf(Model.Calm), .. RegimeDensity.ParametersOf(Model.Turbulent)];
        var symbols = Enumerable
            .Range(1, 2)
            .SelectMany(regime => RegimeParameter.All.Select(one => one.SymbolIn(regime)));
        (double Truth, Estimate Estimate)[] truths = [.. values.Zip(symbols.Select(fitted.Fit!.Parameter))];

        Assert.Equal(38, truths.Length);
        Assert.All(truths, one => Expect.WithinError(one.Truth, one.Estimate));
        Expect.WithinError(0.171, fitted.Fit!.Parameter("sigma_p2"));
        Expect.WithinError(-0.337, fitted.Fit.Parameter("rho_gp2"));
        Assert.Equal(fitted.Turbulent.InflationChange.Persistence, fitted.Fit.Parameter("phi_q2").Value);

        // Both of these are about chi-squared on 38 degrees of freedom, whose central 99.8% is 16.6 to 70.7.
        Assert.InRange(
            truths.Sum(one => Math.Pow((one.Estimate.Value - one.Truth) / one.Estimate.StandardError, 2)),
            16.6,
            70.7
        );
        Assert.InRange(2 * (fitted.Filter(history).LogLikelihood - Model.Filter(history).LogLikelihood), 16.6, 70.7);
        Assert.Contains("synthetic", Assert.Single(fitted.Fit.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_fit_is_a_peak_in_every_parameter_and_no_EM_step_goes_downhill()
    {
        var history = Model.SimulateHistory(300, seed: 2);
        var fitted = RegimeSwitchingModel.Calibrate(history);
        double[] peak = [.. RegimeDensity.Of(fitted.Calm).Parameters, .. RegimeDensity.Of(fitted.Turbulent).Parameters];
        foreach (var (i, step) in Enumerable.Range(0, peak.Length).SelectMany(i => new[] { (i, 2e-4), (i, -2e-4) }))
        {
            double[] moved = [.. peak];
            moved[i] += step;
            var filter = new HamiltonFilter(history.Changes, new(moved[..19]), new(moved[19..]));
            Assert.True(filter.LogLikelihood < fitted.Filter(history).LogLikelihood);
        }

        var guess = history.Changes.Skip(1).Select(quarter => quarter[2] < -0.05 ? 0.8 : 0.2).ToArray();
        var climb = Enumerable
            .Range(1, 12)
            .Select(limit => RegimeSearch.Run(history.Changes, guess, limit)!.Filter.LogLikelihood)
            .ToArray();
        Assert.Equal(climb.Order(), climb);
    }

    [Fact]
    public void Histories_as_short_as_the_papers_give_a_fit_or_the_kits_own_error()
    {
        static Exception? Failure(int quarters, int seed)
        {
            var history = Model.SimulateHistory(quarters, seed);
            return Record.Exception(() => RegimeSwitchingModel.Calibrate(history).In(Series.SharePrices, paths: 1));
        }

        Assert.All(Enumerable.Range(1, 6), seed => Assert.Null(Failure(150, seed)));
        foreach (var error in Enumerable.Range(7, 6).Select(seed => Failure(60, seed)).OfType<Exception>())
        {
            Assert.Contains("two regimes", Assert.IsType<InputException>(error).Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_search_that_is_cut_short_says_so() =>
        Assert.Contains(
            RegimeSwitchingModel.Calibrate(Model.SimulateHistory(300), iterationLimit: 2).Warnings,
            warning => warning.Contains("did not converge in 2 steps", StringComparison.Ordinal)
        );

    [Theory]
    [InlineData(-0.1)]
    [InlineData(15.1)]
    [InlineData(double.NaN)]
    public void A_transition_probability_outside_0_to_1_is_refused(double probability) =>
        Expect.Refusal(
            () => Model.Calm with { ExitProbability = probability },
            "transition probability",
            "from 0 to 1"
        );

    [Fact]
    public void Other_impossible_inputs_are_refused_with_the_cause()
    {
        Expect.Refusal(
            () =>
                Model.Calm with
                {
                    Correlation =
                    [
                        [1, 0.9, 0.9, 0],
                        [0.9, 1, -0.9, 0],
                        [0.9, -0.9, 1, 0],
                        [0, 0, 0, 1],
                    ],
                },
            "not positive definite"
        );
        Expect.Refusal(
            () =>
                Model.Calm with
                {
                    Correlation =
                    [
                        [1],
                    ],
                },
            "1 rows"
        );
        var stuck = Model with
        {
            Calm = Model.Calm with { ExitProbability = 0 },
            Turbulent = Model.Turbulent with { ExitProbability = 0 },
        };
        Expect.Refusal(() => stuck.In(Series.SharePrices), "Both transition");
        Expect.Refusal(() => RegimeSwitchingModel.Calibrate(Model.SimulateHistory(40)), "too few quarters");
        var flat = new QuarterlyHistory(
            Enumerable.Range(0, 80).Select(t => new EconomicQuarter(1990 + (t / 4), 1 + (t % 4), 100, 100, 100, 0.05))
        );
        Expect.Refusal(() => RegimeSwitchingModel.Calibrate(flat), "GDP growth never varies");
    }

    [Fact]
    public void A_variable_with_a_unit_root_or_no_shocks_is_reported()
    {
        var drifting = Model with { Turbulent = Model.Turbulent with { GdpGrowth = new(0, 0, Persistence: 1) } };

        Assert.Contains("GDP growth is not stationary in the turbulent regime.", drifting.Warnings);
        Expect.Refusal(() => drifting.In(Series.GdpGrowth), "GDP growth is not stationary, so it has no long-run mean");
        Expect.Refusal(() => drifting.Filter(Model.SimulateHistory(5)), "volatility of 0");
    }

    private static double Density(Regime regime, double[] last, double[] now)
    {
        var p = regime.Processes;
        var covariance = Matrix<double>.Build.Dense(4, 4, (i, j) =>
            regime.Correlation[i][j] * p[i].Volatility * p[j].Volatility
        );
        var shock = Vector<double>.Build.Dense(4, v => now[v] - p[v].Mean - (p[v].Persistence * (last[v] - p[v].Mean)));
        var scale = Math.Sqrt(Math.Pow(2 * Math.PI, 4) * covariance.Determinant());
        return Math.Exp(-shock * covariance.Solve(shock) / 2) / scale;
    }

    /// <summary>Every sequence of regimes, given the chance that the first quarter is turbulent.</summary>
    private static IEnumerable<RegimePath> RegimePaths(RegimeSwitchingModel model, int quarters, double first)
    {
        for (var bits = 0; bits < 1 << quarters; bits++)
        {
            Regime RegimeIn(int t) => ((bits >> t) & 1) == 1 ? model.Turbulent : model.Calm;
            Regime[] regimes = [.. Enumerable.Range(0, quarters).Select(RegimeIn)];
            var chance = regimes[0] == model.Turbulent ? first : 1 - first;
            foreach (var (from, to) in regimes.Zip(regimes.Skip(1)))
            {
                chance *= from == to ? 1 - from.ExitProbability : from.ExitProbability;
            }

            yield return new(regimes, chance);
        }
    }

    // Given the regimes, a weighted sum of a variable's four quarters is linear in their shocks, and so normal.
    private static IEnumerable<NormalYear> Years(RegimeSwitchingModel model, int variable, Func<int, int> weight)
    {
        var before = model.StartingState.TurbulentProbability!.Value;
        foreach (var (regimes, chance) in RegimePaths(model, 4, (before * (1 - 0.509)) + ((1 - before) * 0.151)))
        {
            var mean = Sum(regimes, shockedQuarter: null);
            var variance = Enumerable.Range(0, 4).Sum(quarter => Math.Pow(Sum(regimes, quarter) - mean, 2));
            yield return new(chance, mean, variance);
        }

        double Sum(Regime[] regimes, int? shockedQuarter)
        {
            var value = model.StartingState.LastQuarter![variable];
            var total = 0.0;
            foreach (var (quarter, regime) in regimes.Index())
            {
                var (mean, volatility, persistence) = regime.Processes[variable];
                value = mean + (persistence * (value - mean)) + (quarter == shockedQuarter ? volatility : 0);
                total += weight(quarter) * value;
            }

            return total;
        }
    }

    private sealed record RegimePath(Regime[] Regimes, double Chance);

    private sealed record NormalYear(double Chance, double Mean, double Variance);
}
