using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>Solves a problem on one grid, working back from the last age.</summary>
/// <remarks>
/// Utilities are held as yearly means, V / N. No balance's result depends on which thread has it, or on its neighbours
/// in a vector.
/// </remarks>
internal sealed class BackwardInduction
{
    private const int BalancesInTask = 8 * BalanceGrid.Group;

    // What a balance costs at each age apart from its expectations, counted as multiplications.
    private const int OverheadTerms = 300;

    // An age with fewer multiplications than this is over before another thread could wake.
    private const double LeastSharedWork = 500_000;

    private readonly ProblemPlan plan;
    private readonly BalanceGrid grid;
    private readonly PowerUtility utility;
    private readonly ShareSearch shareSearch;

    /// <summary>Zero, then the grid with as many places beyond each edge as a year's return can reach.</summary>
    private readonly double[] balances;

    /// <summary>Where the grid's bottom stands among those balances.</summary>
    private readonly int bottom;

    private readonly double[] savings;
    private readonly double[] ofBequest;

    /// <summary>The pension and annuity that go with each balance at the next age.</summary>
    private readonly double[] incomes;

    /// <summary>The utility of ending the year with each balance, whether alive or not.</summary>
    private readonly double[] ofEnding;

    public BackwardInduction(ProblemPlan plan, BalanceGrid grid)
    {
        this.plan = plan;
        this.grid = grid;
        utility = new(plan.Problem.Preferences.RiskAversion, grid.Middle);
        shareSearch = new(plan.Problem, grid, utility);

        bottom = 1 + shareSearch.PlacesBelow;
        var vectors = (bottom + grid.Count + shareSearch.PlacesAbove + Lanes.Count - 1) / Lanes.Count;
        balances = new double[vectors * Lanes.Count];
        for (var place = 1; place < balances.Length; place++)
        {
            balances[place] = grid.BalanceAt(place - bottom);
        }

        savings = [0, .. balances.AsSpan(bottom, grid.Count), 2 * balances[^1]];
        ofBequest = BequestUtilities();
        incomes = new double[balances.Length];
        ofEnding = new double[balances.Length];
    }

    /// <summary>The number of multiplications that <see cref="Solve"/> will take, roughly.</summary>
    public double Work => (double)grid.Count * (shareSearch.Terms + OverheadTerms) * plan.Years.Length;

    public GridSolution Solve(RunOptions workers)
    {
        var searches = new SavingsSearch[plan.Years.Length];
        for (var year = searches.Length - 1; year >= 0; year--)
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            RunWatch.Current?.Cancellation.ThrowIfCancellationRequested();

            var nextYear = searches.ElementAtOrDefault(year + 1);
            var nextAge = plan.Problem.Age + year + 1;
            if (nextYear is null || !plan.TestsAlike(nextAge, nextAge + 1))
            {
                AssessIncomes(nextAge);
            }

            InTasks(balances.Length, workers, (first, count) => ValueEndings(year, nextYear, first, count));
            searches[year] = new(Invest(plan.Years[year], workers), plan.Years[year], utility);
        }

        return new(plan, grid, utility, searches);
    }

    private double[] BequestUtilities()
    {
        var preferences = plan.Problem.Preferences;
        var utilities = new double[balances.Length];
        for (var place = 0; place < balances.Length && preferences.BequestYears > 0; place += Lanes.Count)
        {
            utility.Of(preferences.AsSpending(Vector512.Create(balances, place))).CopyTo(utilities, place);
        }

        return utilities;
    }

    private void AssessIncomes(int age)
    {
        for (var place = 0; place < balances.Length; place += Lanes.Count)
        {
            var pension = plan.Pension(age, Vector512.Create(balances, place));
            (pension + All(plan.AnnuityPayment)).CopyTo(incomes, place);
        }
    }

    /// <summary>Weighs the best of the next age against the bequest.</summary>
    [MethodImpl(Hot)]
    private void ValueEndings(int year, SavingsSearch? nextYear, int first, int count)
    {
        var utilities = ofEnding.AsSpan(first, count);
        if (nextYear is not null)
        {
            nextYear.Search(
                balances.AsSpan(first, count),
                incomes.AsSpan(first, count),
                saved: stackalloc double[count],
                utilities
            );
        }

        // What cannot happen counts for nothing, even if its utility is −∞.
        var (_, _, lifeShare, bequestShare) = plan.Years[year];
        for (var i = 0; i < count; i += Lanes.Count)
        {
            var ofLife = Mask(lifeShare > 0) & (Vector512.Create<double>(utilities[i..]) * lifeShare);
            var ofDeath = Mask(bequestShare > 0) & (Vector512.Create(ofBequest, first + i) * bequestShare);
            (ofLife + ofDeath).CopyTo(utilities[i..]);
        }
    }

    private SavingsWorth Invest(ProblemYear year, RunOptions workers)
    {
        var worths = new double[savings.Length];
        var shares = new double[savings.Length];
        if (year.LaterYears > 0)
        {
            worths[0] = utility.Amount(All(ofEnding[0]))[0];
            InTasks(grid.Count, workers, SearchShares);
        }

        return new(savings, worths, shares, grid.Step);

        void SearchShares(int first, int count) =>
            shareSearch.Search(
                ofEnding,
                bottom + first,
                worths.AsSpan(1 + first, count),
                shares.AsSpan(1 + first, count)
            );
    }

    private void InTasks(int count, RunOptions workers, Action<int, int> work)
    {
        var tasks = (count + BalancesInTask - 1) / BalancesInTask;
        if (workers.Threads != 1 && Work / plan.Years.Length >= LeastSharedWork)
        {
            Workers.For(tasks, workers, () => this, (_, task) => Do(task));
            return;
        }

        for (var task = 0; task < tasks; task++)
        {
            Do(task);
        }

        void Do(int task) => work(task * BalancesInTask, Math.Min(BalancesInTask, count - (task * BalancesInTask)));
    }
}
