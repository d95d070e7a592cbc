using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>The member's returns after tax and the percentage fee, up to retirement, or for life if the member starts retired.</summary>
public sealed class InvestmentReturns
{
    internal InvestmentReturns(LifecyclePlan plan, RunOptions options)
    {
        var years = plan.YearsToRetirement > 0 ? plan.YearsToRetirement : plan.Years;
        double[] negative = options.NewResults(), real = options.NewResults();
        BlockRunner.Run(options, block =>
        {
            var life = new Lifecycle(block, plan);
            PathValues losses = block.NewValues(), growth = block.NewValues(1);
            for (var year = 0; year < years; year++)
            {
                life.Advance();
                Tally(life.Accounts[0].Return, losses, growth);
            }

            for (var path = 0; path < block.Count; path++)
            {
                negative[block.First + path] = losses[path] / years;
                real[block.First + path] = Math.Pow(growth[path] / life.Indexes.Prices[path], 1.0 / years) - 1;
            }
        });
        NegativeYearProbability = new Distribution("Share of years with a negative return", negative).Mean;
        RealReturn = new("Compound real return, a year", real, Formats.Percent2);
    }

    /// <summary>The chance that a year's return is negative.</summary>
    public Estimate NegativeYearProbability { get; }

    /// <summary>The compound yearly return above inflation.</summary>
    public Distribution RealReturn { get; }

    /// <summary>The chance of meeting an objective of inflation plus <paramref name="margin"/> a year.</summary>
    public Estimate ObjectiveProbability(double margin)
    {
        Guard.Rate(margin, -0.5, 0.5, "The return objective");
        return RealReturn.Probability(value => value >= margin);
    }

    [System.Runtime.CompilerServices.MethodImpl(Simd.Hot)]
    private static void Tally(PathValues returns, PathValues losses, PathValues growth)
    {
        for (var i = 0; i < returns.Lanes.Length; i++)
        {
            losses.Lanes[i] += System.Runtime.Intrinsics.Vector512.LessThan(returns.Lanes[i], Lanes.Zero) & Lanes.One;
            growth.Lanes[i] *= Lanes.One + returns.Lanes[i];
        }
    }
}
