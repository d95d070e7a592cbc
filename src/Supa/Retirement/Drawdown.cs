namespace Supa.Retirement;

/// <summary>
/// How much a retired household draws. Under a rule set, each account pays at least the legal minimum, which is spent
/// unless <see cref="Household.SavesSurplus"/>. Anything wanted beyond that comes from savings outside super, and then
/// from super.
/// </summary>
public sealed class Drawdown
{
    private Drawdown(DrawdownKind kind) => Kind = kind;

    /// <summary>Each retired member's <see cref="Member.Withdrawal"/>, whatever other income they have.</summary>
    public static Drawdown FixedWithdrawal { get; } = new(DrawdownKind.Fixed);

    /// <summary>The legal minimum.</summary>
    public static Drawdown Minimum { get; } = new(DrawdownKind.Minimum);

    /// <summary>Midway between the minimum and maximum payments of an allocated pension begun before 2006.</summary>
    public static Drawdown Midway { get; } = new(DrawdownKind.Midway);

    internal DrawdownKind Kind { get; }

    internal double Amount { get; private init; }

    internal double SurvivorAmount { get; private init; }

    internal Indexation Indexation { get; private init; } = Indexation.Prices;

    internal Func<FundState, double>? Rule { get; private init; }

    /// <summary>The solved policy that the rule follows, if it follows one.</summary>
    internal OptimalPolicy? Policy { get; private init; }

    internal AsfaBudget? Budget { get; private init; }

    private double BudgetScale { get; init; } = 1;

    /// <summary>Whatever brings spending after tax up to a target, given the Age Pension and other income.</summary>
    /// <param name="amount">The target, in the first year's dollars.</param>
    /// <param name="survivorAmount">The target after one of a couple has died, if it differs.</param>
    /// <param name="indexation">How it grows. By default, with prices.</param>
    /// <exception cref="InputException">An amount is negative.</exception>
    public static Drawdown SpendingTarget(
        double amount,
        double? survivorAmount = null,
        Indexation? indexation = null
    ) =>
        new(DrawdownKind.Target)
        {
            Amount = Guard.NotNegative(amount, "The spending target"),
            SurvivorAmount = Guard.NotNegative(survivorAmount ?? amount, "The survivor's spending target"),
            Indexation = indexation ?? Indexation.Prices,
        };

    /// <summary>
    /// A spending target that is one of the Retirement Standard's budgets: the couple's or the single person's as the
    /// household is, and the lower one from 85.
    /// </summary>
    /// <param name="budget">Such as <see cref="AsfaBudget.Comfortable"/>.</param>
    /// <param name="indexation">How it grows. By default, with prices.</param>
    public static Drawdown Asfa(AsfaBudget budget, Indexation? indexation = null) =>
        new(DrawdownKind.Target) { Budget = Guard.NotNull(budget), Indexation = indexation ?? Indexation.Prices };

    /// <summary>
    /// Your own rule for the year's withdrawal in nominal dollars, such as <c>fund => 0.06 * fund.Balance</c>. It is
    /// called from several threads.
    /// </summary>
    /// <remarks>
    /// It must always give the same answer for the same fund, since an <see cref="Outcome"/> replays its paths.
    /// </remarks>
    public static Drawdown Custom(Func<FundState, double> rule) =>
        new(DrawdownKind.Custom) { Rule = Guard.NotNull(rule) };

    /// <summary>The rule in words.</summary>
    public override string ToString() => InWords(Indexation.ToString());

    internal static Drawdown Following(OptimalPolicy policy, Func<FundState, double> rule) =>
        new(DrawdownKind.Custom) { Rule = rule, Policy = policy };

    /// <summary>The rule with every digit, for a run's record.</summary>
    internal string InFull() => Policy?.InFull ?? InWords(Indexation.InFull());

    /// <summary>The target while nobody has died, in the first year's dollars.</summary>
    internal double TargetFor(bool couple, int age) => BudgetScale * Budget?.For(couple, age) ?? Amount;

    internal double SurvivorsTarget(int age) => BudgetScale * Budget?.For(couple: false, age) ?? SurvivorAmount;

    /// <summary>The same target at another level, with the survivor's and any later one in proportion.</summary>
    internal Drawdown WithTarget(double amount, bool couple)
    {
        if (Budget is not null)
        {
            return new(Kind)
            {
                Budget = Budget,
                BudgetScale = amount / Budget.For(couple),
                Indexation = Indexation,
            };
        }

        var survivorShare = Amount > 0 ? SurvivorAmount / Amount : 1;
        return SpendingTarget(amount, survivorShare * amount, Indexation);
    }

    private string InWords(string indexation) =>
        Kind switch
        {
            DrawdownKind.Fixed => "fixed",
            DrawdownKind.Minimum => "minimum",
            DrawdownKind.Midway => "midway",
            DrawdownKind.Target when Budget is not null => $"spending target {Budget}, indexation {indexation}",
            DrawdownKind.Target => Invariant(
                $"spending target {Amount}, survivor {SurvivorAmount}, indexation {indexation}"
            ),
            _ => Policy is null ? "a rule in code" : "an optimal policy",
        };
}

internal enum DrawdownKind
{
    Fixed,
    Minimum,
    Midway,
    Target,
    Custom,
}
