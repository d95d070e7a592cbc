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
        return Outcome.Of(new(household, economy, mortality), options);
    }

    /// <summary>
    /// Runs many households on the same scenarios, which are simulated once. Each outcome is, to the bit, what
    /// <c>Run</c> would give.
    /// </summary>
    /// <inheritdoc cref="Run(Household, IEconomy, IMortality?, int, int)" path="/exception"/>
    public static IReadOnlyList<Outcome> RunAll(
        IEnumerable<Household> households,
        IEconomy economy,
        IMortality? mortality = null,
        int paths = 10_000,
        int seed = 1
    ) => RunAll(households, economy, mortality, new RunOptions(paths, seed));

    /// <summary>Runs many households, with control over threads, progress and cancellation.</summary>
    /// <inheritdoc cref="Run(Household, IEconomy, IMortality?, int, int)" path="/exception"/>
    public static IReadOnlyList<Outcome> RunAll(
        IEnumerable<Household> households,
        IEconomy economy,
        IMortality? mortality,
        RunOptions options
    )
    {
        var variants = Frozen.List(households);
        Guard.NotNull(economy);
        Guard.NotNull(options);
        Guard.Require(variants.Count > 0, $"There are no households to project. Give at least one.");
        var plans = variants.Select(household => new LifecyclePlan(household, economy, mortality));
        return Frozen.List(Outcome.Together([.. plans.Select(plan => (plan, options))]));
    }

    /// <summary>
    /// Runs a projection for its means alone, on paths in mirrored pairs, for smaller standard errors.
    /// </summary>
    /// <exception cref="InputException">The paths are odd or under 4, or <c>Run</c> would refuse.</exception>
    public static MirroredMeans RunMirrored(
        Household household,
        IEconomy economy,
        IMortality? mortality = null,
        int paths = 10_000,
        int seed = 1
    )
    {
        Guard.NotNull(household);
        Guard.NotNull(economy);
        return new(new(household, economy, mortality), new(paths, seed));
    }
}
