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
    private readonly Person[] people;
    private readonly Transfers transfers;
    private readonly HouseholdMeans means;
    private readonly PensionAndTax government;
    private readonly WantedDraw drawdown;
    private readonly bool savesSurplus;
    private readonly bool warnsOfSurplus;

    public HouseholdBudget(PathBlock block, LifecyclePlan plan, Lifecycle life, EconomyPaths economy)
    {
        this.plan = plan;
        this.life = life;
        var household = plan.Household;
        savesSurplus = household.SavesSurplus == true;
        warnsOfSurplus = household is { SavesSurplus: null, Rules: not null };

        Savings = new(block, plan, economy);
        Flows = new(block);
        Deaths = new(block, plan);
        Notices = new(block);
        Rules = new(block, plan, life.Indexes, economy);

        people = [.. Enumerable.Range(0, plan.Members.Length).Select(NewPerson)];
        Loan = household.HomeLoan is { } loan ? new(block, loan, plan, life.Indexes, people) : null;
        transfers = new(plan, people, this, life.Indexes);
        means = new(household, people, Savings);
        government = new(household, people, means);
        drawdown = new(block, plan, life.Indexes, people, means, government, Notices);

        Person NewPerson(int index) =>
            new(block, plan.Members[index], life.Accounts[index], life.Indexes, Deaths.AgesAtDeath[index]);
    }

    public OutsideSavings Savings { get; }

    public HomeEquity? Loan { get; }

    public YearFlows Flows { get; }

    public HouseholdDeaths Deaths { get; }

    public Notices Notices { get; }

    public RuleIndexes Rules { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Estate EstateAfter(int year, int group) =>
        Estate.Of(people, Loan, Estate.TaxRate(plan.Household.Heir, plan.Rules[year]), group);

    /// <summary>Starts a year on every path, before the accounts earn their returns.</summary>
    public void Open(int year)
    {
        transfers.Make(year);

        Flows.AnnuityPurchase.Fill(0);
        foreach (var person in people)
        {
            person.Open(year, Flows.AnnuityPurchase);
        }

        drawdown.Open(year);
        Savings.Earn();
        Loan?.Open(year);
    }

    /// <summary>Sets each account's contribution and payment, the savings, and the year's flows.</summary>
    [MethodImpl(Hot)]
    public void Settle(int year)
    {
        var prices = life.Indexes.Prices.Lanes;
        var earlyDrawer = EarlyDrawer();
        for (var group = 0; group < prices.Length; group++)
        {
            var couple = people.Length > 1 ? ~(people[0].IsSurvived(group) | people[1].IsSurvived(group)) : Lanes.Zero;
            var rules = Rules.In(year, group, couple);
            foreach (var person in people)
            {
                person.Settle(year, group, rules);
            }

            means.Gather(group, prices[group]);
            government.Forget();
            var wanted = drawdown.Decide(group, rules);
            var isAlive = ~Above(All(year), Deaths.LastYear.Lanes[group]);
            Pay(year, group, wanted, isAlive, rules);

            Notices.Raise(Notice.Capped, group, isAlive & means.WasCapped);
            if (earlyDrawer is not null && rules.AnyCouple)
            {
                var cutsPension = government.WouldPayMoreWithout(earlyDrawer.Account.WithinCap(group), rules);
                Notices.Raise(Notice.EarlyIncomeStream, group, isAlive & couple & cutsPension);
            }
        }
    }

    /// <summary>Ends a year on every path, once the accounts have closed.</summary>
    public void Close(int year)
    {
        foreach (var person in people)
        {
            person.CloseTaxFreeComponent();
            if (plan.Rules[year].Has(Rule.Division296Rates))
            {
                TaxLargeBalance(year, person);
            }
        }
    }

    /// <summary>
    /// A partner whose super has become an income stream unasked, while only the other is of pension age.
    /// </summary>
    private Person? EarlyDrawer()
    {
        if (people is not [var member, var partner] || member.Year.IsPensionAge == partner.Year.IsPensionAge)
        {
            return null;
        }

        var younger = member.Year.IsPensionAge ? partner : member;
        return younger is { IsDrawing: true, Plan.Member.IncomeStreamAge: null } ? younger : null;
    }

    [MethodImpl(Hot)]
    private void Pay(int year, int group, in Lanes wanted, in Lanes isAlive, in RuleValues rules)
    {
        var fromSuper = means.FromSuper(wanted, out var fromSavings);
        foreach (var person in people)
        {
            person.Pay(group, means.PaymentOf(person, fromSuper));
        }

        government.Assess(fromSuper, fromSavings, rules);
        var shortfall = Positive(wanted - means.Drawable);
        var borrowed = Loan is null ? Lanes.Zero : Borrow(Loan, group, ref shortfall, rules);
        NoteShortfall(year, group, Above(shortfall, Lanes.Zero), isAlive);

        var income = means.OwnIncome + fromSuper + government.Pension + borrowed - government.Tax;
        var saved = Lanes.Zero;
        if (Savings.AreHeld)
        {
            saved = Save(group, income, ref fromSavings);
        }

        if (warnsOfSurplus)
        {
            Notices.Raise(Notice.SpentMinimum, group, isAlive & drawdown.MinimumIsUnwanted(wanted));
        }

        Flows.Salary.Lanes[group] = means.Salaries;
        Flows.OwnContributions.Lanes[group] = means.OwnContributions;
        Flows.AnnuityPayments.Lanes[group] = means.AnnuityPayments;
        Flows.Saved.Lanes[group] = saved;
        Flows.Pension.Lanes[group] = government.Pension;
        Flows.Tax.Lanes[group] = government.Tax;
        Flows.Spending.Lanes[group] = income + fromSavings;
    }

    /// <summary>Closes the savings, and gives what was added to them less what was taken.</summary>
    [MethodImpl(Hot)]
    private Lanes Save(int group, in Lanes income, ref Lanes fromSavings)
    {
        var earnings = means.SavingsEarnings(fromSavings);
        var beforeDrawing = Positive(means.OpeningSavings + earnings + means.SalarySaved);

        // Tax on the savings' earnings is met from them where there is no other income to pay it.
        fromSavings = Max(fromSavings, Min(-income, beforeDrawing));
        if (savesSurplus)
        {
            fromSavings -= Min(drawdown.Surplus, Positive(income + fromSavings));
        }

        Savings.Balance.Lanes[group] = Positive(beforeDrawing - fromSavings);
        Flows.SavingsEarnings.Lanes[group] = earnings;
        return means.SalarySaved - fromSavings;
    }

    [MethodImpl(Hot)]
    private Lanes Borrow(HomeEquity loan, int group, ref Lanes shortfall, in RuleValues rules)
    {
        var borrowed = loan.Capacity(group, government, rules);
        if (plan.Household.Drawdown.Kind == DrawdownKind.Target)
        {
            borrowed = Min(borrowed, shortfall);
            shortfall -= borrowed;
        }

        loan.Borrow(group, borrowed);
        Flows.Borrowed.Lanes[group] = borrowed;
        return borrowed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteShortfall(int year, int group, Lanes isShort, Lanes isAlive)
    {
        if (Any(isShort))
        {
            ref var ruinAge = ref life.RuinAge.Lanes[group];
            ruinAge = Choose(isShort, Min(ruinAge, All(plan.Member.Age + year)), ruinAge);
            Flows.YearsShort.Lanes[group] += isShort & isAlive & Lanes.One;
            Notices.Raise(Notice.ShortWhileLocked, group, isShort & isAlive & Above(means.LockedSuper, Lanes.Zero));
        }
    }

    // The fund releases the money to pay it, so it is both a drawdown and a tax.
    [MethodImpl(Hot)]
    private void TaxLargeBalance(int year, Person person)
    {
        var leastTaxed = All(plan.Rules[year].List(Rule.Division296Thresholds)[0]);
        var opening = person.OpeningBalance.Lanes;
        var closing = person.Account.Balance.Lanes;
        for (var group = 0; group < closing.Length; group++)
        {
            if (Any(Above(Max(opening[group], closing[group]), leastTaxed)))
            {
                var rules = Rules.In(year, group);
                var balance = LargeBalanceTax.BalanceTested(rules, opening[group], closing[group]);
                var earnings = person.Account.EarningsBeforeTax(group, opening[group]);
                var tax = Min(closing[group], LargeBalanceTax.On(rules, balance, earnings));

                closing[group] -= tax;
                Flows.LumpSums.Add(Flows.LumpSums.FromSuper, group, tax);
                Flows.Tax.Lanes[group] += tax;
            }
        }
    }
}
