using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>The best spending and growth share at every age and balance of a <see cref="RetirementProblem"/>.</summary>
/// <remarks>
/// It is the best in the problem's own world. A projection has tax, fees, indexation and a richer economy, so there it
/// is only nearly so.
/// </remarks>
public sealed class OptimalPolicy : ITabular
{
    private const double FurthestExtrapolation = 10;

    private readonly GridSolution solution;

    internal OptimalPolicy(RefinedSolution refined)
    {
        solution = refined.Solution;
        Accuracy = refined.Accuracy;
        Start = solution.Start;
        Report = solution.Report;
        Warnings = Frozen.List(solution.Plan.Warnings.Concat(refined.Warnings).Distinct());
    }

    /// <summary>The problem that was solved.</summary>
    public RetirementProblem Problem => solution.Plan.Problem;

    /// <summary>The choice at the starting age, once any annuity has been paid for.</summary>
    public PolicyChoice Start { get; }

    /// <summary>The share of the balance that buys the annuity, as given or chosen; 0 if there is none.</summary>
    public double AnnuityShare => solution.Plan.AnnuityShare;

    /// <summary>The choice at each of the problem's report ages, and within that at each of its balances.</summary>
    public IReadOnlyList<PolicyChoice> Report { get; }

    /// <summary>How closely it was solved.</summary>
    public SolverAccuracy Accuracy { get; }

    /// <summary>The warnings of the problem's parts, and any tolerance missed or edge of the grid that binds.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// The policy's withdrawals, for a projection. An age outside the problem's is taken as the nearest.
    /// </summary>
    public Drawdown Drawdown =>
        field ??= Drawdown.Following(this, fund => solution.Withdrawal(AgeOf(fund), BalanceOf(fund)) * fund.Prices);

    /// <summary>
    /// The policy's mix of <see cref="RealReturns.Growth"/> and <see cref="RealReturns.Safe"/>, for a projection. It
    /// goes by the household's whole balance and its member's age, so give it to both of a couple.
    /// </summary>
    public InvestmentStrategy Investment =>
        field ??= InvestmentStrategy.Following(this, fund => solution.GrowthShare(AgeOf(fund), BalanceOf(fund)));

    /// <summary>
    /// The problem's retiree or couple, with its annuity and any actual rules, following this policy.
    /// </summary>
    /// <remarks>A couple hold half of the balance each. The members carry the problem's mortality.</remarks>
    public Household Household => field ??= PolicyHousehold.Of(this);

    /// <summary>The whole problem and the accuracy asked for, for a run's record.</summary>
    internal string InFull => field ??= $"the optimal policy for ({SettingText.Of(Problem)}), on {solution.Grid}";

    /// <summary>
    /// The best choice at an age and a real balance. It is solved afresh, so no jump is smoothed over.
    /// </summary>
    /// <remarks>Only the starting and reported points have had their accuracy checked.</remarks>
    /// <exception cref="InputException">
    /// The age is outside the problem's, or the balance is negative or far above the top of the grid.
    /// </exception>
    public PolicyChoice At(int age, double balance)
    {
        Guard.InRange(age, Problem.Age, Problem.LastAge, "The policy's age");
        Guard.NotNegative(balance, "The balance");
        Guard.Require(
            balance <= FurthestExtrapolation * Accuracy.LargestBalance,
            $"The balance {balance} is far above the policy's grid, which ends at {Accuracy.LargestBalance:0}. "
                + $"Add it to the problem's ReportBalances, and solve again."
        );
        return solution.At(age, balance);
    }

    /// <summary>The choice at the start, and the accuracy reached.</summary>
    public Table ToTable() => PolicyTables.Summary(this);

    /// <summary>The <see cref="Report"/> as a table.</summary>
    public Table ReportTable() => PolicyTables.Of(this, Report);

    // Rounding can leave an empty account a speck below zero.
    private static double BalanceOf(FundState fund) => Math.Max(0, fund.RealBalance);

    private int AgeOf(FundState fund) => Math.Clamp(fund.Age, Problem.Age, Problem.LastAge);
}
