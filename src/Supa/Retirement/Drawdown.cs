namespace Supa.Retirement;

/// <summary>
/// How much a retired household draws. Under a rule set, each account pays at least the legal minimum, and all of it is
/// spent. Anything wanted beyond that comes from savings outside super, and then from super.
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

    /// <summary>The rule with every digit, for a run's record.</summary>
    internal string InFull() => InWords(Indexation.InFull());

    private string InWords(string indexation) =>
        Kind switch
        {
            DrawdownKind.Fixed => "fixed",
            DrawdownKind.Minimum => "minimum",
            DrawdownKind.Midway => "midway",
            DrawdownKind.Target => Invariant(
                $"spending target {Amount}, survivor {SurvivorAmount}, indexation {indexation}"
            ),
            _ => "a rule in code",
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
