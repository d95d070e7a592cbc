using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// A loan under the Home Equity Access Scheme, which tops up the Age Pension and is repaid from the estate.
/// </summary>
/// <remarks>
/// Under a spending target the household borrows only what its super and savings cannot pay. Under any other drawdown
/// it borrows all that it may, and spends it.
/// </remarks>
/// <param name="HomeValue">The home that secures it, in the first year's dollars.</param>
public sealed record HomeLoan(double HomeValue) : IHasSettings
{
    /// <summary>
    /// The member's age before which nothing is borrowed. Nobody borrows before their own pension age.
    /// </summary>
    public int FromAge { get; init; }

    /// <summary>How the home's value grows. By default, with prices.</summary>
    public Indexation Indexation
    {
        get;
        init => field = Guard.NotNull(value);
    } = Indexation.Prices;

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            new(nameof(HomeValue), HomeValue),
            new(nameof(FromAge), FromAge),
            new(nameof(Indexation), Indexation.InFull()),
        ];
}
