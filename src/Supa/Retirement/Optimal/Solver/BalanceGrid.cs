namespace Supa.Retirement;

/// <summary>
/// Balances that are evenly spaced in their logarithm, so that a return moves every one by the same number of places.
/// </summary>
/// <param name="Top">The largest.</param>
/// <param name="Span">How far below it they must reach, in logarithms.</param>
/// <param name="Level">How many times the coarsest spacing has been halved.</param>
internal sealed record BalanceGrid(double Top, double Span, int Level)
{
    /// <summary>The count is a multiple of this, so that no balance takes a path of its own through the code.</summary>
    public const int Group = 32;

    private const double CoarsestStep = 0.08;

    // With no risk to smooth the means test's kinks, a coarser grid than this could agree with the next by chance.
    private const int RisklessLevel = 5;

    // Twenty powers of ten. The nineteenth power of half of that, and of a year's return, is still a double.
    private const double WidestSpan = 46;

    // A whole number of steps at every level, so that a wider grid keeps the same balances.
    private const double Widening = 32 * CoarsestStep;

    // Above this, it is worth starting from a grid that a tighter tolerance would only discard.
    private const double LooseTolerance = 1e-4;

    private const double RoomAbove = 5;
    private const double RoomBelow = 30;

    // The means test has done its work by about 25 years' pension, which this and the room above cover.
    private const double YearsOfPension = 10;

    // An income below this share of the balance has no effect that needs a grid.
    private const double NegligibleIncome = 1e-4;

    /// <summary>The logarithm of the ratio of neighbours.</summary>
    public double Step => CoarsestStep / (1 << Level);

    public int Count => Group * (int)Math.Ceiling(((Span / Step) + 1) / Group);

    public double Bottom => BalanceAt(0);

    /// <summary>The geometric middle, which is the unit of utility.</summary>
    public double Middle => BalanceAt(Count / 2);

    /// <summary>The first grid to try: one that holds every balance asked about, with room on both sides.</summary>
    public static BalanceGrid For(ProblemPlan plan, SolverOptions options)
    {
        var problem = plan.Problem;
        double[] asked = [problem.Balance, plan.StartingBalance, .. problem.ReportBalances];
        var smallest = asked.Where(balance => balance > 0).Min();
        var income = plan.FullPension + plan.AnnuityPayment;
        var scale = income > NegligibleIncome * smallest ? Math.Min(income, smallest) : smallest;

        var top = options.LargestBalance ?? (RoomAbove * Math.Max(asked.Max(), YearsOfPension * plan.FullPension));
        var bottom = scale / RoomBelow;
        var span = Scalar.Log(top) - Scalar.Log(bottom);

        // A bequest is spread over k years, which takes its utility that much further down.
        var bequestSpan = Scalar.Log(Math.Max(1, problem.Preferences.BequestYears));
        Guard.Require(
            span + bequestSpan <= WidestSpan && bottom > 1e-100 && top < 1e100,
            $"The problem is too large: it needs a grid of balances from {bottom:G3} to {top:G3}, which is beyond the "
                + $"solver's arithmetic. Bring the balances and the pension nearer to one another and to real "
                + $"amounts, and keep phi further from 1."
        );
        return new(top, span, FirstLevel(problem, options));
    }

    /// <summary>The balance at a place, which may lie beyond either edge.</summary>
    public double BalanceAt(int place) => Top * Scalar.Exp((place - (Count - 1)) * Step);

    public BalanceGrid Finer() => this with { Level = Level + 1 };

    /// <summary>The same grid with its bottom edge moved out, and perhaps its top.</summary>
    public BalanceGrid Wider(bool atTop) =>
        atTop ? new(Top * Scalar.Exp(Widening), Span + (2 * Widening), Level) : this with { Span = Span + Widening };

    public bool CanWiden() => Span + (2 * Widening) <= WidestSpan;

    public override string ToString() => Invariant($"{Count} balances up to {Top}");

    /// <summary>The first whose steps are small beside the largest risk that can be taken.</summary>
    private static int FirstLevel(RetirementProblem problem, SolverOptions options)
    {
        var risk = problem.MaxGrowthShare * problem.Returns.GrowthLogSd;
        var longestStep = risk / (options.Tolerance > LooseTolerance ? 2 : 4);
        var levels = Enumerable.Range(0, RisklessLevel);
        return levels.FirstOrDefault(level => CoarsestStep / (1 << level) <= longestStep, RisklessLevel);
    }
}
