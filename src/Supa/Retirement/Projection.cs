using Supa.Economy;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Projects a member's or a household's savings and spending through simulated economies and lifetimes.</summary>
public static class Projection
{
    /// <summary>Runs a projection. Runs with the same seed meet the same economies and die at the same ages.</summary>
    /// <param name="household">A household, or a <see cref="Member"/> by themselves.</param>
    /// <param name="economy">Any economy that supplies the series needed.</param>
    /// <param name="mortality">For each member who has neither their own mortality nor a set age at death.</param>
    /// <param name="paths">The number of paths.</param>
    /// <param name="seed">The random seed.</param>
    public static Outcome Run(Household household, IEconomy economy, IMortality? mortality = null, int paths = 10_000, int seed = 1) =>
        Run(household, economy, mortality, new RunOptions(paths, seed));

    /// <summary>Runs a projection, with control over threads, progress and cancellation.</summary>
    public static Outcome Run(Household household, IEconomy economy, IMortality? mortality, RunOptions options) => new(new(household, economy, mortality), options);
}
