using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Spending added at old ages, such as aged care.</summary>
/// <param name="FromAge">The age at which it begins.</param>
/// <param name="Amount">The yearly amount in the first year's dollars.</param>
public sealed record LateLifeCost(int FromAge, double Amount) : IHasSettings
{
    /// <summary>How the amount grows from the start of the projection. By default, with prices.</summary>
    public Indexation Indexation
    {
        get;
        init => field = Guard.NotNull(value);
    } = Indexation.Prices;

    IEnumerable<Setting> IHasSettings.Settings =>
        [new(nameof(FromAge), FromAge), new(nameof(Amount), Amount), new(nameof(Indexation), Indexation.InFull())];
}
