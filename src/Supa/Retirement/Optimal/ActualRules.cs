using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// A rule set's Age Pension, means test and minimum drawdown, as they stand in the problem's first year. Its taxes,
/// caps, indexation and later changes are left out.
/// </summary>
/// <param name="RuleSet">Rules that deem account-based pensions, as all have since 2015.</param>
public sealed record ActualRules(RuleSet RuleSet) : ProblemRules, IHasSettings
{
    /// <summary>Rules that deem account-based pensions, as all have since 2015.</summary>
    public RuleSet RuleSet
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(RuleSet);

    /// <summary>
    /// Whether the retirees are a couple of one age. They are one unit, whose balance, pension and spending are
    /// combined, and who keep a couple's rates until the second death.
    /// </summary>
    public bool Couple { get; init; }

    /// <summary>Whether they own their home, which sets the assets limit.</summary>
    public bool OwnsHome { get; init; } = true;

    /// <summary>The yearly rent in dollars, which earns Rent Assistance and is paid out of spending.</summary>
    public double Rent { get; init; }

    /// <summary>Dollars of assets that count only in the assets test, and are never spent.</summary>
    public double OtherAssets { get; init; }

    IEnumerable<Setting> IHasSettings.Settings =>
        [new(nameof(RuleSet), RuleSet.InFull()), .. Setting.Properties(this, except: nameof(RuleSet))];

    /// <summary>The day whose rules a projection takes for its first year.</summary>
    internal static DateOnly MiddleOf(int startYear) => new(startYear + 1, month: 1, day: 1);

    /// <summary>What the pension calculator would warn of for the first year's claim.</summary>
    internal IReadOnlyList<string> WarningsFor(int startYear, double balance)
    {
        var claim = new PensionClaim
        {
            Couple = Couple,
            OwnsHome = OwnsHome,
            Rent = Rent / RuleValues.Fortnights,
            Assets = OtherAssets,
            FinancialAssets = balance,
        };
        return RuleSet.AssessPension(MiddleOf(startYear), claim).Warnings;
    }

    internal override RuleTable TableIn(int startYear) => RuleSet.On(MiddleOf(startYear));
}
