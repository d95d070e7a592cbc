using Supa.Data;
using Supa.Economy;
using Supa.Simulation;

namespace Supa.Tests;

public class ScenariosTests
{
    // Each year's return is an independent normal draw, so the errors are those of a normal sample of 8,000.
    [Fact]
    public void Pooled_moments_have_the_errors_of_their_sample()
    {
        var (mean, deviation) = new OwnEconomy().Simulate(years: 4, paths: 2000).Moments(Series.Cash);

        Expect.WithinError(0.05, mean);
        Expect.WithinError(0.01, deviation);
        Assert.Equal(1, mean.StandardError / (0.01 / Math.Sqrt(8000)), 0.1);
        Assert.Equal(1, deviation.StandardError / (0.01 / Math.Sqrt(2 * 8000)), 0.1);
    }

    [Fact]
    public void A_user_s_economy_that_has_changed_is_refused_even_under_a_stress()
    {
        var own = new OwnEconomy();
        var scenarios = own.WithFixed((Series.PriceInflation, 0.02)).WithInflation(1, 1, 0.1).Simulate(3, 300);
        var first = scenarios.Fan(Series.Cash).Means();
        Assert.Equal(first, scenarios.Fan(Series.Cash).Means());

        own.FirstYearMean = 0.06;

        Expect.Refusal(() => scenarios.Fan(Series.Cash), "cannot be replayed");
        Expect.Refusal(() => scenarios.Moments(Series.Cash), "cannot be replayed");
        Assert.Equal("0.05", scenarios.Record.Assumptions["Economy.FirstYearMean"]);
    }

    [Fact]
    public void A_fan_and_the_moments_agree_when_a_run_is_larger_than_a_fan()
    {
        var scenarios = new OwnEconomy().Simulate(years: 1, paths: 100_300);

        var before = scenarios.Fan(Series.Cash).At(1);
        Expect.WithinError(0.05, scenarios.Moments(Series.Cash).Mean);

        Assert.Equal(100_000, before.Count);
        Assert.Equal(before.Mean, scenarios.Fan(Series.Cash).At(1).Mean);
    }

    [Fact]
    public void A_token_stops_a_run_but_not_a_later_look_at_a_finished_one()
    {
        using var stop = new CancellationTokenSource();
        var options = new RunOptions(300, 1) { Cancellation = stop.Token };
        var unstarted = Calibrations.Supa.Simulate(2, options);
        var finished = Calibrations.Supa.Simulate(2, options);
        var means = finished.Fan(Series.Cash).Means();

        stop.Cancel();

        Assert.Throws<OperationCanceledException>(() => unstarted.Fan(Series.Cash));
        Assert.Equal(means, finished.Fan(Series.Cash).Means());
        Assert.Equal(means.Average(), finished.Moments(Series.Cash).Mean.Value, 1e-12);
    }

    [Fact]
    public void A_later_run_can_still_be_stopped_while_it_is_under_way()
    {
        using var stop = new CancellationTokenSource();
        var own = new OwnEconomy();
        var scenarios = own.Simulate(1, new RunOptions(1000, 1) { Threads = 1, Cancellation = stop.Token });
        _ = scenarios.Fan(Series.Cash);

        own.OnStart = stop.Cancel;

        Assert.Throws<OperationCanceledException>(() => scenarios.Moments(Series.Cash));
    }

    private sealed class OwnEconomy : IEconomy
    {
        public double FirstYearMean { get; set; } = 0.05;

        public Action? OnStart { get; set; }

        public string Name => "own";

        public IReadOnlyList<Series> Supplies => [Series.Cash];

        public EconomyPaths Start(PathBlock block)
        {
            OnStart?.Invoke();
            return new Paths(block, this);
        }

        private sealed class Paths(PathBlock block, OwnEconomy economy) : EconomyPaths(block, economy.Supplies)
        {
            private readonly RandomDraws random = block.Random(Stream);
            private double mean = economy.FirstYearMean;

            public override void Advance()
            {
                random.NextNormal(this[Series.Cash]);
                foreach (ref var value in this[Series.Cash].Span)
                {
                    value = mean + (0.01 * value);
                }

                mean = 0.05;
            }
        }
    }
}
