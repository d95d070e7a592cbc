using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Economy;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>Decides, for a group of eight paths at a time, what a household earns, draws, receives, pays in tax and spends in a year.</summary>
internal sealed class HouseholdBudget
{
    private const double Cent = 0.01;
    private const int MostRounds = 40;

    private readonly LifecyclePlan plan;
    private readonly Household household;
    private readonly Lifecycle life;
    private readonly EconomyPaths economy;
    private readonly Indexes ruleIndexes;
    private readonly Person[] people;
    private readonly PathValues targetIndex;

    // The group being settled.
    private Lanes assets;
    private Lanes deemedAssets;
    private Lanes taxableEarnings;
    private Lanes leastPayments;
    private Lanes availableSuper;

    // The income last put to the means test, and the pension and tax that followed.
    private Lanes testedIncome;
    private Lanes pension;
    private Lanes tax;

    public HouseholdBudget(PathBlock block, LifecyclePlan plan, Lifecycle life, EconomyPaths economy)
    {
        (this.plan, household, this.life, this.economy) = (plan, plan.Household, life, economy);
        ruleIndexes = plan.UnindexedYears > 0 ? new(block, economy) : life.Indexes;
        people = [.. plan.Members.Zip(life.Accounts, (member, account) => new Person(block, member, account, life.Indexes))];
        (Savings, targetIndex, Flows, Deaths) = (block.NewValues(household.Savings), block.NewValues(), new(block), new(block, plan));
    }

    public PathValues Savings { get; }

    public YearFlows Flows { get; }

