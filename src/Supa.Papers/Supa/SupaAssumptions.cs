using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Papers;

/// <summary>
/// The assumptions of the SUPA case study. The defaults are the paper's, or our reading where it is silent.
/// </summary>
public sealed record SupaAssumptions
{
    /// <summary>Simulated lifetimes. The paper ran 10,000; more make our own error small beside its.</summary>
    public int Paths { get; init; } = 100_000;

    /// <summary>The random seed.</summary>
    public int Seed { get; init; } = 2014;

    /// <summary>
    /// The calibration years. The paper says 1993-2013, but only 1997-2013 gives the historical moments of its Table 3.
    /// </summary>
    public Years Window { get; init; } = SupaCalibration.Window;

    /// <summary>Whether shocks are correlated as the residuals are. The paper's are independent.</summary>
    public bool CorrelatedShocks { get; init; }

    /// <summary>
    /// The member. The study sets the contribution rate to each of Table 6's schedules in turn, and the asset mix from
    /// <see cref="GrowthShare"/>. Its tables warn when that replaces a setting of yours.
    /// </summary>
    public Member Member
    {
        get;
        init => field = Guard.NotNull(value);
    } = Member.Graduate;

    /// <summary>
    /// The share in Australian and international shares, or null to keep the member's own mix. The paper gives none;
    /// 0.4 is equal weights.
    /// </summary>
    public double? GrowthShare { get; init; } = 0.4;

    /// <summary>Whose mortality is used. The paper does not say; males come closest to its results.</summary>
    public Sex Sex { get; init; } = Sex.Male;
}
