using Supa.Simulation;

namespace Supa.Retirement;

internal sealed record RefinedSolution(GridSolution Solution, SolverAccuracy Accuracy, IReadOnlyList<string> Warnings);

/// <summary>Widens the grid until its edges do not matter, and then halves it until its spacing does not.</summary>
internal sealed class Refinement(ProblemPlan plan, SolverOptions options)
{
    // Some seconds of multiplications, and about 130 MB of results.
    private const double MostWork = 2e10;
    private const double MostPoints = 4e6;

    private readonly RunOptions workers = options.ForWorkers;

    // The edges get a small part of the tolerance, since their error adds to that of the spacing.
    private readonly SolverOptions forEdges = options with { Tolerance = options.Tolerance / 4 };

    public RefinedSolution Run()
    {
        var grid = BalanceGrid.For(plan, options);

        // These three are always needed, and are too small to share out age by age.
        var alone = workers with { Threads = 1 };
        var first = Workers.Map([grid.Finer(), grid.Wider(atTop: true), grid], one => Solve(one, alone), workers);
        var (coarse, edgeGap) = Widened(first[2], wider: first[1]);

        var fine = coarse == first[2] ? first[0] : Solve(coarse.Grid.Finer(), workers);
        var gap = PolicyGap.Between(coarse, fine);
        while (!options.Accepts(gap) && Affordable(fine.Grid.Finer()) is { } induction)
        {
            var finer = induction.Solve(workers);
            gap = PolicyGap.Between(fine, finer);
            fine = finer;
        }

        RequireFinite(fine);
        var converged = options.Accepts(gap) && options.Accepts(edgeGap);
        var accuracy = new SolverAccuracy(gap, edgeGap.CertaintyEquivalent, fine.Grid, converged);
        return new(fine, accuracy, [.. Warnings(fine, gap, edgeGap)]);
    }

    private static void RequireFinite(GridSolution solution) =>
        Guard.Require(
            solution.Report.Append(solution.Start).All(choice => double.IsFinite(choice.CertaintyEquivalent)),
            $"The problem is too large: its utilities are beyond the solver's arithmetic. Bring the balances, the "
                + $"pension and the bequest's threshold nearer to one another, or lower the risk aversion."
        );

    private static string InWords(PolicyGap gap) =>
        Invariant(
            $"the certainty equivalent by up to {gap.CertaintyEquivalent:0.####%}, spending by {gap.Spending:0.###%} "
                + $"and the growth share by {gap.GrowthShare:0.###}"
        );

    private GridSolution Solve(BalanceGrid grid, RunOptions on) => new BackwardInduction(plan, grid).Solve(on);

    private Edges Widened(GridSolution solution, GridSolution wider)
    {
        var gap = PolicyGap.Between(solution, wider);
        while (!forEdges.Accepts(gap) && wider.Grid.CanWiden())
        {
            // A top that the user has set stays, so only a lower bottom can help.
            var next = options.LargestBalance is null ? wider : Solve(solution.Grid.Wider(atTop: false), workers);
            if (forEdges.Accepts(PolicyGap.Between(solution, next)))
            {
                break;
            }

            solution = next;
            wider = Solve(solution.Grid.Wider(atTop: true), workers);
            gap = PolicyGap.Between(solution, wider);
        }

        return new(solution, gap);
    }

    private BackwardInduction? Affordable(BalanceGrid grid)
    {
        var fits = (double)grid.Count * plan.Years.Length <= MostPoints && grid.Count <= MostPoints / 10;
        return fits && new BackwardInduction(plan, grid) is { Work: <= MostWork } induction ? induction : null;
    }

    private IEnumerable<string> Warnings(GridSolution solution, PolicyGap gap, PolicyGap edgeGap)
    {
        if (!options.Accepts(edgeGap))
        {
            var remedy = options.LargestBalance is null
                ? "It can be made no wider."
                : "Raise the largest balance, or leave it to the solver.";
            yield return $"An edge of the grid binds: moving the edges out changed {InWords(edgeGap)}. {remedy}";
        }

        if (!options.Accepts(gap))
        {
            yield return Invariant(
                $"The solver did not converge: on its finest grid, of {solution.Grid.Count:N0} balances, the last "
                    + $"halving still moved {InWords(gap)}. Where only a choice moved, two choices are about as good."
            );
        }

        if (solution.Report.Append(solution.Start).Any(choice => choice.CertaintyEquivalent == 0))
        {
            yield return "A certainty equivalent is 0: whatever is chosen, there may be nothing to spend in a year of "
                + "life, or to leave where the bequest has no threshold. The choices shown there mean nothing. Add a "
                + "pension or a threshold, or lower a minimum rate or annuity share of 1.";
        }
    }

    /// <summary>A solution, and how far it would move on a wider grid.</summary>
    private sealed record Edges(GridSolution Solution, PolicyGap Gap);
}
