using Supa.Economy;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// Projects a member's or a household's savings and spending through simulated economies and lifetimes.
/// </summary>
/// <remarks>
/// A fund follows Sneddon, Zhu and O'Hare, Table 5: F(t) = F(t − 1) + C(t) − W(t) + I(t), for contributions C,
/// withdrawals W and investment income I.
/// </remarks>
public static class Projection
{
    /// <summary>Runs a projection. Runs with the same seed meet the same economies and die at the same ages.</summary>
    /// <param name="household">A household, or a <see cref="Member"/> by themselves.</param>
    /// <param name="economy">Any economy that supplies the series needed.</param>
    /// <param name="mortality">For each member who has neither their own mortality nor a set age at death.</param>
    /// <param name="paths">The number of paths.</param>
    /// <param name="seed">The random seed.</param>
    /// <exception cref="InputException">
    /// A value of the household is out of range, it starts outside its rules, a member has no mortality, or the economy
    /// lacks a series that is needed.
    /// </exception>
    public static Outcome Run(
        Household household,
        IEconomy economy,
        IMortality? mortality = null,
        int paths = 10_000,
        int seed = 1
    ) => Run(household, economy, mortality, new RunOptions(paths, seed));

    /// <summary>Runs a projection, with control over threads, progress and cancellation.</summary>
    /// <exception cref="InputException">
    /// A value of the household is out of range, it starts outside its rules, a member has no mortality, or the economy
    /// lacks a series that is needed.
    /// </exception>
    public static Outcome Run(Household household, IEconomy economy, IMortality? mortality, RunOptions options)
    {
        Guard.NotNull(household);
        Guard.NotNull(economy);
        Guard.NotNull(options);
        return new(new LifecyclePlan(household, economy, mortality), options);
    }
}