    public HouseholdDeaths Deaths { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes UnexpiredAnnuities(int group) => people[0].UnexpiredTerm(group) + (people.Length > 1 ? people[1].UnexpiredTerm(group) : Lanes.Zero);

    public void Open(int year)
    {
        if (people.Length > 1)
        {
            Inherit(year);
        }

        Flows.AnnuityPurchase.Fill(0);
        foreach (var person in people)
        {
            person.Open(year, household.Drawdown.Kind == DrawdownKind.Fixed, Flows.AnnuityPurchase);
        }

        targetIndex.Fill(0);
        life.Indexes.Add(1, household.Drawdown.Indexation, targetIndex);
        if (plan.HasSavings)
        {
            household.SavingsMix.Returns(economy, Flows.SavingsEarnings);
            System.Numerics.Tensors.TensorPrimitives.Multiply(Flows.SavingsEarnings.Span, Savings.Span, Flows.SavingsEarnings.Span);
        }
    }

    [MethodImpl(Hot)]
    public void Settle(int year)
    {
        Span<Lanes> prices = ruleIndexes.Prices.Lanes, wages = ruleIndexes.Wages.Lanes;
        for (var group = 0; group < prices.Length; group++)
        {
            var couple = people.Length > 1 ? ~(people[0].IsSurvived(group) | people[1].IsSurvived(group)) : Lanes.Zero;
            var rules = new RuleValues(plan.Rules[year], prices[group], wages[group], couple);
            foreach (var person in people)
            {
                person.Settle(group, rules);
            }

            Settle(year, group, rules);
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
            for (var group = 0; group < Savings.Lanes.Length; group++)
            {
                people[dead].Bequeath(year, group, Deaths.IsSurvived(dead, year, group), people[1 - dead]);
            }
        }
    }

    [MethodImpl(Hot)]
    private void Settle(int year, int group, in RuleValues rules)
    {
        Lanes savings = Savings.Lanes[group], earnings = Flows.SavingsEarnings.Lanes[group];
        Lanes salaries = default, contributed = default, annuities = default, withdrawals = default, retired = default, locked = default, capped = default;
        assets = savings + (life.Indexes.Prices.Lanes[group] * household.OtherAssets);
        deemedAssets = savings;
        taxableEarnings = Positive(earnings);
        leastPayments = availableSuper = Lanes.Zero;
        testedIncome = All(double.NaN);
        for (var i = 0; i < people.Length; i++)
        {
            var person = people[i];
            assets += person.AssessedAssets;
            deemedAssets += person.DeemedAssets;
            leastPayments += person.LeastPayment;
            availableSuper += person.Available;
            salaries += person.Salary;
            contributed = contributed + person.Sacrifice + person.AfterTaxContribution;
            annuities += person.AnnuityPayment;
            withdrawals += person.Withdrawal;
            retired |= person.IsPresent & Mask(person.Year.Age >= plan.Members[i].Member.RetirementAge);
            locked += person.Locked;
            capped |= person.WasCapped;
        }

        // The household retires with its member. A partner who retires first draws only their own withdrawal or minimum, until left alone.
        var begun = Mask(year >= plan.YearsToRetirement) | (retired & ~people[0].IsPresent);
        var alive = ~Above(All(year), Deaths.LastYear.Lanes[group]) & Lanes.One;
        Flows.Capped.Lanes[group] |= capped & alive;
        Lanes saved = salaries * household.SavingRate, spare = Positive(savings + earnings), ownIncome = salaries - contributed - saved + annuities;
        var wanted = !Any(retired | begun) ? Lanes.Zero : (retired | begun) & household.Drawdown.Kind switch
        {
            DrawdownKind.Fixed => withdrawals,
            DrawdownKind.Custom => withdrawals + CustomDraw(year, group, begun),
            DrawdownKind.Target => Choose(begun, DrawFor(withdrawals + Target(group, rules) - ownIncome, spare, begun, group, rules), withdrawals),
            _ => leastPayments + withdrawals,
        };

        var fromSuper = FromSuper(wanted, spare, out var fromSavings);
        ref var ruinAge = ref life.RuinAge.Lanes[group];
        var isShort = Above(wanted, spare + availableSuper);
        ruinAge = Choose(isShort, Min(ruinAge, All(plan.Member.Age + year)), ruinAge);
        Flows.YearsShort.Lanes[group] += isShort & alive;
        Flows.ShortWhileLocked.Lanes[group] |= isShort & alive & Above(locked, Lanes.Zero);
        Government(fromSuper, rules);
        foreach (var person in people)
        {
            person.Account.Payment.Lanes[group] = PaymentOf(person, fromSuper);
        }

        // Tax on the savings' earnings is met from them where there is no other income to pay it.
        var income = ownIncome + fromSuper + pension - tax;
        fromSavings = Max(fromSavings, Min(-income, spare + saved));
        Savings.Lanes[group] = spare + saved - fromSavings;
        Flows.Salary.Lanes[group] = salaries;
        Flows.OwnContributions.Lanes[group] = contributed;
        Flows.AnnuityPayments.Lanes[group] = annuities;
        Flows.Saved.Lanes[group] = saved - fromSavings;
        Flows.Pension.Lanes[group] = pension;
        Flows.Tax.Lanes[group] = tax;
        Flows.Spending.Lanes[group] = income + fromSavings;
    }

    [MethodImpl(Hot)]
    private Lanes Target(int group, in RuleValues rules) =>
        targetIndex.Lanes[group] * Choose(rules.Couple | Mask(people.Length == 1), All(household.Drawdown.Amount), All(household.Drawdown.SurvivorAmount));

    [MethodImpl(Hot)]
    private Lanes CustomDraw(int year, int group, Lanes retired)
    {
        var drawable = Savings.Lanes[group];
        foreach (var person in people)
        {
            drawable += Above(person.Available, Lanes.Zero) & person.Account.Balance.Lanes[group];
        }

        var lastReturn = Choose(people[0].IsPresent, people[0].Account.LastReturn.Lanes[group], people[^1].Account.LastReturn.Lanes[group]);
        var draws = Lanes.Zero;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            if (retired.AsInt64()[lane] != 0)
            {
                var fund = new FundState(plan.Member.Age + year, drawable[lane], life.Indexes.Prices.Lanes[group][lane], lastReturn[lane]);
                draws = draws.WithElement(lane, Guard.NotNegative(household.Drawdown.Rule!(fund), "The amount that the drawdown rule gave"));
            }
        }

        return draws;
    }

