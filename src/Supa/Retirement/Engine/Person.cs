using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>One member's part of the household budget. The scalar fields describe the path being settled.</summary>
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
    private int yearsDrawing;

    public SuperAccount Account => account;

    public MemberYear Year { get; private set; } = plan.Years[0];

    /// <summary>False once dead with a survivor.</summary>
    public bool IsPresent { get; private set; }

    public double Salary { get; private set; }

    public double Sacrifice { get; private set; }

    public double AfterTaxContribution { get; private set; }

    public bool WasCapped { get; private set; }

    public double AnnuityPayment { get; private set; }

    /// <summary>The fixed withdrawal, or only the late-life costs under any other drawdown.</summary>
    public double Withdrawal { get; private set; }

    public double Available { get; private set; }

    public double LeastPayment { get; private set; }

    public double AssessedAssets { get; private set; }

    public double DeemedAssets { get; private set; }

    /// <summary>Income that the test counts, other than deemed income and the account's payment.</summary>
    public double AssessedIncome { get; private set; }

    /// <summary>The account's payment that the income test ignores: all of it if the account is deemed.</summary>
    public double ExemptPayment { get; private set; }

    /// <summary>Starts a year on every path, and adds the price of any annuity bought to <paramref name="purchases"/>.</summary>
    public void Open(int year, bool fixedWithdrawal, PathValues purchases)
    {
        (Year, yearsDrawing) = (plan.Years[year], year - plan.DrawsFrom);
        salaries.Fill(0);
        indexes.Add(member.Salary * Year.WorkFraction, member.SalaryGrowth, salaries);
        withdrawals.Fill(0);
        member.AddWithdrawal(Year.Age, indexes, withdrawals, fixedWithdrawal && Year.Age >= member.RetirementAge);

        var (level, scale) = indexes.Of(member.Annuity?.Indexation ?? Indexation.None);
        for (var path = 0; yearsDrawing == 0 && path < PathBlock.Size; path++)
        {
            annuityPrice[path] = account.Balance[path] * (member.Annuity?.Share ?? 0);
            annuityUnits[path] = annuityPrice[path] * (member.Annuity?.PayoutRate ?? 0) / (level[path] * scale);
            account.Balance[path] -= annuityPrice[path];
            purchases[path] += annuityPrice[path];
            deduction[path] = account.Balance[path] / (plan.AccountDeductionYears ?? 1);
        }

        for (var path = 0; member.Annuity is not null && path < PathBlock.Size; path++)
        {
            annuityPayments[path] = yearsDrawing < (member.Annuity.Years ?? int.MaxValue) ? annuityUnits[path] * level[path] * scale : 0;
        }
    }

    public void Bequeath(int path, Person survivor)
    {
        survivor.Account.Balance[path] += account.Balance[path];
        survivor.deduction[path] += deduction[path];
        account.Balance[path] = deduction[path] = 0;
    }

    /// <summary>What is left of a term annuity's price at the end of the year.</summary>
    public double UnexpiredTerm(int path) => member.Annuity?.Years is { } term && yearsDrawing >= 0 ? annuityPrice[path] * Math.Max(0, term - yearsDrawing - 1) / term : 0;

    [MethodImpl(Simd.Hot)]
    public void Settle(int path, in RuleValues rules, bool present)
    {
        IsPresent = present;
        (Salary, Withdrawal) = present ? (salaries[path], withdrawals[path]) : (0, 0);
        account.Contribution[path] = Contribute(rules);

        var (balance, drawing) = (account.Balance[path], yearsDrawing >= 0);
        Available = drawing ? account.Available(path) : 0;
        LeastPayment = double.MinNative(Available, Year.LeastDrawdown * balance);

        // Super is sheltered from both tests only while it is accumulating and its owner is below pension age.
        var deemed = !drawing || plan.AccountDeductionYears is null;
        AssessedAssets = drawing || Year.IsPensionAge ? balance : 0;
        (DeemedAssets, ExemptPayment) = deemed ? (AssessedAssets, double.MaxValue) : (0, deduction[path]);
        AssessedIncome = Salary;
        if (Year.IsPensionAge && Year.Age < member.RetirementAge)
        {
            var (ignored, bank) = MeansTest.WorkBonus(rules, Salary, double.IsNaN(workBonusBank[path]) ? rules[Rule.WorkBonusOpeningBank] : workBonusBank[path]);
            (AssessedIncome, workBonusBank[path]) = (Salary - ignored, bank);
        }

        AnnuityPayment = 0;
        if (member.Annuity is { } annuity && drawing && (present || annuity.Years is not null))
        {
            AssessAnnuity(path, rules);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Contribute(in RuleValues rules)
    {
        (Sacrifice, AfterTaxContribution, WasCapped) = (0, 0, false);
        if (Salary == 0)
        {
            return 0;
        }

        var employer = Year.ContributionRate * double.MinNative(Salary, rules[Rule.MaximumContributionBase]);
        var concessional = employer;
        double coContribution = 0;
        if (member.SalarySacrifice + member.AfterTaxContribution > 0)
        {
            Sacrifice = Math.Min(member.SalarySacrifice * Salary, Math.Max(0, rules[Year.Age >= 50 ? Rule.ConcessionalCapFrom50 : Rule.ConcessionalCap] - employer));
            AfterTaxContribution = Math.Min(member.AfterTaxContribution * Salary, rules[Rule.NonConcessionalCap]);
            WasCapped = Sacrifice < member.SalarySacrifice * Salary || AfterTaxContribution < member.AfterTaxContribution * Salary;
            concessional += Sacrifice;
            double lower = rules[Rule.CoContributionLowerIncome], upper = rules[Rule.CoContributionUpperIncome];
            var remaining = Salary >= upper ? 0 : Salary <= lower ? 1 : (upper - Salary) / (upper - lower);
            coContribution = Math.Min(rules[Rule.CoContributionMatch] * AfterTaxContribution, rules[Rule.CoContribution] * remaining);
        }

        var tax = concessional * Year.ContributionsTax;
        var refund = Salary <= rules[Rule.LowIncomeContributionLimit] ? double.MinNative(tax, rules[Rule.LowIncomeContribution]) : 0;
        return concessional - tax + refund + AfterTaxContribution + coContribution;
    }

    private void AssessAnnuity(int path, in RuleValues rules)
    {
        var price = annuityPrice[path];
        AnnuityPayment = annuityPayments[path];
        if (plan.AnnuityDeductionYears is { } years)
        {
            AssessedIncome += Math.Max(0, AnnuityPayment - (price / years));
            AssessedAssets += Math.Max(0, price * (1 - (yearsDrawing / years)));
        }
        else
        {
            var late = Year.Age >= rules[Rule.AnnuityThresholdAge] && yearsDrawing >= LeastYearsAtFullShare;
            AssessedIncome += rules[Rule.AnnuityAssessedShare] * AnnuityPayment;
            AssessedAssets += rules[late ? Rule.AnnuityLateAssessedShare : Rule.AnnuityAssessedShare] * price;
        }
    }
}
