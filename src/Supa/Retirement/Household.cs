using System.Diagnostics.CodeAnalysis;

namespace Supa.Retirement;

/// <summary>A person or a couple, with their savings, their spending plan and the rules that they live under.</summary>
/// <param name="Member">
/// The person whose age is the projection's clock, and whose retirement begins the household's.
/// </param>
public sealed record Household(Member Member)
{
    private static readonly AssetMix AllCash = AssetMix.Of(cash: 1);

    /// <summary>The person whose age is the projection's clock, and whose retirement begins the household's.</summary>
    public Member Member
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Member);

    /// <summary>A partner. At the first death the survivor inherits the super and moves to the single rates.</summary>
    public Member? Partner { get; init; }

    /// <summary>The Age Pension, tax and super rules, or null for none of them.</summary>
    public RuleSet? Rules { get; init; }

    /// <summary>Whether they own their home, which sets the assets limit. Housing costs are not modelled.</summary>
    public bool OwnsHome { get; init; } = true;

    /// <summary>
    /// Savings outside super at the start, in dollars. They are deemed, and their earnings are taxed as income.
    /// </summary>
    public double Savings { get; init; }

    /// <summary>The share of salaries added to those savings.</summary>
    public double SavingRate { get; init; }

    /// <summary>How those savings are invested. By default, or if set to null, in cash.</summary>
    [AllowNull]
    public AssetMix SavingsMix
    {
        get;
        init => field = value ?? AllCash;
    } = AllCash;

    /// <summary>
    /// Dollars of assets that count only in the assets test, such as a car. They keep their real value and are never
    /// spent.
    /// </summary>
    public double OtherAssets { get; init; }

    /// <summary>How much is drawn in retirement.</summary>
    public Drawdown Drawdown
    {
        get;
        init => field = Guard.NotNull(value);
    } = Drawdown.FixedWithdrawal;

    /// <summary>
    /// Whether a rise in the guarantee lowers wage growth so that the cost to employers is unchanged, as Treasury
    /// assumes.
    /// </summary>
    public bool GuaranteeComesFromWages { get; init; } = true;

    internal Member[] Members => Partner is null ? [Member] : [Member, Partner];

    /// <summary>A person by themselves, under no rules.</summary>
    public static implicit operator Household(Member member) => new(Guard.NotNull(member));

    internal void Validate()
    {
        Member.Validated();
        Partner?.Validated();
        Guard.Require(
            Partner is null || Partner.StartYear == Member.StartYear,
            $"The partners start in {Member.StartYear} and {Partner?.StartYear}. Give both the same starting year."
        );
        Guard.NotNegative(Savings, "The savings outside super");
        Guard.NotNegative(OtherAssets, "The other assets");
        Guard.Fraction(SavingRate, "The saving rate");
        Guard.Require(
            Rules is not null || Drawdown.Kind is not (DrawdownKind.Minimum or DrawdownKind.Midway),
            $"The minimum and midway drawdowns come from a rule set. Give the household one."
        );
    }
}
