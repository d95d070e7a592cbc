using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// One member's part of the household budget. The vector properties describe the eight paths being settled.
/// </summary>
internal sealed class Person(
    PathBlock block,
    MemberPlan plan,
    SuperAccount account,
    Indexes indexes,
    PathValues ageAtDeath
)
{
    private readonly Member member = plan.Member;

    private readonly AnnuityHolding? annuity = plan.Member.Annuity is { } terms
        ? new(block, terms, plan, indexes)
        : null;

    private readonly TaxFreeComponent? taxFree = plan.TracksTaxFreeComponent
        ? new(block, account, plan.Member.TaxFreeShare)
        : null;

    private readonly PathValues salaries = block.NewValues();
    private readonly PathValues withdrawals = block.NewValues();
    private readonly PathValues survived = block.NewValues();

    // The part of the account's yearly payment that counts as its price coming back, and not as income.
    private readonly PathValues deduction = block.NewValues();

    // NaN until the first year of wages at pension age.
    private readonly PathValues workBonusBank = block.NewValues(double.NaN);

    // The caps go by the balance before a downsizer contribution of the same year.
    private PathValues downsized;
    private int downsizingYear = -1;

    private MemberYear? survivorsYear;
    private bool contributes;

    public MemberPlan Plan => plan;

    public SuperAccount Account => account;

    public Contributions Contributions { get; } = new(block, plan);

    public TransferBalance TransferBalance => field ??= new(block);

    public MemberYear Year { get; private set; } = plan.Years[0];

    /// <summary>Whether their own super is an income stream.</summary>
    public bool IsDrawing { get; private set; }

    public PathValues OpeningBalance { get; } = block.NewValues();

    /// <summary>A mask that is clear once dead with a survivor.</summary>
    public Lanes IsPresent { get; private set; }

    public Lanes IsRetired { get; private set; }

    public Lanes Salary { get; private set; }

    public Lanes AnnuityPayment { get; private set; }

    /// <summary>The fixed withdrawal, or only the late-life costs under any other drawdown.</summary>
    public Lanes Withdrawal { get; private set; }

    /// <summary>The most that the account can pay, if it is an income stream.</summary>
    public Lanes Available { get; private set; }

    /// <summary>The most that it can pay while in accumulation, which is the last money to be drawn.</summary>
    public Lanes Reserve { get; private set; }

    /// <summary>Super that cannot be drawn yet.</summary>
    public Lanes Locked { get; private set; }

    public Lanes LeastPayment { get; private set; }

    public Lanes AssessedAssets { get; private set; }

    public Lanes DeemedAssets { get; private set; }

    /// <summary>Income that the test counts, other than deemed income and the account's payment.</summary>
    public Lanes AssessedIncome { get; private set; }

    /// <summary>The account's payment that the income test ignores: all of it if the account is deemed.</summary>
    public Lanes ExemptPayment { get; private set; }

    /// <summary>The share of the account's payment that is a young survivor's taxable income.</summary>
    public Lanes TaxedShareOfPayment { get; private set; }

    /// <summary>
    /// Starts a year on every path, and adds the price of any annuity bought to <paramref name="purchases"/>.
    /// </summary>
    public void Open(int year, PathValues purchases)
    {
        Year = plan.Years[year];
        IsDrawing = year >= plan.DrawsFrom;
        indexes.SetWithSalary(member.Salary * Year.WorkFraction, member, salaries);
        plan.SetWithdrawal(Year.Age, indexes, withdrawals);
        contributes = Contributions.Open(Year);

        if (year == plan.DrawsFrom)
        {
            annuity?.Buy(account.Balance, survived, purchases);
            SetDeduction();
        }

        if (IsDrawing)
        {
            annuity?.Open(year - plan.DrawsFrom);
        }
    }

    /// <summary>The paths on which this person has died and left a survivor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes IsSurvived(int group) => survived.Lanes[group];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteDeath(int group, Lanes hasDied) => survived.Lanes[group] = hasDied;

    /// <summary>An inherited pension goes by the survivor's age.</summary>
    public void NoteSurvivor(MemberYear year) => survivorsYear = year;

    /// <summary>Takes in a dead partner's account.</summary>
    [MethodImpl(Hot)]
    public void Absorb(int group, in Lanes hasDied, Person deceased)
    {
        var inherited = hasDied & deceased.Account.Balance.Lanes[group];
        taxFree?.Mix(group, inherited, Lanes.One - deceased.TaxableShare(group));
        account.Balance.Lanes[group] += inherited;
        deduction.Lanes[group] += hasDied & deceased.deduction.Lanes[group];
        deceased.Account.Balance.Lanes[group] &= ~hasDied;
        deceased.deduction.Lanes[group] &= ~hasDied;
    }

    [MethodImpl(Hot)]
    public void Downsize(int year, int group, in Lanes contribution, in RuleValues rules)
    {
        if (downsizingYear != year)
        {
            downsized = block.NewValues();
            downsizingYear = year;
        }

        downsized.Lanes[group] = contribution;
        taxFree?.Mix(group, contribution, Lanes.One);
        account.Balance.Lanes[group] += contribution;
        if (year >= plan.DrawsFrom)
        {
            account.HoldBack(group, TransferBalance.Credit(group, contribution, rules));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes UnexpiredAnnuity(int group) => annuity is null ? Lanes.Zero : annuity.Unexpired(group);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes TaxableShare(int group) => taxFree is null ? Lanes.One : Lanes.One - taxFree.Share(group);

    /// <summary>Sets the account's contribution and the vector properties, for one group of paths.</summary>
    [MethodImpl(Hot)]
    public void Settle(int year, int group, in RuleValues rules)
    {
        var present = ~IsSurvived(group);
        var isRetired = Year.Age >= member.RetirementAge;
        IsPresent = present;
        IsRetired = isRetired ? present : Lanes.Zero;
        Salary = present & salaries.Lanes[group];
        Withdrawal = present & withdrawals.Lanes[group];

        var balance = account.Balance.Lanes[group];
        OpeningBalance.Lanes[group] = balance;
        var testedBalance = year == downsizingYear ? balance - downsized.Lanes[group] : balance;
        account.Contribution.Lanes[group] = contributes
            ? Contributions.Pay(group, Salary, testedBalance, Year, rules)
            : Lanes.Zero;

        SetAccess(year, group, balance, rules);
        SetAssessedSuper(group, balance);

        AssessedIncome = Salary;
        if (Year.IsPensionAge && !isRetired)
        {
            ApplyWorkBonus(group, rules);
        }

        if (annuity is not null && IsDrawing)
        {
            AddAnnuity(annuity.Assess(group, present, Year.Age, rules));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pay(int group, Lanes payment)
    {
        account.Payment.Lanes[group] = payment;
        taxFree?.Settle(group, Contributions.AfterTax);
    }

    public void CloseTaxFreeComponent()
    {
        for (var group = 0; taxFree is not null && group < survived.Lanes.Length; group++)
        {
            taxFree.Close(group, isIncomeStream: Mask(IsDrawing) | IsSurvived(group));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetAccess(int year, int group, Lanes balance, in RuleValues rules)
    {
        var leastShare = All(Year.LeastDrawdown);
        TaxedShareOfPayment = Lanes.Zero;
        if (survivorsYear is not null && Any(~IsPresent))
        {
            leastShare = Choose(IsPresent, leastShare, All(survivorsYear.LegalMinimum));
            SetInheritedPension(year, group, survivorsYear, rules);
        }

        var isIncomeStream = Mask(IsDrawing) | ~IsPresent;
        var payable = Any(isIncomeStream) || Year.OpenShare > 0 ? account.Available(group) : Lanes.Zero;
        Available = isIncomeStream & payable;
        LeastPayment = Min(Available, account.WithinCap(group) * leastShare);
        Reserve = ~isIncomeStream & (Year.OpenShare < 1 ? Min(payable, balance * Year.OpenShare) : payable);
        Locked = ~isIncomeStream & (balance * (1 - Year.OpenShare));
    }

    // Its payments are tax free if either partner had reached the access age.
    [MethodImpl(Hot)]
    private void SetInheritedPension(int year, int group, MemberYear survivor, in RuleValues rules)
    {
        if (!IsDrawing)
        {
            account.EarnAsPension(year, group, ~IsPresent);
        }

        var taxFreeAge = rules.Fixed(Rule.AccessAge);
        if (rules.Has(Rule.DeathPensionOffset) && survivor.Age < taxFreeAge)
        {
            var diedYoung = Above(All(taxFreeAge), ageAtDeath.Lanes[group]);
            TaxedShareOfPayment = ~IsPresent & diedYoung & TaxableShare(group);
        }
    }

    // Super is sheltered from both tests only while it is accumulating and its owner is below pension age.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetAssessedSuper(int group, Lanes balance)
    {
        var inIncomeStream = (Mask(IsDrawing) | ~IsPresent) & account.WithinCap(group);
        AssessedAssets = Year.IsPensionAge ? balance : inIncomeStream;

        var isDeemed = !IsDrawing || plan.AccountDeductionYears is null;
        DeemedAssets = isDeemed ? AssessedAssets : Lanes.Zero;
        ExemptPayment = isDeemed ? All(double.MaxValue) : deduction.Lanes[group];
    }

    [MethodImpl(Hot)]
    private void SetDeduction()
    {
        var balance = account.Balance.Lanes;
        var yearly = deduction.Lanes;
        var years = plan.AccountDeductionYears ?? 1;
        for (var i = 0; i < balance.Length; i++)
        {
            yearly[i] = balance[i] / years;
        }
    }

    [MethodImpl(Hot)]
    private void ApplyWorkBonus(int group, in RuleValues rules)
    {
        ref var bank = ref workBonusBank.Lanes[group];
        var opening = Choose(Vector512.IsNaN(bank), rules[Rule.WorkBonusOpeningBank], bank);
        var bonus = WorkBonus.On(rules, Salary, opening);
        bank = bonus.Bank;
        AssessedIncome = Salary - bonus.Ignored;
    }

    [MethodImpl(Hot)]
    private void AddAnnuity(in AnnuityYear year)
    {
        AnnuityPayment = year.Payment;
        AssessedIncome += year.AssessedIncome;
        AssessedAssets += year.AssessedAssets;
    }
}
