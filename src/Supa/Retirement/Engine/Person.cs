using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>One member's part of the household budget. The vector properties describe the eight paths being settled.</summary>
internal sealed class Person(PathBlock block, MemberPlan plan, SuperAccount account, Indexes indexes)
{
    private const int LeastYearsAtFullShare = 5;

    private readonly Member member = plan.Member;
    private readonly PathValues annuityPrice = block.NewValues();
    private readonly PathValues annuityUnits = block.NewValues();
    private readonly PathValues deduction = block.NewValues();
    private readonly PathValues workBonusBank = block.NewValues(double.NaN);
    private readonly PathValues salaries = block.NewValues();
    private readonly PathValues annuityPayments = block.NewValues();
    private readonly PathValues withdrawals = block.NewValues();
    private readonly PathValues survived = block.NewValues();
    private double survivorsMinimum;
    private int yearsDrawing;

    public SuperAccount Account => account;

    public MemberPlan Plan => plan;

    public MemberYear Year { get; private set; } = plan.Years[0];

    /// <summary>A mask that is clear once dead with a survivor.</summary>
    public Lanes IsPresent { get; private set; }

    public Lanes Salary { get; private set; }

    public Lanes Sacrifice { get; private set; }

    public Lanes AfterTaxContribution { get; private set; }

    public Lanes WasCapped { get; private set; }

    public Lanes AnnuityPayment { get; private set; }

    /// <summary>The fixed withdrawal, or only the late-life costs under any other drawdown.</summary>
    public Lanes Withdrawal { get; private set; }

    public Lanes Available { get; private set; }

    /// <summary>Super that cannot be drawn yet.</summary>
    public Lanes Locked { get; private set; }

    public Lanes LeastPayment { get; private set; }

    public Lanes AssessedAssets { get; private set; }

    public Lanes DeemedAssets { get; private set; }

    /// <summary>Income that the test counts, other than deemed income and the account's payment.</summary>
    public Lanes AssessedIncome { get; private set; }

    /// <summary>The account's payment that the income test ignores: all of it if the account is deemed.</summary>
    public Lanes ExemptPayment { get; private set; }

    /// <summary>Starts a year on every path, and adds the price of any annuity bought to <paramref name="purchases"/>.</summary>
    public void Open(int year, bool fixedWithdrawal, PathValues purchases)
    {
        (Year, yearsDrawing) = (plan.Years[year], year - plan.DrawsFrom);
        salaries.Fill(0);
        indexes.Add(member.Salary * Year.WorkFraction, member.SalaryGrowth, salaries);
        withdrawals.Fill(0);
        member.AddWithdrawal(Year.Age, indexes, withdrawals, fixedWithdrawal && Year.Age >= member.RetirementAge);

        if (yearsDrawing == 0 || (yearsDrawing > 0 && member.Annuity is not null))
        {
            OpenIncomeStreams(purchases);
        }
    }

    /// <summary>The paths on which this person has died and left a survivor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes IsSurvived(int group) => survived.Lanes[group];

    /// <summary>Inherited super joins the survivor's once they are drawing their own. Until then it stays here, as a death-benefit pension.</summary>
    [MethodImpl(Hot)]
    public void Bequeath(int year, int group, Lanes died, Person survivor)
    {
        (survived.Lanes[group], survivorsMinimum) = (died, survivor.Plan.Years[year].LegalMinimum);
        if (year >= survivor.Plan.DrawsFrom && Any(died))
        {
            survivor.Account.Balance.Lanes[group] += died & account.Balance.Lanes[group];
            survivor.deduction.Lanes[group] += died & deduction.Lanes[group];
            account.Balance.Lanes[group] &= ~died;
            deduction.Lanes[group] &= ~died;
        }
    }

    /// <summary>What is left of a term annuity's price at the end of the year.</summary>
    [MethodImpl(Hot)]
    public Lanes UnexpiredTerm(int group) => member.Annuity?.Years is { } term && yearsDrawing >= 0 ? annuityPrice.Lanes[group] * Math.Max(0, term - yearsDrawing - 1) / term : Lanes.Zero;

    [MethodImpl(Hot)]
    public void Settle(int group, in RuleValues rules)
    {
        var present = IsPresent = ~IsSurvived(group);
        Salary = present & salaries.Lanes[group];
        Withdrawal = present & withdrawals.Lanes[group];
        Sacrifice = AfterTaxContribution = WasCapped = AnnuityPayment = Lanes.Zero;
        account.Contribution.Lanes[group] = Year.WorkFraction > 0 ? Contribute(rules) : Lanes.Zero;

        var (balance, drawing) = (account.Balance.Lanes[group], yearsDrawing >= 0);
        var open = Mask(drawing) | ~present;
        Available = Any(open) ? open & account.Available(group) : Lanes.Zero;
        Locked = ~open & balance;
        LeastPayment = Min(Available, balance * Choose(present, All(Year.LeastDrawdown), All(survivorsMinimum)));

        // Super is sheltered from both tests only while it is accumulating and its owner is below pension age.
        var deemed = !drawing || plan.AccountDeductionYears is null;
        AssessedAssets = (open | Mask(Year.IsPensionAge)) & balance;
        DeemedAssets = deemed ? AssessedAssets : Lanes.Zero;
        ExemptPayment = deemed ? All(double.MaxValue) : deduction.Lanes[group];
        AssessedIncome = Salary;
        if (Year.IsPensionAge && Year.Age < member.RetirementAge)
        {
            ApplyWorkBonus(rules, ref workBonusBank.Lanes[group]);
        }

        if (member.Annuity is { } annuity && drawing)
        {
            AssessAnnuity(group, rules, annuity.Years is null ? present : Lanes.AllBitsSet);
        }
    }

