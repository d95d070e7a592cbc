using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// Replays a projection, and adds up each path's discounted utility and discounted years of retirement.
/// </summary>
internal sealed class LifetimeUtility
{
    // Any unit gives the same answer. One near to a year's spending keeps its powers in range.
    private const double Unit = 10_000;

    private readonly LifecyclePlan plan;
    private readonly Preferences preferences;
    private readonly PowerUtility utility;
    private readonly double[] utilities;
    private readonly double[] years;

    public LifetimeUtility(Replay replay, Preferences preferences)
    {
        plan = replay.Plan;
        this.preferences = preferences;
        utility = new(preferences.RiskAversion, Unit);
        utilities = replay.Options.NewResults();
        years = replay.Options.NewResults();
        replay.Run(replay.Options, withBudget: true, Follow);
    }

    /// <summary>The certainty equivalent, plus each path's first-order effect on it.</summary>
    public double[] Linearised()
    {
        var meanYears = years.Average();
        Guard.Require(
            meanYears > 0,
            $"Nobody lives to retirement on any of the {years.Length} paths. Run more paths, or retire earlier."
        );

        var meanUtility = utilities.Average() / meanYears;
        var equivalent = utility.Amount(All(meanUtility))[0];
        if (equivalent == 0)
        {
            return new double[years.Length];
        }

        var dollarsPerUtility = 1 / (meanYears * utility.Marginal(equivalent));
        return
        [
            .. utilities.Zip(years, (sum, count) => equivalent + ((sum - (meanUtility * count)) * dollarsPerUtility)),
        ];
    }

    private void Follow(PathBlock block, Lifecycle life)
    {
        var sums = new Sums(block.NewValues(), block.NewValues());
        var discount = 1.0;
        life.AdvanceTo(plan.YearsToRetirement);

        life.YearSettled += () => AddSpending(life, discount, sums);
        while (life.Year < plan.Years)
        {
            life.Advance();
            discount *= preferences.DiscountFactor;
            if (preferences.BequestYears > 0)
            {
                AddBequests(life, discount * preferences.BequestYears, sums);
            }
        }

        block.Store(sums.Utility, utilities);
        block.Store(sums.Years, years);
    }

    [MethodImpl(Hot)]
    private void AddSpending(Lifecycle life, double weight, Sums sums)
    {
        var spending = life.Budget!.Flows.Spending.Lanes;
        var lastYear = life.Budget.Deaths.LastYear.Lanes;
        var prices = life.Indexes.Prices.Lanes;
        for (var i = 0; i < spending.Length; i++)
        {
            var isAlive = Vector512.LessThanOrEqual(All(life.Year), lastYear[i]);
            sums.Utility.Lanes[i] += isAlive & (utility.Of(spending[i] / prices[i]) * weight);
            sums.Years.Lanes[i] += isAlive & All(weight);
        }
    }

    [MethodImpl(Hot)]
    private void AddBequests(Lifecycle life, double weight, Sums sums)
    {
        var yearEnded = life.Year - 1;
        var wealth = life.Wealth().Lanes;
        var lastYear = life.Budget!.Deaths.LastYear.Lanes;
        var prices = life.Indexes.Prices.Lanes;
        for (var i = 0; i < wealth.Length; i++)
        {
            var lastHasDied = Vector512.Equals(lastYear[i], All(yearEnded));
            if (Any(lastHasDied))
            {
                var bequest = life.Budget.EstateAfter(yearEnded, i).Bequest(wealth[i]) / prices[i];
                sums.Utility.Lanes[i] += lastHasDied & (utility.Of(preferences.AsSpending(bequest)) * weight);
                sums.Years.Lanes[i] += lastHasDied & All(weight);
            }
        }
    }

    private readonly record struct Sums(PathValues Utility, PathValues Years);
}
