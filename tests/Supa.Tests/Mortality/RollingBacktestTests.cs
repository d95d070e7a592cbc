using MathNet.Numerics.Statistics;
using Supa.Data;
using Supa.Finance;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Tests;

public sealed class RollingBacktestTests
{
    private static readonly RollingOptions Short = new()
    {
        Window = 10,
        Horizon = 4,
        Step = 3,
    };

    // So many lives that Poisson noise is nothing beside the errors of the tables below.
    private static readonly MortalitySurface Level = new(
        "Level",
        Ages.From(60, 62),
        Surfaces.Small.Years,
        (_, _) => 1e14 * Hazards.FromProbability(0.01),
        (_, _) => 1e14
    );

    [Fact]
    public void No_fit_sees_the_years_on_which_it_is_scored()
    {
        List<Years> seen = [];
        var method = ForecastMethod.Of("Spy", past =>
        {
            seen.Add(past.Years);
            return Flat(0.01);
        });
        Years[] Seen(RollingOptions options)
        {
            seen.Clear();
            RollingBacktest.Run(Level, [method], options, new RunOptions(100, 1) { Threads = 1 }).Forecast();
            return [.. seen];
        }

        Assert.Equal("1980-1989 1983-1992 1986-1995 1990-1999", string.Join(' ', Seen(Short)));
        Assert.Equal(
            "1980-1989 1980-1992 1980-1995 1980-1999",
            string.Join(' ', Seen(Short with { Expanding = true }))
        );
    }

    [Theory]
    [InlineData(Weighting.Intervals, 0.9)]
    [InlineData(Weighting.Points, 0.9)]
    [InlineData(Weighting.Equal, 0.5)]
    public void Known_errors_give_their_scores_and_weights(Weighting weighting, double weight)
    {
        var backtest = RollingBacktest.Run(
            Level,
            [Off(0.1), Off(-0.3)],
            Short with
            {
                Weighting = weighting,
            },
            paths: 1000
        );

        // A point forecast's interval has no width, and a miss counts 20 times at the 90% level.
        Assert.Equal(0.1, backtest.Scores[0].Bias, 1e-6);
        Assert.Equal(0.3, backtest.Scores[1].Ahead(4).RootMeanSquareError, 1e-6);
        Assert.Equal(2, backtest.Scores[0].IntervalScore, 1e-4);
        Assert.Equal(0, backtest.Scores[0].Coverage);
        Assert.Equal(weight, backtest.Weights[0], 1e-4);
        Assert.Equal(backtest.Weights, backtest.Forecast().Weights);

        // Their mixture spans the truth, with an interval from one to the other.
        Assert.Equal(1, backtest.Combined.Coverage);
        Assert.Equal(0.4, backtest.Combined.IntervalScore, 1e-4);
    }

    [Fact]
    public void The_combination_is_scored_without_hindsight()
    {
        // With hindsight the far one would have almost no weight, and the interval no width. In the first window it has
        // half.
        var backtest = RollingBacktest.Run(Level, [Off(0.001), Off(-0.3)], Short, paths: 1000);

        Assert.True(backtest.Weights[1] < 1e-4);
        Assert.Equal(1.0 / 3, backtest.Combined.Coverage, 1e-12);
    }

    [Fact]
    public void A_window_s_scores_are_those_of_a_single_back_test_on_any_number_of_threads()
    {
        var options = new RollingOptions { Window = 15, Horizon = 5 };
        ForecastMethod[] methods =
        [
            ForecastMethod.Of(MortalityModel.M1),
            ForecastMethod.Of(CoherentModel.LiLee, [Surfaces.Heavier]),
        ];
        RollingBacktest Run(int threads) =>
            RollingBacktest.Run(Surfaces.Small, methods, options, new RunOptions(300, 7) { Threads = threads });

        var single = MortalityBacktest.Of(MortalityModel.M1, Surfaces.Small, lastFitted: 1994, paths: 300, seed: 7);

        Assert.Equal(single.CoverageWithNoise, Run(1).Scores[0].Coverage, 1e-12);
        Assert.Equal(Run(1).ToTable().ToString(), Run(3).ToTable().ToString());
        Assert.Equal(2, Run(2).Forecast().Reopened().Members.Count);
    }

    [Fact]
    public void A_method_that_fails_is_reported_and_has_no_weight()
    {
        var stuck = ForecastMethod.Of(MortalityModel.M1 with { IterationLimit = 1 });
        var lateFailure = ForecastMethod.Of("Late", past => past.Years.Last == 1999 ? Flat(2) : Flat(0.02));

        var backtest = RollingBacktest.Run(Surfaces.Small, [stuck, lateFailure, Off(0)], Short, paths: 100);

        Assert.Equal((0, 0.0), (backtest.Scores[0].Windows, backtest.Weights[0]));
        Assert.Matches("M1 gave no forecast from 1980-1989, .* did not converge", backtest.Warnings[0]);
        Assert.Contains(backtest.Forecast().Warnings, warning =>
            warning.StartsWith("Late gave no forecast from 1990-1999", StringComparison.Ordinal)
        );
        Assert.Equal([1], backtest.Forecast().Weights);
        Expect.Refusal(() => RollingBacktest.Run(Surfaces.Small, [stuck], Short), "No method", "did not converge");
        Expect.Refusal(() => RollingBacktest.Run(Surfaces.Small, options: new() { Window = 18 }), "20 years, too few");
        Expect.Refusal(() => RollingBacktest.Run(Surfaces.Small, []), "no method");
    }