    [MethodImpl(Hot)]
    private void OpenIncomeStreams(PathValues purchases)
    {
        var (index, scale) = indexes.Of(member.Annuity?.Indexation ?? Indexation.None);
        Span<Lanes> level = index.Lanes, balance = account.Balance.Lanes, price = annuityPrice.Lanes, units = annuityUnits.Lanes;
        for (var i = 0; yearsDrawing == 0 && i < level.Length; i++)
        {
            price[i] = ~IsSurvived(i) & (balance[i] * (member.Annuity?.Share ?? 0));
            units[i] = price[i] * (member.Annuity?.PayoutRate ?? 0) / (level[i] * scale);
            balance[i] -= price[i];
            purchases.Lanes[i] += price[i];
            deduction.Lanes[i] = balance[i] / (plan.AccountDeductionYears ?? 1);
        }

        for (var i = 0; member.Annuity is not null && i < level.Length; i++)
        {
            annuityPayments.Lanes[i] = yearsDrawing < (member.Annuity.Years ?? int.MaxValue) ? units[i] * level[i] * scale : Lanes.Zero;
        }
    }

    [MethodImpl(Hot)]
    private Lanes Contribute(in RuleValues rules)
    {
        var employer = Min(Salary, rules[Rule.MaximumContributionBase]) * Year.ContributionRate;
        var coContribution = member.SalarySacrifice + member.AfterTaxContribution > 0 ? ContributeVoluntarily(rules, employer) : Lanes.Zero;
        var concessional = employer + Sacrifice;
        var tax = concessional * Year.ContributionsTax;
        var refund = ~Above(Salary, rules[Rule.LowIncomeContributionLimit]) & Min(tax, rules[Rule.LowIncomeContribution]);
        return concessional - tax + refund + AfterTaxContribution + coContribution;
    }

    /// <summary>Sets the member's own contributions, within the caps, and gives the government's co-contribution.</summary>
    [MethodImpl(Hot)]
    private Lanes ContributeVoluntarily(in RuleValues rules, Lanes employer)
    {
        Lanes sacrifice = Salary * member.SalarySacrifice, afterTax = Salary * member.AfterTaxContribution;
        Sacrifice = Min(sacrifice, Positive(rules[Year.Age >= 50 ? Rule.ConcessionalCapFrom50 : Rule.ConcessionalCap] - employer));
        AfterTaxContribution = Min(afterTax, rules[Rule.NonConcessionalCap]);
        WasCapped = Above(sacrifice, Sacrifice) | Above(afterTax, AfterTaxContribution);
        Lanes lower = rules[Rule.CoContributionLowerIncome], upper = rules[Rule.CoContributionUpperIncome];
        var remaining = Above(upper, Salary) & Choose(Above(Salary, lower), (upper - Salary) / (upper - lower), Lanes.One);
        return Min(AfterTaxContribution * rules.Fixed(Rule.CoContributionMatch), rules[Rule.CoContribution] * remaining);
    }

    [MethodImpl(Hot)]
    private void ApplyWorkBonus(in RuleValues rules, ref Lanes bank)
    {
        (var ignored, bank) = MeansTest.WorkBonus(rules, Salary, Choose(Vector512.IsNaN(bank), rules[Rule.WorkBonusOpeningBank], bank));
        AssessedIncome = Salary - ignored;
    }

    [MethodImpl(Hot)]
    private void AssessAnnuity(int group, in RuleValues rules, Lanes inForce)
    {
        var price = inForce & annuityPrice.Lanes[group];
        AnnuityPayment = inForce & annuityPayments.Lanes[group];
        if (plan.AnnuityDeductionYears is { } years)
        {
            AssessedIncome += Positive(AnnuityPayment - (price / years));
            AssessedAssets += Positive(price * (1 - (yearsDrawing / years)));
        }
        else
        {
            var late = Year.Age >= rules.Fixed(Rule.AnnuityThresholdAge) && yearsDrawing >= LeastYearsAtFullShare;
            AssessedIncome += AnnuityPayment * rules.Fixed(Rule.AnnuityAssessedShare);
            AssessedAssets += price * rules.Fixed(late ? Rule.AnnuityLateAssessedShare : Rule.AnnuityAssessedShare);
        }
    }
}
