using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Papers;

/// <summary>
/// The assumptions of the SUPA case study. The defaults are the plain fit: the paper's, or our choice where it is
/// silent.
/// </summary>
public sealed record SupaAssumptions
{
    private const double EqualWeightsShare = 0.4;
    private const double SolvedShare = 0.55;

    // Null until it is set, since null is itself a setting.
    private readonly GivenShare? growthShare;

    /// <summary>The assumptions of the paper's notebook and of <c>audit</c>: <see cref="SupaReading.Paper"/>.</summary>
    public static SupaAssumptions PaperReading { get; } = new() { Reading = SupaReading.Paper };

    /// <summary>
    /// A reading that fits the paper about as well. It keeps changes 1 to 4 and Table 5's return as printed, and solves
    /// for the whole mix.
    /// </summary>
    public static SupaAssumptions RivalReading { get; } =
        new()
        {
            Reading = SupaReading.Paper with { AveragesLogReturns = false, SolvedMix = false },
            GrowthShare = null,
            Member = Member.Graduate with
            {
                Investment = AssetMix.Of(
                    australianShares: 0.15,
                    internationalShares: 0.35,
                    australianBonds: 0.2,
                    internationalBonds: 0.15,
                    cash: 0.15
                ),
            },
        };

    /// <summary>Which of the changes to the plain fit are made. By default, none.</summary>
    public SupaReading Reading
    {
        get;
        init => field = Guard.NotNull(value);
    } = SupaReading.Plain;

    /// <summary>Simulated lifetimes. The paper ran 10,000; more make our own error small beside its.</summary>
    public int Paths { get; init; } = 100_000;

    /// <summary>The random seed.</summary>
    public int Seed { get; init; } = 2014;

    /// <summary>
    /// The calibration years. The paper says 1993-2013. Of 216 windows and conventions tried, 1997-2013 best gives the
    /// historical moments of its Table 3.
    /// </summary>
    public Years Window { get; init; } = SupaCalibration.Window;

    /// <summary>Whether shocks are correlated as the residuals are. The paper's are independent.</summary>
    public bool CorrelatedShocks { get; init; }

    /// <summary>
    /// A calibration to use just as it is, such as <see cref="Calibrations.SupaToday"/>. By default the study fits its
    /// own, by <see cref="Window"/>, <see cref="CorrelatedShocks"/> and the reading's estimators.
    /// </summary>
    public SupaModel? Economy { get; init; }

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
    /// The share in Australian and international shares, or null to keep the member's own mix. The paper gives none.
    /// Unless it is set, it is 0.4, which is equal weights, or 0.55 with <see cref="SupaReading.SolvedMix"/>.
    /// </summary>
    public double? GrowthShare
    {
        get => growthShare is { } given ? given.Share : UsualShare;
        init => growthShare = new(value);
    }

    /// <summary>
    /// Whose mortality is used. The paper does not say. Males come nearer its chance of ruin on the paper's reading,
    /// and females on the plain fit.
    /// </summary>
    public Sex Sex { get; init; } = Sex.Male;

    /// <summary>Whether these are the plain fit or the paper's reading, unchanged. No others get verdicts.</summary>
    internal bool HaveVerdicts => AreTheAudits || WithZeroTaxesUnset() == new SupaAssumptions();

    internal bool AreTheAudits => WithZeroTaxesUnset() == PaperReading;

    private double UsualShare => Reading.SolvedMix ? SolvedShare : EqualWeightsShare;

    /// <summary>Whether every assumption is the same, be it set or left at its default.</summary>
    public bool Equals(SupaAssumptions? other) =>
        other is not null && Setting.Properties(this).SequenceEqual(Setting.Properties(other));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Reading, Paths, Seed, Window, Member, GrowthShare, Sex);

    /// <summary>With no rules, an unset tax is a tax of zero.</summary>
    internal SupaAssumptions WithZeroTaxesUnset()
    {
        static double? Unset(double? tax) => tax == 0 ? null : tax;
        var member = Member with
        {
            ContributionsTax = Unset(Member.ContributionsTax),
            EarningsTax = Unset(Member.EarningsTax),
        };
        return this with { Member = member };
    }

    private readonly record struct GivenShare(double? Share);
}
