using System.Diagnostics.CodeAnalysis;

namespace Supa.Retirement;

/// <summary>A person or a couple, with their savings, their spending plan and the rules that they live under.</summary>
/// <param name="Member">
/// The person whose age is the projection's clock.
/// </param>
public sealed record Household(Member Member)
{
    // A partner who stops work before this age cannot draw on super, and so lives on the other's salary.
    private const int UsualAccessAge = 60;

    private static readonly AssetMix AllCash = AssetMix.Of(cash: 1);

    /// <summary>The person whose age is the projection's clock.</summary>
    public Member Member
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Member);

    /// <summary>A partner. At the first death the survivor inherits the super and moves to the single rates.</summary>
    public Member? Partner { get; init; }

    /// <summary>
    /// The member's age at which a couple retires: its spending target starts, and its balance at retirement is read.
    /// By default, that is once both have retired, or once one has who is 60, and someone widowed before then retires
    /// by their own age.
    /// </summary>
    public int? RetiresAt { get; init; }

    /// <summary>The Age Pension, tax and super rules, or null for none of them.</summary>
    public RuleSet? Rules { get; init; }

    /// <summary>Whether they own their home, which sets the assets limit.</summary>
    public bool OwnsHome { get; init; } = true;

    /// <summary>
    /// The yearly rent in the first year's dollars, which grows with prices and earns Rent Assistance. It is paid out
    /// of spending, so a spending target should include it.
    /// </summary>
    public double Rent { get; init; }

    /// <summary>A move to a cheaper home.</summary>
    public Downsizing? Downsizing { get; init; }

    /// <summary>A loan against the home.</summary>
    public HomeLoan? HomeLoan { get; init; }

    /// <summary>Who gets the super left at the last death. By default, someone who pays no tax on it.</summary>
    public Heir Heir { get; init; }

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
    /// Whether money beyond the spending target or withdrawal, as when the legal minimum is more, joins the savings at
    /// the end of the year. If false it is spent. If null it is spent, with a warning.
    /// </summary>
    public bool? SavesSurplus { get; init; }

    /// <summary>
    /// Whether a rise in the guarantee lowers wage growth so that the cost to employers is unchanged, as Treasury
    /// assumes.
    /// </summary>
    public bool GuaranteeComesFromWages { get; init; } = true;

    internal Member[] Members => Partner is null ? [Member] : [Member, Partner];

    internal int YearsToLastAge => Members.Max(member => member.LastAge - member.Age);

    internal int YearsToRetirement
    {
        get
        {
            var living = Array.FindAll(Members, member => member.LastAge > member.RetirementAge);
            var retirees = living.Length > 0 ? living : Members;
            var untilAllRetire = retirees.Max(member => member.RetirementAge - member.Age);
            var untilOneCanDraw = retirees.Min(member => Math.Max(member.RetirementAge, UsualAccessAge) - member.Age);
            return RetiresAt - Member.Age ?? Math.Min(untilAllRetire, untilOneCanDraw);
        }
    }

    /// <summary>A person by themselves, under no rules.</summary>
    public static implicit operator Household(Member member) => new(Guard.NotNull(member));
}
