using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Decides, path by path, what a household earns, draws, receives, pays in tax and spends in a year.</summary>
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

    // The path being settled.
    private bool isCouple;
    private double assets;
    private double deemedAssets;
    private double taxableEarnings;
    private double leastPayments;
    private double availableSuper;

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

    public double UnexpiredAnnuities(int path) => people[0].UnexpiredTerm(path) + (people.Length > 1 ? people[1].UnexpiredTerm(path) : 0);

    public void Open(int year)
    {
        for (var path = 0; people.Length > 1 && path < PathBlock.Size; path++)
        {
            if (FirstToDie(path) is var dead && lastYears[dead][path] == year - 1)
            {
                people[dead].Bequeath(path, people[1 - dead]);
            }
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

    [MethodImpl(Simd.Hot)]
    public void Settle(int year)
    {
        Span<double> prices = ruleIndexes.Prices.Span, wages = ruleIndexes.Wages.Span;
        for (var path = 0; path < PathBlock.Size; path++)
        {
            Settle(year, path, new(plan.Rules[year], prices[path], wages[path]));
        }
    }

    public void IndexRules(int year, double? wageFactor)
    {
        if (ruleIndexes != life.Indexes && year >= plan.UnindexedYears)
        {
            ruleIndexes.Advance(wageFactor);
        }
    }

    private int FirstToDie(int path) => lastYears[0][path] < lastYears[1][path] ? 0 : 1;

    [MethodImpl(Simd.Hot)]
    private void Settle(int year, int path, in RuleValues rules)
    {
        var absent = people.Length > 1 && FirstToDie(path) is var first && year > lastYears[first][path] ? first : -1;
        double savings = Savings[path], earnings = Flows.SavingsEarnings[path], salaries = 0, contributed = 0, annuities = 0, withdrawals = 0;
        (isCouple, taxableEarnings) = (people.Length > 1 && absent < 0, double.MaxNative(0, earnings));
        (assets, deemedAssets, leastPayments, availableSuper) = (savings + (household.OtherAssets * life.Indexes.Prices[path]), savings, 0, 0);
        var retired = false;
        for (var i = 0; i < people.Length; i++)
        {
            var person = people[i];
            person.Settle(path, rules, i != absent);
            (assets, deemedAssets) = (assets + person.AssessedAssets, deemedAssets + person.DeemedAssets);
            (leastPayments, availableSuper) = (leastPayments + person.LeastPayment, availableSuper + person.Available);
            (salaries, contributed) = (salaries + person.Salary, contributed + person.Sacrifice + person.AfterTaxContribution);
            (annuities, withdrawals) = (annuities + person.AnnuityPayment, withdrawals + person.Withdrawal);
            retired |= i != absent && person.Year.Age >= plan.Members[i].Member.RetirementAge;
            if (person.WasCapped && year <= LastYear[path])
            {
                Flows.Capped[path] = 1;
            }
        }

        double saved = household.SavingRate * salaries, spare = double.MaxNative(0, savings + earnings), ownIncome = salaries - contributed - saved + annuities;
        var wanted = !retired ? 0 : household.Drawdown.Kind switch
        {
            DrawdownKind.Fixed => withdrawals,
            DrawdownKind.Custom => withdrawals + Guard.NotNegative(
                household.Drawdown.Rule!(new(plan.Member.Age + year, Drawable(path), life.Indexes.Prices[path], people[absent == 0 ? 1 : 0].Account.LastReturn[path])), "The amount that the drawdown rule gave"),
            DrawdownKind.Target => DrawFor(withdrawals + (targetIndex[path] * (absent < 0 ? household.Drawdown.Amount : household.Drawdown.SurvivorAmount)) - ownIncome, spare, path, rules),
            _ => leastPayments + withdrawals,
        };

        var (fromSavings, fromSuper) = Split(wanted, spare);
        if (wanted > spare + availableSuper)
        {
            life.RuinAge[path] = Math.Min(life.RuinAge[path], plan.Member.Age + year);
        }

        var (pension, tax) = Government(fromSuper, rules);
        foreach (var person in people)
        {
            person.Account.Payment[path] = PaymentOf(person, fromSuper);
        }

        Savings[path] = spare + saved - fromSavings;
        (Flows.Salary[path], Flows.OwnContributions[path], Flows.AnnuityPayments[path], Flows.Saved[path]) = (salaries, contributed, annuities, saved - fromSavings);
        (Flows.Pension[path], Flows.Tax[path], Flows.Spending[path]) = (pension, tax, ownIncome + fromSavings + fromSuper + pension - tax);
    }

    private double Drawable(int path) => Savings[path] + (people[0].Available > 0 ? people[0].Account.Balance[path] : 0) + (people is [_, { Available: > 0 } partner] ? partner.Account.Balance[path] : 0);

    /// <summary>The minimum payments come first, then savings, then more super.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double FromSavings, double FromSuper) Split(double wanted, double spare)
    {
        var beyondLeast = double.MaxNative(0, wanted - leastPayments);
        var fromSavings = double.MinNative(beyondLeast, spare);
        return (fromSavings, double.MinNative(availableSuper, double.MaxNative(leastPayments, wanted - fromSavings)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PaymentOf(Person person, double fromSuper) => people.Length == 1 ? fromSuper
        : fromSuper > leastPayments ? person.LeastPayment + ((fromSuper - leastPayments) * (person.Available - person.LeastPayment) / (availableSuper - leastPayments))
        : person.LeastPayment;

    /// <summary>
    /// The draw that, with the pension and after tax, supplies an amount. Where payments count as income, drawing more
    /// cuts the pension, along straight lines: so secant steps find it exactly.
    /// </summary>
    private double DrawFor(double needed, double spare, int path, in RuleValues rules)
    {
        double draw = leastPayments, lastDraw = double.NaN, lastGap = double.NaN;
        for (var round = 0; round < MostRounds; round++)
        {
            var (pension, tax) = Government(Split(draw, spare).FromSuper, rules);
            var gap = needed - (draw + pension - tax);
            if (Math.Abs(gap) < Cent / 10 || (round == 0 && gap < 0))
            {
                return draw;
            }

            var slope = round == 0 ? 1 : Math.Clamp((lastGap - gap) / (draw - lastDraw), 0.25, 1);
            (lastDraw, lastGap, draw) = (draw, gap, Math.Max(leastPayments, draw + (gap / slope)));
        }

        Flows.Unsettled[path] = 1;
        return draw;
    }

    /// <summary>The Age Pension or Seniors Supplement, and income tax, given what is drawn from super.</summary>
    [MethodImpl(Simd.Hot)]
    private (double Pension, double Tax) Government(double fromSuper, in RuleValues rules)
    {
        if (household.Rules is null)
        {
            return (0, 0);
        }

        double income = 0, claimants = 0;
        foreach (var person in people)
        {
            income += person.AssessedIncome + double.MaxNative(0, PaymentOf(person, fromSuper) - person.ExemptPayment);
            claimants += person.IsPresent && person.Year.IsPensionAge ? 1 : 0;
        }

        var rate = claimants > 0 ? MeansTest.Apply(rules, isCouple, household.OwnsHome, assets, deemedAssets, income).Rate : 0;
        var taxedPension = rate > 0 ? MeansTest.Taxable(rules, isCouple, rate) : 0;
        var first = AsTaxpayer(people[0].IsPresent ? people[0] : people[1], taxedPension, rules);
        Taxpayer? second = isCouple ? AsTaxpayer(people[1], taxedPension, rules) : null;
        var tax = IncomeTax.Assess(rules, first, second).Total + (second is { } partner ? IncomeTax.Assess(rules, partner, first).Total : 0);
        if (claimants > 0 && rate == 0 && first.Income + (second?.Income ?? 0) < rules.For(isCouple, Rule.SeniorsCardLimitSingle))
        {
            rate = rules.For(isCouple, Rule.SeniorsSupplementSingle);
        }

        return (claimants * rate, tax);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Taxpayer AsTaxpayer(Person person, double taxedPension, in RuleValues rules)
    {
        var wages = double.MaxNative(0, person.Salary - person.Sacrifice - rules[Rule.WorkDeduction]);
        return new(wages + (taxableEarnings / (isCouple ? 2 : 1)) + (person.Year.IsPensionAge ? taxedPension : 0), wages, person.Year.Age, person.Year.IsPensionAge);
    }
}
