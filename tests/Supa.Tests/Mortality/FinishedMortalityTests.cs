using Supa.Data;
using Supa.Finance;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Tests;

/// <summary>A model or result is a value: nothing that its maker does later can change it.</summary>
public class FinishedMortalityTests
{
    private static readonly CohortAnnuity Annuity = new(65, 2010, InterestRate.Effective(0.04));

    [Fact]
    public void Cancelling_stops_a_run_but_not_a_later_look_at_its_paths()
    {
        using var stop = new CancellationTokenSource();
        var progress = new Reports();
        var options = new RunOptions(300, 1) { Cancellation = stop.Token, Progress = progress };
        var outcome = Annuity.Simulate(Calibrations.LongevityForecast, options);
        var reportsInRun = progress.Count;

        stop.Cancel();

        Assert.Equal(outcome.Expectancy.Mean.Value, outcome.Survival.Means().Skip(1).Sum(), 1e-10);
        Assert.Equal((2, 2), (reportsInRun, progress.Count));
        Assert.Equal(new RunOptions(300, 1), outcome.Options);
        Assert.ThrowsAny<OperationCanceledException>(() => Annuity.Simulate(outcome.Mortality, options));
    }

    [Fact]
    public void An_annuity_outcome_outlives_changes_to_your_own_mortality_and_discount()
    {
        var own = new OwnBasis();
        var outcome = (Annuity with { Discount = own }).Simulate(own, paths: 10);
        string Figures() => $"{outcome.ToTable()}{AnnuityOutcome.Compare("Own", ("Own", outcome))}";
        var before = Figures();

        own.Level = 0.2;

        Assert.Equal(before, Figures());
        Assert.Equal("0.1", outcome.Record.Assumptions["Mortality.Level"]);
        Expect.Refusal(() => outcome.Survival, "cannot be replayed");
    }

    [Fact]
    public void No_list_that_is_handed_out_can_be_edited()
    {
        var leeCarter = LeeCarter.Fit(Surfaces.Small);
        var fit = MortalityModel.M3.Fit(Surfaces.Small);
        var forecast = fit.Forecast(new() { JumpOff = JumpOff.Observed });
        var bootstrap = ParameterBootstrap.Run(fit, refits: 2);
        var pool = ShockPool.Of(fit, Surfaces.Small.Years);

        AssertFrozen(leeCarter.AgeLevel, leeCarter.AgeResponse, leeCarter.PeriodIndex, fit.Parameters.AgeLevel);
        AssertFrozen(fit.Parameters.CohortTerm!.Index, fit.Parameters.PeriodTerms[0].AgeResponse, pool.Runs[0]);
        AssertFrozen(forecast.JumpOffShifts!, forecast.Walk.Drift, forecast.Walk.Covariance[0]);
        AssertFrozen(forecast.Cohorts!.Coefficients);
        AssertFrozen(forecast.Warnings, fit.Forecast().Warnings, bootstrap.Warnings, pool.Warnings);
        AssertFrozen(fit.Starts, bootstrap.Refits);
        AssertFrozen(bootstrap.Forecast().Refits);
        AssertFrozen(MortalityModel.M6.Constraints);
    }

    [Fact]
    public void A_pool_copies_each_of_its_runs()
    {
        double[] run = [0.1, -0.1];
        var pool = new ShockPool("Own", [run], [], []);

        run[0] = 5;

        Assert.Equal([0.1, -0.1], pool.Runs[0]);
    }

    [Fact]
    public void A_missing_argument_or_item_is_named()
    {
        var table = LifeTable.FromDeathProbabilities("Own", 65, [0.1, 1]);
        Expect.Refusal(() => MortalityModel.M1.Fit(null!), "'surface' is null");
        Expect.Refusal(() => MortalityModel.Named(null!), "'name' is null");
        Expect.Refusal(() => MortalityBacktest.Of(null!, Surfaces.Small, lastFitted: 1990), "'model' is null");
        Expect.Refusal(() => table.Improved(null!, 2010), "'scale' is null");
        Expect.Refusal(() => table.Overlay(null!, 2010), "'shocks' is null");
        Expect.Refusal(() => LifeTables.Read(null!), "'path' is null");
        Expect.Refusal(() => MortalityModel.M1 with { PeriodTerms = [null!] }, "An item of 'PeriodTerms'");
        Expect.Refusal(() => MortalityFit.Compare([null!]), "An item of 'fits'");
        Expect.Refusal(() => AnnuityOutcome.Compare("Title", ("Name", null!)), "An item of 'outcomes'");
    }

    [Fact]
    public void Nulls_that_meant_none_in_release_1_still_do()
    {
        Assert.Empty(new ShockPool(
                "Own",
                [
                    [0.1, -0.1],
                ],
                null,
                []
            ).Bootstrap().Sources);
        Assert.Equal(new ForecastOptions(), new ForecastOptions { Cohorts = null });
    }

    private static void AssertFrozen<T>(params IReadOnlyList<T>[] lists) =>
        Assert.All(lists, list => Assert.Throws<NotSupportedException>(() => ((IList<T>)list)[0] = list[0]));

    private sealed class Reports : IProgress<double>
    {
        private int count;

        public int Count => count;

        public void Report(double value) => Interlocked.Increment(ref count);
    }

    private sealed class OwnBasis : IMortalityForecast, IDiscount
    {
        public double Level { get; set; } = 0.1;

        public string Name => Invariant($"Own at {Level}");

        public Ages CoveredAges => Ages.From(65, 70);

        public double DeathProbability(int age, int year) => age == 70 ? 1 : Level;

        public double Discount(double term) => Math.Pow(1 - Level, term);

        public MortalityPaths Start(PathBlock block, int age, int year) => new CentralPaths(block, this, age, year);
    }
}
