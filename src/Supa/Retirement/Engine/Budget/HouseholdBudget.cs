using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// Decides, for a group of eight paths at a time, what a household earns, draws, receives, pays in tax and spends in a
/// year.
/// </summary>
internal sealed class HouseholdBudget
{
    private readonly LifecyclePlan plan;
    private readonly Lifecycle life;
    private readonly EconomyPaths economy;
    private readonly Person[] people;
    private readonly HouseholdMeans means;
    private readonly PensionAndTax government;
    private readonly WantedDraw drawdown;

    // The rules' own amounts hold until their span ends, so their indexes can start later than the household's.
    private readonly Indexes ruleIndexes;

    public HouseholdBudget(PathBlock block, LifecyclePlan plan, Lifecycle life, EconomyPaths economy)
    {
        this.plan = plan;
        this.life = life;
        this.economy = economy;
        Savings = block.NewValues(plan.Household.Savings);
        Flows = new(block);
        Deaths = new(block, plan);
        ruleIndexes = plan.UnindexedYears > 0 ? new(block, economy) : life.Indexes;
        people =
        [
            .. plan.Members.Zip(life.Accounts, (member, account) => new Person(block, member, account, life.Indexes)),
        ];
        means = new(plan.Household, people);
        government = new(plan.Household, people, means);
        drawdown = new(block, plan, life.Indexes, people, means, government);
    }

    public PathValues Savings { get; }

    public YearFlows Flows { get; }

    public HouseholdDeaths Deaths { get; }

    /// <summary>1 once the draw for a spending target has not been found in any year.</summary>
    public PathValues Unsettled => drawdown.Unsettled;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes UnexpiredAnnuities(int group) =>
        people[0].UnexpiredAnnuity(group) + (people.Length > 1 ? people[1].UnexpiredAnnuity(group) : Lanes.Zero);

    /// <summary>Starts a year on every path, before the accounts earn their returns.</summary>
    public void Open(int year)
    {
        if (people.Length > 1)
        {
            Inherit(year);
        }

        Flows.AnnuityPurchase.Fill(0);
        foreach (var person in people)
        {
            person.Open(year, Flows.AnnuityPurchase);
        }

        drawdown.Open(year);
        if (plan.HasSavings)
        {
            plan.Household.SavingsMix.Returns(economy, Flows.SavingsEarnings);
            TensorPrimitives.Multiply(Flows.SavingsEarnings.Span, Savings.Span, Flows.SavingsEarnings.Span);
        }
    }

    /// <summary>Sets each account's contribution and payment, the savings, and the year's flows.</summary>
    [MethodImpl(Hot)]
    public void Settle(int year)
    {
        var rulePrices = ruleIndexes.Prices.Lanes;
        var ruleWages = ruleIndexes.Wages.Lanes;
        var prices = life.Indexes.Prices.Lanes;
        var savings = Savings.Lanes;
        var earnings = Flows.SavingsEarnings.Lanes;
        for (var group = 0; group < prices.Length; group++)
        {
            var couple = people.Length > 1 ? ~(people[0].IsSurvived(group) | people[1].IsSurvived(group)) : Lanes.Zero;
            var rules = new RuleValues(plan.Rules[year], rulePrices[group], ruleWages[group], couple);
            foreach (var person in people)
            {
                person.Settle(group, rules);
            }

            means.Gather(savings[group], earnings[group], prices[group]);
            government.Forget();
            var wanted = drawdown.Decide(group, rules);
            NoteShortfall(year, group, wanted);
            Pay(group, wanted, rules);
        }
    }

    public void IndexRules(int year, double? wageFactor)
    {
        if (ruleIndexes != life.Indexes && year >= plan.UnindexedYears)
        {
            ruleIndexes.Advance(wageFactor);
        }
    }

    [MethodImpl(Hot)]
    private void Inherit(int year)
    {
        for (var dead = 0; dead < people.Length; dead++)
        {
            var survivor = people[1 - dead];
            for (var group = 0; group < Savings.Lanes.Length; group++)
            {
                people[dead].Bequeath(year, group, Deaths.IsSurvived(dead, year, group), survivor);
            }
        }
    }

    [MethodImpl(Hot)]
    private void NoteShortfall(int year, int group, in Lanes wanted)
    {
        var oneIfAlive = ~Above(All(year), Deaths.LastYear.Lanes[group]) & Lanes.One;
        Flows.Capped.Lanes[group] |= means.WasCapped & oneIfAlive;

        var isShort = Above(wanted, means.SpareSavings + means.AvailableSuper);
        if (Any(isShort))
        {
            ref var ruinAge = ref life.RuinAge.Lanes[group];
            ruinAge = Choose(isShort, Min(ruinAge, All(plan.Member.Age + year)), ruinAge);
            Flows.YearsShort.Lanes[group] += isShort & oneIfAlive;
            Flows.ShortWhileLocked.Lanes[group] |= isShort & oneIfAlive & Above(means.LockedSuper, Lanes.Zero);
        }
    }

    [MethodImpl(Hot)]
    private void Pay(int group, in Lanes wanted, in RuleValues rules)
    {
        var fromSuper = means.FromSuper(wanted, out var fromSavings);
        foreach (var person in people)
        {
            person.Account.Payment.Lanes[group] = means.PaymentOf(person, fromSuper);
        }

        government.Assess(fromSuper, rules);
        var income = means.OwnIncome + fromSuper + government.Pension - government.Tax;

        // Tax on the savings' earnings is met from them where there is no other income to pay it.
        var savings = means.SpareSavings + means.SalarySaved;
        fromSavings = Max(fromSavings, Min(-income, savings));

        Savings.Lanes[group] = savings - fromSavings;
        Flows.Salary.Lanes[group] = means.Salaries;
        Flows.OwnContributions.Lanes[group] = means.OwnContributions;
        Flows.AnnuityPayments.Lanes[group] = means.AnnuityPayments;
        Flows.Saved.Lanes[group] = means.SalarySaved - fromSavings;
        Flows.Pension.Lanes[group] = government.Pension;
        Flows.Tax.Lanes[group] = government.Tax;
        Flows.Spending.Lanes[group] = income + fromSavings;
    }
}