    /// <summary>The minimum payments come first, then savings, then more super.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes FromSuper(Lanes wanted, Lanes spare, out Lanes fromSavings)
    {
        fromSavings = Min(Positive(wanted - leastPayments), spare);
        return Min(availableSuper, Max(leastPayments, wanted - fromSavings));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes PaymentOf(Person person, Lanes fromSuper) => people.Length == 1 ? fromSuper
        : person.LeastPayment + (Above(fromSuper, leastPayments) & ((fromSuper - leastPayments) * (person.Available - person.LeastPayment) / (availableSuper - leastPayments)));

    /// <summary>
    /// The draw that, with the pension and after tax, supplies an amount. Where payments count as income, drawing more
    /// cuts the pension, along straight lines: so secant steps find it exactly. A path keeps its draw once it is found.
    /// </summary>
    [MethodImpl(Hot)]
    private Lanes DrawFor(Lanes needed, Lanes spare, Lanes seeking, int group, in RuleValues rules)
    {
        Lanes draw = leastPayments, lastDraw = default, lastGap = default;
        for (var round = 0; round < MostRounds; round++)
        {
            Government(FromSuper(draw, spare, out _), rules);
            var gap = needed - (draw + pension - tax);
            seeking &= ~Above(All(Cent / 10), round == 0 ? gap : Vector512.Abs(gap));
            if (!Any(seeking))
            {
                return draw;
            }

            var step = round == 0 ? gap : gap / Min(Max((lastGap - gap) / (draw - lastDraw), All(0.25)), Lanes.One);
            lastDraw = draw;
            lastGap = gap;
            draw = Choose(seeking, Max(leastPayments, draw + step), draw);
        }

        Flows.Unsettled.Lanes[group] |= seeking & Lanes.One;
        return draw;
    }

    /// <summary>Sets the Age Pension or Seniors Supplement, and income tax, given what is drawn from super.</summary>
    [MethodImpl(Hot)]
    private void Government(in Lanes fromSuper, in RuleValues rules)
    {
        if (household.Rules is null)
        {
            return;
        }

        Lanes income = default, claimants = default;
        foreach (var person in people)
        {
            income += person.AssessedIncome + Positive(PaymentOf(person, fromSuper) - person.ExemptPayment);
            claimants += person.Year.IsPensionAge ? person.IsPresent & Lanes.One : Lanes.Zero;
        }

        // The draw matters only through this income, which it leaves alone wherever accounts are deemed.
        if (income != testedIncome)
        {
            testedIncome = income;
            Assess(claimants, rules);
        }
    }

    [MethodImpl(Hot)]
    private void Assess(in Lanes claimants, in RuleValues rules)
    {
        Lanes rate = default, taxedPension = default;
        if (Any(claimants))
        {
            rate = MeansTest.Apply(rules, household.OwnsHome, assets, deemedAssets, testedIncome).Rate;
            taxedPension = Above(rate, Lanes.Zero) & MeansTest.Taxable(rules, rate);
        }

        var first = AsTaxpayer(people[0], taxedPension, rules);
        var taxable = people[0].IsPresent & first.Income;
        if (people is [var member, var partner])
        {
            var second = AsTaxpayer(partner, taxedPension, rules);
            taxable += partner.IsPresent & second.Income;
            tax = (member.IsPresent & IncomeTax.Assess(rules, first, second).Total) + (partner.IsPresent & IncomeTax.Assess(rules, second, first).Total);
        }
        else
        {
            tax = IncomeTax.Assess(rules, first, first).Total;
        }

        var supplement = Above(rules.For(Rule.SeniorsCardLimitSingle), taxable) & rules.For(Rule.SeniorsSupplementSingle);
        pension = claimants * Choose(Above(rate, Lanes.Zero), rate, supplement);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Taxpayer AsTaxpayer(Person person, Lanes taxedPension, in RuleValues rules)
    {
        var wages = Positive(person.Salary - person.Sacrifice - rules[Rule.WorkDeduction]);
        return new(wages + (taxableEarnings * rules.Share) + (person.Year.IsPensionAge ? taxedPension : Lanes.Zero), wages, person.Year.Age, person.Year.IsPensionAge);
    }
}
