using static Supa.Retirement.RuleValues;

namespace Supa.Retirement;

/// <summary>
/// A single person's pension, means test and minimum drawdown, from figures of your own. There is no pension age,
/// rounding or minimum payment. Amounts are dollars or dollars a year, and whatever is not set is nil.
/// </summary>
/// <remarks>
/// The pension is the maximum less the larger of two cuts: the assets taper times the assets over their threshold, and
/// the income taper times the income over its free area. The balance is deemed to earn income.
/// </remarks>
public sealed record StylisedRules : ProblemRules
{
    /// <summary>The pension before the means test.</summary>
    public double MaximumPension { get; init; }

    /// <summary>The assets above which the pension is cut.</summary>
    public double AssetsThreshold { get; init; }

    /// <summary>
    /// The yearly pension lost for each dollar of assets above that: 0.078 for $3 a fortnight for $1,000.
    /// </summary>
    public double AssetsTaper { get; init; }

    /// <summary>The income above which the pension is cut.</summary>
    public double IncomeFreeArea { get; init; }

    /// <summary>The pension lost for each dollar of income above that.</summary>
    public double IncomeTaper { get; init; }

    /// <summary>The balance at which the upper deeming rate begins.</summary>
    public double DeemingThreshold { get; init; }

    /// <summary>The income deemed on each dollar below that.</summary>
    public double DeemingLowerRate { get; init; }

    /// <summary>The income deemed on each dollar above it.</summary>
    public double DeemingUpperRate { get; init; }

    /// <summary>The share of an annuity's payment that counts as income, and of its price as an asset.</summary>
    public double AnnuityAssessedShare { get; init; }

    /// <summary>The share of its price that counts from <see cref="AnnuityLateAge"/>.</summary>
    public double AnnuityLateAssessedShare { get; init; }

    /// <summary>The age from which the late share applies.</summary>
    public int AnnuityLateAge { get; init; }

    /// <summary>The rising ages from which each of the <see cref="MinimumRates"/> applies.</summary>
    public IReadOnlyList<int> MinimumFromAges
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List<int>([]);

    /// <summary>The shares of the opening balance that must be drawn.</summary>
    public IReadOnlyList<double> MinimumRates
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List<double>([]);

    // The law quotes its amounts by the fortnight, and its assets taper for each $1,000.
    internal override RuleTable TableIn(int startYear) =>
        RuleTable.Stylised(
            (Rule.BasicRateSingle, [MaximumPension / Fortnights]),
            (Rule.AssetsOwnerSingle, [AssetsThreshold]),
            (Rule.AssetsTaper, [AssetsTaper * 1000 / Fortnights]),
            (Rule.IncomeFreeAreaSingle, [IncomeFreeArea / Fortnights]),
            (Rule.IncomeTaper, [IncomeTaper]),
            (Rule.DeemingThresholdSingle, [DeemingThreshold]),
            (Rule.DeemingLowerRate, [DeemingLowerRate]),
            (Rule.DeemingUpperRate, [DeemingUpperRate]),
            (Rule.AnnuityAssessedShare, [AnnuityAssessedShare]),
            (Rule.AnnuityLateAssessedShare, [AnnuityLateAssessedShare]),
            (Rule.AnnuityThresholdAge, [AnnuityLateAge]),
            (Rule.MinimumDrawdownAges, [.. MinimumFromAges]),
            (Rule.MinimumDrawdownRates, [.. MinimumRates]),
            (Rule.MinimumDrawdownScale, [1])
        );
}
