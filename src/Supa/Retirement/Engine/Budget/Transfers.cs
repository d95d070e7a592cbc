using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>What moves at the start of a year: new income streams, inheritances, and the money from a home.</summary>
internal sealed class Transfers(LifecyclePlan plan, Person[] people, HouseholdBudget budget, Indexes indexes)
{
    private const int Groups = PathBlock.Size / 8;

    private LumpSums Lumps => budget.Flows.LumpSums;

    public void Make(int year)
    {
        Lumps.Clear();
        foreach (var person in people)
        {
            if (year == person.Plan.CappedFrom)
            {
                StartIncomeStream(year, person);
            }
        }

        if (people.Length > 1)
        {
            Bequeath(year, dead: 0);
            Bequeath(year, dead: 1);
        }

        if (plan.Household.Downsizing is { } move && move.AtAge == plan.Member.Age + year)
        {
            SellHome(year, move.Proceeds);
        }
    }

    [MethodImpl(Hot)]
    private void StartIncomeStream(int year, Person person)
    {
        for (var group = 0; group < Groups; group++)
        {
            var own = ~person.IsSurvived(group) & person.Account.Balance.Lanes[group];
            person.Account.HoldBack(group, person.TransferBalance.Credit(group, own, budget.Rules.In(year, group)));
        }
    }

    /// <summary>
    /// Inherited super joins the survivor's once they are drawing their own. Until then it stays in its account, as a
    /// death-benefit pension.
    /// </summary>
    [MethodImpl(Hot)]
    private void Bequeath(int year, int dead)
    {
        var deceased = people[dead];
        var survivor = people[1 - dead];
        var isMerged = year >= survivor.Plan.DrawsFrom;
        deceased.Access.SurvivorsYear = survivor.Plan.Years[year];

        for (var group = 0; group < Groups; group++)
        {
            var hasDied = budget.Deaths.IsSurvived(dead, year, group);
            if (!Any(hasDied))
            {
                continue;
            }

            var hasJustDied = hasDied & ~deceased.IsSurvived(group);
            deceased.NoteDeath(group, hasDied);
            var ownHeldBack = Any(hasJustDied) ? FitUnderCap(year, group, hasJustDied, deceased, survivor) : Lanes.Zero;
            if (isMerged)
            {
                survivor.Absorb(group, hasDied, deceased);
            }

            survivor.Account.HoldBack(group, ownHeldBack);
        }
    }

    /// <summary>
    /// An inherited pension counts against the survivor's cap, and cannot stay in accumulation. To make room the
    /// survivor moves their own income stream back there, which is what this gives. Any more is paid out.
    /// </summary>
    [MethodImpl(Hot)]
    private Lanes FitUnderCap(int year, int group, in Lanes hasJustDied, Person deceased, Person survivor)
    {
        if (deceased.Account.Excess is { } excess)
        {
            excess.Balance.Lanes[group] &= ~hasJustDied;
        }

        var inherited = hasJustDied & deceased.Account.Balance.Lanes[group];
        var aboveCap = survivor.TransferBalance.Credit(group, inherited, budget.Rules.In(year, group));
        var ownStream = year >= survivor.Plan.DrawsFrom ? Positive(survivor.Account.WithinCap(group)) : Lanes.Zero;
        var ownHeldBack = Min(aboveCap, ownStream);

        var paidOut = aboveCap - ownHeldBack;
        deceased.Account.Balance.Lanes[group] -= paidOut;
        Lumps.Add(Lumps.FromSuper, group, paidOut);
        Save(group, paidOut);
        return ownHeldBack;
    }

    [MethodImpl(Hot)]
    private void SellHome(int year, double firstYearsProceeds)
    {
        var eligible = Array.FindAll(people, person => person.Plan.MayDownsize(year));
        for (var group = 0; group < Groups; group++)
        {
            var rules = budget.Rules.In(year, group);
            var freed = indexes.Prices.Lanes[group] * firstYearsProceeds;
            var proceeds = budget.Loan?.SettleSale(group, freed) ?? freed;
            var contributors = Lanes.Zero;
            foreach (var person in eligible)
            {
                contributors += ~person.IsSurvived(group) & Lanes.One;
            }

            var each = Min(rules[Rule.DownsizerCap], proceeds / Max(contributors, Lanes.One));
            foreach (var person in eligible)
            {
                person.Downsize(year, group, ~person.IsSurvived(group) & each, rules);
            }

            Lumps.Add(Lumps.FromHome, group, proceeds);
            Lumps.Add(Lumps.IntoSuper, group, contributors * each);
            Save(group, Positive(proceeds - (contributors * each)));
        }
    }

    private void Save(int group, in Lanes amount)
    {
        if (Any(Above(amount, Lanes.Zero)))
        {
            budget.Savings.Deposit(group, amount);
            Lumps.Add(Lumps.IntoSavings, group, amount);
        }
    }
}
