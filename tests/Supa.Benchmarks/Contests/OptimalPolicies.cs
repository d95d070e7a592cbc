using Supa.Data;
using Supa.Retirement;

namespace Supa.Benchmarks;

/// <summary>
/// The sample problem of the best drawdown and asset mix. Errors are measured at its 50 reported points, against a far
/// finer solution. The peer gets the smallest of its grids and quadratures that is accurate enough.
/// </summary>
internal static class OptimalPolicies
{
    private const double Target = 5;

    // In the certainty equivalent and spending as fractions, and in the growth share.
    private static readonly double[] Usual = [2e-4, 3e-3, 0.03];
    private static readonly double[] Tenfold = [2e-5, 3e-4, 0.003];
    private static readonly string[] Quantities = ["certainty equivalent", "spending", "growth share"];

    public static void Solve(Session session)
    {
        var problem = RetirementProblems.Sample;
        var right = problem.Solve(new() { Tolerance = 1e-6 }).Report;
        var peer = Peer.Python("optimal.py", TaskFor(problem, right, session));

        // Like the peer, this solves on one grid and does not know its own error.
        IReadOnlyList<PolicyChoice> OnOneGrid(SolverOptions options)
        {
            var plan = ProblemPlan.Of(problem);
            return new BackwardInduction(plan, BalanceGrid.For(plan, options)).Solve(options.ForWorkers).Report;
        }

        void Race(string work, string accuracy, double[] limits, Func<SolverOptions, IReadOnlyList<PolicyChoice>> solve)
        {
            var options = new SolverOptions { Tolerance = Usual[0] };
            var (seconds, answers) = session.Time(() => solve(options));
            var oneThread = session.Time(() => solve(options with { Threads = 1 })).Seconds;
            var size = peer[$"{accuracy}_size"];
            var name = Invariant($"Numba, {size[0]} balances, {size[1]} nodes");
            session.Race(work, name, seconds, peer[$"{accuracy}_seconds"][0], Target);
            session.Race("  on one thread", name, oneThread, peer[$"{accuracy}_seconds"][1]);

            var errors = ErrorsOf(answers, right);
            for (var i = 0; i < limits.Length; i++)
            {
                session.Agree($"{work}, the kit's {Quantities[i]}", errors[i], limits[i]);
                session.Agree($"{work}, Numba's {Quantities[i]}", peer[$"{accuracy}_errors"][i], limits[i]);
            }
        }

        Race("Optimal policy to 0.02%, one grid", "usual", Usual, OnOneGrid);
        Race("Optimal policy to 0.002%, self-checked", "tenfold", Tenfold, options => problem.Solve(options).Report);
        session.Budget(
            "Optimal policy at the default tolerance",
            session.Time(() => problem.Solve()).Seconds,
            0.1,
            "s"
        );
    }

    private static double[] ErrorsOf(IReadOnlyList<PolicyChoice> answers, IReadOnlyList<PolicyChoice> right)
    {
        double Gap(Func<PolicyChoice, double> read) =>
            Gaps.Relative([.. right.Select(read)], [.. answers.Select(read)]);

        return
        [
            Gap(choice => choice.CertaintyEquivalent),
            Gap(choice => choice.Spending),
            Gap(choice => choice.GrowthShare),
        ];
    }

    private static object TaskFor(RetirementProblem problem, IReadOnlyList<PolicyChoice> right, Session session) =>
        new
        {
            session.Repeats,
            Threads = session.IsSmoke ? 1 : Environment.ProcessorCount,
            Problem = problem.Preferences,
            Rules = (StylisedRules)problem.Rules,
            Returns = new
            {
                problem.Returns.SafeRate,
                problem.Returns.GrowthLogMean,
                problem.Returns.GrowthLogSd,
            },
            Survival = Survival.Of(problem).Select(year => year.Lives),
            Minimum = ProblemPlan.Of(problem).Years.Select(year => year.MinimumRate),
            Years = right.Select(choice => choice.Age - problem.Age),
            Balances = right.Select(choice => choice.Balance),
            Right = right.Select(choice => new[] { choice.CertaintyEquivalent, choice.Spending, choice.GrowthShare }),
            GridSizes = session.IsSmoke
                ? [400, 1_400, 4_000]
                : new[] { 200, 280, 340, 400, 560, 800, 1_100, 1_400, 1_600, 2_000 },
            NodeCounts = session.IsSmoke ? [11, 61] : new[] { 9, 11, 15, 21, 31, 41, 51, 61 },
            Limits = new { Usual, Tenfold },
        };
}