    [Fact]
    public void Each_path_follows_one_member_so_model_risk_reaches_annuities_and_ruin()
    {
        var heavy = Calibrations.LeeCarter(Sex.Male);
        var light = Calibrations.MortalityToday(Sex.Female);
        var combined = new CombinedMortality([heavy, light], [0.3, 0.7]).Reopened();
        var annuity = new CohortAnnuity(67, 2026, InterestRate.Effective(0.04));
        var member = Households.Retiree with { DiesAt = null, Balance = 600_000, Withdrawal = 45_000 };
        IReadOnlyList<double> Values(IMortalityForecast mortality) =>
            annuity.Simulate(mortality, paths: 1024).Value.Values;
        IReadOnlyList<double> Ruin(IMortality mortality) =>
            Projection.Run(member, Calibrations.Supa, mortality, paths: 1024).YearsInRuin.Values;

        bool[] isHeavy = [.. Values(combined).Zip(Values(heavy), (mixed, own) => mixed == own)];
        IEnumerable<double> Chosen(IReadOnlyList<double> ofHeavy, IReadOnlyList<double> ofLight) =>
            isHeavy.Select((chosen, path) => chosen ? ofHeavy[path] : ofLight[path]);

        Assert.Equal(0.3, isHeavy.Average(chosen => chosen ? 1 : 0), 4 * Math.Sqrt(0.21 / 1024));
        Assert.Equal(Chosen(Values(heavy), Values(light)), Values(combined));
        Assert.Equal(Chosen(Ruin(heavy), Ruin(light)), Ruin(combined));
        Assert.NotEqual(Ruin(light), Ruin(combined));

        // The choice of member must not depend on the first shock to the trend, or on its size.
        var shocks = Array.ConvertAll(heavy.LogRates(67, 2012, 1024), rate => rate - Math.Log(heavy.Rate(67, 2012)));
        var choices = Array.ConvertAll(isHeavy, chosen => chosen ? 1.0 : 0);
        Assert.Equal(0, Correlation.Pearson(choices, shocks), 4 / Math.Sqrt(1024));
        Assert.Equal(0, Correlation.Pearson(choices, shocks.Select(Math.Abs)), 4 / Math.Sqrt(1024));
        Assert.Equal(
            (0.3 * heavy.DeathProbability(80, 2040)) + (0.7 * light.DeathProbability(80, 2040)),
            combined.DeathProbability(80, 2040),
            1e-15
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_combination_within_another_keeps_its_weights(bool isWrapped)
    {
        var inner = new CombinedMortality([Flat(0.01), Flat(0.02)], [0.5, 0.5]);
        IMortalityForecast member = isWrapped ? inner.Stressed(1) : inner;
        var outer = new CombinedMortality([member, Flat(0.04)], [0.5, 0.5]);

        var q = outer.SimulateAge(65, Years.From(2020, 2020), paths: 2048).At(2020);

        Expect.WithinError(0.25, q.Probability(value => Math.Abs(value - 0.02) < 1e-9));
        Expect.WithinError(outer.DeathProbability(65, 2020), q.Mean);
    }

    [Fact]
    public void A_bad_option_is_refused_and_is_no_method_s_failure()
    {
        RollingBacktest With(ForecastOptions options) =>
            RollingBacktest.Run(Surfaces.Small, ForecastMethod.All(options), Short, paths: 100);

        Expect.Refusal(() => With(new() { LookBack = 11 }), "look-back, in years");
        Expect.Refusal(() => With(new() { CohortLookBack = 25 }), "look-back, in cohorts");
        Expect.Refusal(() => With(new() { Periods = new(9, 1) }), "lags for the period indexes");
        Expect.Refusal(() => With(new() { Cohorts = new(1, 3) }), "differences for cohort effects");
    }

    [Theory]
    [InlineData(1981, false)]
    [InlineData(1991, true)]
    public void An_empty_cell_is_reported_in_whichever_window_it_falls(int emptyYear, bool isScored)
    {
        var surface = Level.With((age, year) => (age, year) == (61, emptyYear), deaths: 0, exposure: 0);

        var warnings = RollingBacktest.Run(surface, [Off(0)], Short, paths: 100).Warnings;

        Assert.Contains("Cells in 1980-1999 with no crude rate, which no fit can use: 1.", warnings);
        Assert.Equal(isScored, warnings.Contains("Cells in 1990-1993 with no crude rate, which are not scored: 1."));
    }

    [Fact]
    public void Members_must_have_weights_and_the_shortest_ends_them_all()
    {
        var combined = new CombinedMortality([Flat(0.01), Calibrations.LeeCarter(Sex.Male)], [0.5, 0.5]);

        Assert.Equal(Ages.From(60, 80), combined.CoveredAges);
        Assert.Equal(80, combined.SimulateLifetimes(70, 2020, paths: 200).Values.Max());
        Assert.Contains("ends at age 80", combined.Warnings[0], StringComparison.Ordinal);
        Expect.Refusal(() => new CombinedMortality([Flat(0.01)], [0.9]), "sum to 0.9");
        Expect.Refusal(() => new CombinedMortality([Flat(0.01)], [0.5, 0.5]), "one weight for each");
    }

    private static LifeTable Flat(double q) =>
        LifeTable.FromDeathProbabilities("Flat", 60, [.. Enumerable.Repeat(q, 20), 1]);

    private static ForecastMethod Off(double logError) =>
        ForecastMethod.Of(Invariant($"Off by {logError}"), _ => Flat(0.01 * Math.Exp(logError)));
}
