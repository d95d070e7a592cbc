using Supa.Economy;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Projects a member's savings and spending through simulated economies and lifetimes.</summary>
public static class Projection
{
    /// <summary>Runs a projection. Runs with the same seed meet the same economies and die at the same ages.</summary>
    public static Outcome Run(Member member, IEconomy economy, IMortality mortality, int paths = 10_000, int seed = 1) =>
        Run(member, economy, mortality, new RunOptions(paths, seed));

    /// <summary>Runs a projection, with control over threads, progress and cancellation.</summary>
    public static Outcome Run(Member member, IEconomy economy, IMortality mortality, RunOptions options) => new(new(member, economy, mortality), options);
}
