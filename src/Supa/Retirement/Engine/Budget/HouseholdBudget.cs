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
    private readonly LargeBalanceTax? largeBalanceTax;
    private readonly bool isReadEveryYear;
    private readonly bool volunteers;
    private readonly bool isTarget;
    private readonly bool savesSurplus;
    private readonly bool warnsOfSurplus;

    public HouseholdBudget(
        PathBlock block,
        LifecyclePlan plan,
        Lifecycle life,
        EconomyPaths economy,
        bool isReadEveryYear
    )
    {
        this.plan = plan;
        this.life = life;
        this.isReadEveryYear = isReadEveryYear;

        var household = plan.Household;
        volunteers = household.Members.Any(member => member.SalarySacrifice + member.AfterTaxContribution > 0);
        isTarget = household.Drawdown.Kind == DrawdownKind.Target;
        savesSurplus = household.SavesSurplus == true;
        var asksForAmount = household.Drawdown.Kind is not (DrawdownKind.Minimum or DrawdownKind.Midway);
        warnsOfSurplus = asksForAmount && household is { SavesSurplus: null, Rules: not null };

        Savings = new(block, plan, economy);
        Flows = new(block);
        Deaths = new(block, plan);
        Notices = new(block);
        Rules = new(block, plan, life.Indexes, economy);

        people = [.. Enumerable.Range(0, plan.Members.Length).Select(NewPerson)];
        if (people is [var member, var partner])
        {
            member.Partner = partner;
            partner.Partner = member;
        }

        Loan = household.HomeLoan is { } loan ? new(block, loan, plan, life.Indexes, people) : null;
        largeBalanceTax = plan.TaxesLargeBalances ? new(block, people) : null;
        transfers = new(plan, people, this, life.Indexes);
        means = new(household, people, Savings);
        government = new(household, people, means, life.Indexes);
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
            person.Open(year, plan.Rules[year], Flows.AnnuityPurchase, Notices);
        }

        largeBalanceTax?.Open();
        government.Open();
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
        var onlyAccumulates = !isReadEveryYear && year < plan.FirstYearOfFlows && !Savings.AreHeld;
        for (var group = 0; group < prices.Length; group++)
        {
            var couple = people.Length > 1 ? ~(people[0].IsSurvived(group) | people[1].IsSurvived(group)) : Lanes.Zero;
            var rules = Rules.In(year, group, couple);
            if (onlyAccumulates && (people.Length == 1 || !Any(~couple)))
            {
                Accumulate(group, rules);
            }
            else
            {
                SettleInFull(year, group, prices[group], rules);
            }

            if (volunteers)
            {
                var wasCapped = people[0].Contributions.WasCapped | people[^1].Contributions.WasCapped;
                Notices.Raise(Notice.Capped, group, IsAlive(year, group) & wasCapped);
            }

            if (earlyDrawer is not null && rules.AnyCouple)
            {
                var cutsPension = government.WouldPayMoreWithout(earlyDrawer, rules);
                Notices.Raise(Notice.EarlyIncomeStream, group, IsAlive(year, group) & couple & cutsPension);
            }
        }
    }

    /// <summary>Ends a year on every path, once the accounts have closed.</summary>
    public void Close(int year)
    {
        foreach (var person in people)
        {
            person.CloseTaxFreeComponent();
        }

        largeBalanceTax?.Charge(year, Rules, Flows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes IsAlive(int year, int group) => ~Above(All(year), Deaths.LastYear.Lanes[group]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Accumulate(int group, in RuleValues rules)
    {
        foreach (var person in people)
        {
            person.Accumulate(group, rules);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SettleInFull(int year, int group, in Lanes prices, in RuleValues rules)
    {
        foreach (var person in people)
        {
            person.Settle(group, rules);
        }

        means.Gather(group, prices);
        government.Forget();
        Pay(year, group, drawdown.Decide(group, rules), rules);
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
    private void Pay(int year, int group, in Lanes wanted, in RuleValues rules)
    {
        var fromSuper = means.FromSuper(wanted, out var fromSavings);
        foreach (var person in people)
        {
            person.Pay(group, means.PaymentOf(person, fromSuper));
        }

        government.Assess(fromSuper, fromSavings, rules);
        var shortfall = Positive(wanted - means.Drawable);
        var income = means.OwnIncome + fromSuper + government.Pension - government.Tax;
        if (Loan is not null)
        {
            var borrowed = Borrow(Loan, group, shortfall, rules);
            income += borrowed;
            shortfall -= isTarget ? borrowed : Lanes.Zero;
        }

        if (Any(Above(shortfall, Lanes.Zero)))
        {
            NoteShortfall(year, group, Above(shortfall, Lanes.Zero));
        }

        var saved = Lanes.Zero;
        if (Savings.AreHeld)
        {
            fromSavings = CloseSavings(group, income, fromSavings);
            saved = means.SalarySaved - fromSavings;
        }

        if (warnsOfSurplus)
        {
            Notices.Raise(Notice.SpentMinimum, group, IsAlive(year, group) & drawdown.MinimumIsUnwanted(wanted));
        }

        Flows.Salary.Lanes[group] = means.Salaries;
        Flows.OwnContributions.Lanes[group] = means.OwnContributions;
        Flows.AnnuityPayments.Lanes[group] = means.AnnuityPayments;
        Flows.Saved.Lanes[group] = saved;
        Flows.Pension.Lanes[group] = government.Pension;
        Flows.Tax.Lanes[group] = government.Tax;
        Flows.Spending.Lanes[group] = income + fromSavings;
    }

    /// <summary>
    /// Closes the savings, and gives what they pay towards spending, less any surplus that they take.
    /// </summary>
    [MethodImpl(Hot)]
    private Lanes CloseSavings(int group, Lanes income, Lanes fromSavings)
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
        return fromSavings;
    }

    [MethodImpl(Hot)]
    private Lanes Borrow(HomeEquity loan, int group, Lanes shortfall, in RuleValues rules)
    {
        var capacity = loan.Capacity(group, government, rules);
        var borrowed = isTarget ? Min(capacity, shortfall) : capacity;
        loan.Borrow(group, borrowed);
        Flows.Borrowed.Lanes[group] = borrowed;
        return borrowed;
    }

    [MethodImpl(Hot)]
    private void NoteShortfall(int year, int group, in Lanes isShort)
    {
        ref var ruinAge = ref life.RuinAge.Lanes[group];
        ruinAge = Choose(isShort, Min(ruinAge, All(plan.Member.Age + year)), ruinAge);

        var isRuined = isShort & IsAlive(year, group);
        Flows.YearsShort.Lanes[group] += isRuined & Lanes.One;
        foreach (var person in people)
        {
            Notices.Raise(
                Notice.ShortWhileLocked,
                group,
                isRuined & person.Access.HasLockedSuper(group, person.IsPresent)
            );
        }
    }
}
