using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>One block's running totals for a <see cref="LifetimeTally"/>.</summary>
internal sealed class LifetimeSums(LifetimeTally tally, PathBlock block, LifecyclePlan plan, Lifecycle life)
{
    private readonly HouseholdBudget budget = life.Budget!;
    private readonly PathValues deflator = tally.Levels(block, life);
    private readonly PathValues years = block.NewValues();
    private readonly PathValues spending = block.NewValues();
    private readonly PathValues pension = block.NewValues();
    private readonly PathValues tax = block.NewValues();
    private readonly PathValues finalIncome = block.NewValues();
    private readonly PathValues bequest = block.NewValues();
    private readonly PathValues deathBenefitTax = block.NewValues();
    private readonly PathValues loanRepaid = block.NewValues();

    /// <summary>Call while the year's prices and wages still stand.</summary>
    public void AddYear()
    {
        if (life.Year >= plan.YearsToRetirement)
        {
            AddRetiredYear();
        }
        else if (life.Year == plan.YearsToRetirement - 1)
        {
            KeepFinalIncome();
        }
    }

    /// <summary>Call once they have moved on.</summary>
    public void EndYear()
    {
        var ended = life.Year - 1;
        if (IsAnyLastYear(ended))
        {
            KeepBequests(ended);
        }

        if (life.Year == plan.Years)
        {
            Store();
        }
    }

    [MethodImpl(Hot)]
    private void KeepFinalIncome()
    {
        var level = deflator.Lanes;
        var spent = budget.Flows.Spending.Lanes;
        var earnersLastYear = budget.Deaths.LastYearOfAllEarners.Lanes;
        var kept = finalIncome.Lanes;
        for (var i = 0; i < level.Length; i++)
        {
            var earnerDiesFirst = Above(All(plan.YearsToRetirement), earnersLastYear[i]);
            kept[i] = Choose(earnerDiesFirst, All(double.NaN), spent[i] / level[i]);
        }
    }

    [MethodImpl(Hot)]
    private void AddRetiredYear()
    {
        var year = All(life.Year);
        var level = deflator.Lanes;
        var lastYear = budget.Deaths.LastYear.Lanes;
        var spent = budget.Flows.Spending.Lanes;
        var received = budget.Flows.Pension.Lanes;
        var paid = budget.Flows.Tax.Lanes;
        var allYears = years.Lanes;
        var allSpent = spending.Lanes;
        var allReceived = pension.Lanes;
        var allPaid = tax.Lanes;
        for (var i = 0; i < level.Length; i++)
        {
            var alive = Vector512.LessThanOrEqual(year, lastYear[i]);
            var weight = alive & (Lanes.One / level[i]);
            allYears[i] += alive & Lanes.One;
            allSpent[i] += weight * spent[i];
            allReceived[i] += weight * received[i];
            allPaid[i] += weight * paid[i];
        }
    }

    [MethodImpl(Hot)]
    private bool IsAnyLastYear(int year)
    {
        var matches = Lanes.Zero;
        foreach (var lastYear in budget.Deaths.LastYear.Lanes)
        {
            matches |= Vector512.Equals(lastYear, All(year));
        }

        return Any(matches);
    }

    [MethodImpl(Hot)]
    private void KeepBequests(int yearEnded)
    {
        var wealth = life.Wealth().Lanes;
        var level = deflator.Lanes;
        var lastYear = budget.Deaths.LastYear.Lanes;
        var left = bequest.Lanes;
        for (var i = 0; i < level.Length; i++)
        {
            var lastHasDied = Vector512.Equals(lastYear[i], All(yearEnded));
            if (Any(lastHasDied))
            {
                var estate = budget.EstateAfter(yearEnded, i);
                left[i] = Choose(lastHasDied, estate.Bequest(wealth[i]) / level[i], left[i]);
                deathBenefitTax.Lanes[i] += lastHasDied & (estate.DeathBenefitTax / level[i]);
                loanRepaid.Lanes[i] += lastHasDied & (estate.LoanRepaid / level[i]);
            }
        }
    }

    private void Store()
    {
        block.Store(years, tally.YearsRetired);
        block.Store(spending, tally.Spending);
        block.Store(pension, tally.Pension);
        block.Store(tax, tally.Tax);
        block.Store(finalIncome, tally.FinalWorkingIncome);
        block.Store(bequest, tally.Bequest);
        if (tally.DeathBenefitTax is { } taxes)
        {
            block.Store(deathBenefitTax, taxes);
        }

        if (tally.LoanRepaid is { } loans)
        {
            block.Store(loanRepaid, loans);
        }
    }
}
