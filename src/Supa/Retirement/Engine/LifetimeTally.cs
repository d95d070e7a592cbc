using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>Each path's retirement, added up under one deflator. Its arrays span the whole run.</summary>
internal sealed class LifetimeTally(LifecyclePlan plan, RunOptions options, bool byWages, double[] yearsRetired)
{
    public bool ByWages => byWages;

    public double[] YearsRetired => yearsRetired;

    public double[] Spending { get; } = options.NewResults();

    public double[] Pension { get; } = options.NewResults();

    public double[] Tax { get; } = options.NewResults();

    /// <summary>NaN where an earner does not live to the retirement.</summary>
    public double[] FinalWorkingIncome { get; } = options.NewResults();

    public double[] Bequest { get; } = options.NewResults();

    public PathValues Deflator(Lifecycle life) => byWages ? life.Indexes.Wages : life.Indexes.Prices;

    public Sums Start(PathBlock block, Lifecycle life) => new(this, block, life, plan.YearsToRetirement);

    /// <summary>The running totals of one block.</summary>
    internal sealed class Sums(LifetimeTally tally, PathBlock block, Lifecycle life, int retirementYear)
    {
        private readonly HouseholdBudget budget = life.Budget!;
        private readonly PathValues deflator = tally.Deflator(life);
        private readonly PathValues years = block.NewValues(), spending = block.NewValues(), pension = block.NewValues(), tax = block.NewValues();
        private readonly PathValues finalIncome = block.NewValues(), bequest = block.NewValues();

        /// <summary>Call while the year's prices and wages still stand.</summary>
        [MethodImpl(Hot)]
        public void AddYear()
        {
            Span<Lanes> level = deflator.Lanes, spent = budget.Flows.Spending.Lanes, received = budget.Flows.Pension.Lanes, lastYear = budget.Deaths.LastYear.Lanes;
            for (var i = 0; life.Year == retirementYear - 1 && i < level.Length; i++)
            {
                finalIncome.Lanes[i] = Choose(Above(All(retirementYear), budget.Deaths.LastYearOfAllEarners.Lanes[i]), All(double.NaN), spent[i] / level[i]);
            }

            Span<Lanes> allYears = years.Lanes, allSpent = spending.Lanes, allReceived = pension.Lanes, allPaid = tax.Lanes, paid = budget.Flows.Tax.Lanes;
            for (var i = 0; life.Year >= retirementYear && i < level.Length; i++)
            {
                var alive = Vector512.LessThanOrEqual(All(life.Year), lastYear[i]);
                var weight = alive & (Lanes.One / level[i]);
                allYears[i] += alive & Lanes.One;
                allSpent[i] += weight * spent[i];
                allReceived[i] += weight * received[i];
                allPaid[i] += weight * paid[i];
            }
        }

        /// <summary>Call once the year has ended.</summary>
        [MethodImpl(Hot)]
        public void AddBequests()
        {
            var anyEnded = Lanes.Zero;
            foreach (var last in budget.Deaths.LastYear.Lanes)
            {
                anyEnded |= Vector512.Equals(last, All(life.Year - 1));
            }

            if (!Any(anyEnded))
            {
                return;
            }

            Span<Lanes> wealth = life.Wealth().Lanes, level = deflator.Lanes, lastYear = budget.Deaths.LastYear.Lanes, left = bequest.Lanes;
            for (var i = 0; i < level.Length; i++)
            {
                if (Vector512.Equals(lastYear[i], All(life.Year - 1)) is var ended && Any(ended))
                {
                    left[i] = Choose(ended, (wealth[i] + budget.UnexpiredAnnuities(i)) / level[i], left[i]);
                }
            }
        }

        public void Store()
        {
            block.Store(years, tally.YearsRetired);
            block.Store(spending, tally.Spending);
            block.Store(pension, tally.Pension);
            block.Store(tax, tally.Tax);
            block.Store(finalIncome, tally.FinalWorkingIncome);
            block.Store(bequest, tally.Bequest);
        }
    }
}
