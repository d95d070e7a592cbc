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
    private readonly PathValues[] lastYears;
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
        (Savings, targetIndex, Flows, AgeAtDeath, LastYear) = (block.NewValues(household.Savings), block.NewValues(), new(block), block.NewValues(), block.NewValues());
        lastYears = new PathValues[people.Length];
        foreach (var (index, member) in household.Members.Index())
        {
            lastYears[index] = Lifecycle.AgeAtDeath(block, plan, index);
            for (var path = 0; path < PathBlock.Size; path++)
            {
                AgeAtDeath[path] = Math.Max(AgeAtDeath[path], lastYears[index][path] - member.Age + plan.Member.Age);
                lastYears[index][path] = Math.Min(lastYears[index][path], member.LastAge - 1) - member.Age;
                LastYear[path] = Math.Max(LastYear[path], lastYears[index][path]);
            }
        }
    }

    public PathValues Savings { get; }

    public YearFlows Flows { get; }

    /// <summary>The age that the member has, or would have, at the last death.</summary>
    public PathValues AgeAtDeath { get; }

    /// <summary>The last year, counted from 0, that anyone begins alive.</summary>
    public PathValues LastYear { get; }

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
            Lanes member = Lanes.AllBitsSet, partner = Lanes.Zero;
            if (people.Length > 1)
            {
                member = ~(DiesFirst(group) & Above(All(year), lastYears[0].Lanes[group]));
                partner = DiesFirst(group) | ~Above(All(year), lastYears[1].Lanes[group]);
            }

            var rules = new RuleValues(plan.Rules[year], prices[group], wages[group], member & partner);
            for (var i = 0; i < people.Length; i++)
            {
                people[i].Settle(group, rules, i == 0 ? member : partner);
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

    /// <summary>The paths on which the member dies before the partner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes DiesFirst(int group) => Above(lastYears[1].Lanes[group], lastYears[0].Lanes[group]);

    [MethodImpl(Hot)]
    private void Inherit(int year)
    {
        for (var group = 0; group < LastYear.Lanes.Length; group++)
        {
            for (var dead = 0; dead < people.Length; dead++)
            {
                if ((Vector512.Equals(lastYears[dead].Lanes[group], All(year - 1)) & (DiesFirst(group) ^ Mask(dead == 1))) is var died && Any(died))
                {
                    people[dead].Bequeath(group, died, people[1 - dead]);
                }
            }
        }
    }

    [MethodImpl(Hot)]
    private void Settle(int year, int group, in RuleValues rules)
    {
        Lanes savings = Savings.Lanes[group], earnings = Flows.SavingsEarnings.Lanes[group];
        Lanes salaries = default, contributed = default, annuities = default, withdrawals = default, retired = default, capped = default;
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
            capped |= person.WasCapped;
        }

        Flows.Capped.Lanes[group] |= capped & ~Above(All(year), LastYear.Lanes[group]) & Lanes.One;
        Lanes saved = salaries * household.SavingRate, spare = Positive(savings + earnings), ownIncome = salaries - contributed - saved + annuities;
        var wanted = !Any(retired) ? Lanes.Zero : retired & household.Drawdown.Kind switch
        {
            DrawdownKind.Fixed => withdrawals,
            DrawdownKind.Custom => withdrawals + CustomDraw(year, group, retired),
            DrawdownKind.Target => DrawFor(withdrawals + Target(group, rules) - ownIncome, spare, retired, group, rules),
            _ => leastPayments + withdrawals,
        };

        var fromSuper = FromSuper(wanted, spare, out var fromSavings);
        ref var ruinAge = ref life.RuinAge.Lanes[group];
        ruinAge = Choose(Above(wanted, spare + availableSuper), Min(ruinAge, All(plan.Member.Age + year)), ruinAge);
        Government(fromSuper, rules);
        foreach (var person in people)
        {
            person.Account.Payment.Lanes[group] = PaymentOf(person, fromSuper);
        }

        Savings.Lanes[group] = spare + saved - fromSavings;
        Flows.Salary.Lanes[group] = salaries;
        Flows.OwnContributions.Lanes[group] = contributed;
        Flows.AnnuityPayments.Lanes[group] = annuities;
        Flows.Saved.Lanes[group] = saved - fromSavings;
        Flows.Pension.Lanes[group] = pension;
        Flows.Tax.Lanes[group] = tax;
        Flows.Spending.Lanes[group] = ownIncome + fromSavings + fromSuper + pension - tax;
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
