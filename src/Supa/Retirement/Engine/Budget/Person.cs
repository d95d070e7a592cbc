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
    private int downsizingAge = -1;

    private bool contributes;
    private bool hasDeductionAmount;

    public MemberPlan Plan => plan;

    public SuperAccount Account => account;

    public Contributions Contributions { get; } = new(block, plan);

    public Person? Partner { get; set; }

    public AccountAccess Access { get; } = new(account, ageAtDeath);

    public TransferBalance TransferBalance => field ??= new(block);

    public MemberYear Year { get; private set; } = plan.Years[0];

    /// <summary>Whether their own super is an income stream.</summary>
    public bool IsDrawing { get; private set; }

    /// <summary>A mask that is clear once dead with a survivor.</summary>
    public Lanes IsPresent { get; private set; }

    public Lanes IsRetired { get; private set; }

    public Lanes Salary { get; private set; }

    public Lanes AnnuityPayment { get; private set; }

    /// <summary>The fixed withdrawal, or only the late-life costs under any other drawdown.</summary>
    public Lanes Withdrawal { get; private set; }

    public Lanes AssessedAssets { get; private set; }

    public Lanes DeemedAssets { get; private set; }

    /// <summary>Income that the test counts, other than deemed income and the account's payment.</summary>
    public Lanes AssessedIncome { get; private set; }

    /// <summary>The account's payment that the income test ignores: all of it if the account is deemed.</summary>
    public Lanes ExemptPayment { get; private set; }

    /// <summary>
    /// Starts a year on every path, and adds the price of any annuity bought to <paramref name="purchases"/>.
    /// </summary>
    public void Open(int year, RuleTable rules, PathValues purchases, Notices notices)
    {
        Year = plan.Years[year];
        IsDrawing = year >= plan.DrawsFrom;
        indexes.SetWithSalary(member.Salary * Year.WorkFraction, member, salaries);
        plan.SetWithdrawal(Year.Age, indexes, withdrawals);
        hasDeductionAmount = IsDrawing && year < plan.DeemedFrom;
        contributes = Contributions.Open(Year);
        Access.Open(year, Year, IsDrawing, rules);

        if (year == plan.DrawsFrom)
        {
            annuity?.Buy(account, survived, purchases, notices);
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
        if (downsizingAge < 0)
        {
            downsized = block.NewValues();
            downsizingAge = member.Age + year;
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

    /// <summary>Sets the account's contribution, for one group of paths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Contribute(int group, Lanes salary, in RuleValues rules)
    {
        if (!contributes)
        {
            account.Contribution.Lanes[group] = Lanes.Zero;
            return;
        }

        var balance = account.Balance.Lanes[group] + Inheritance(group);
        var testedBalance = Year.Age == downsizingAge ? balance - downsized.Lanes[group] : balance;
        account.Contribution.Lanes[group] = Contributions.Pay(group, salary, testedBalance, Year, rules);
    }

    /// <summary>Settles a working year in which nothing is drawn, and nothing but the account is wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Accumulate(int group, in RuleValues rules)
    {
        Contribute(group, salaries.Lanes[group], rules);
        Pay(group, Lanes.Zero);
    }

    /// <summary>Sets the account's contribution and the vector properties, for one group of paths.</summary>
    [MethodImpl(Hot)]
    public void Settle(int group, in RuleValues rules)
    {
        var present = ~IsSurvived(group);
        var isRetired = Year.Age >= member.RetirementAge;
        IsPresent = present;
        IsRetired = isRetired ? present : Lanes.Zero;
        Salary = present & salaries.Lanes[group];
        Withdrawal = present & withdrawals.Lanes[group];
        Contribute(group, Salary, rules);

        var withinCap = account.WithinCap(group);
        Access.Settle(group, withinCap, present, rules);

        // Super is sheltered from both tests only while it is accumulating and its owner is below pension age.
        var isDeemed = !hasDeductionAmount;
        var assessed = Year.IsPensionAge ? account.Balance.Lanes[group] : (Mask(IsDrawing) | ~present) & withinCap;
        AssessedAssets = assessed;
        DeemedAssets = isDeemed ? assessed : Lanes.Zero;
        ExemptPayment = isDeemed ? All(double.MaxValue) : deduction.Lanes[group];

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

    // What a dead partner's account still holds is part of the survivor's total balance.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Inheritance(int group) =>
        Partner is null ? Lanes.Zero : Partner.IsSurvived(group) & Partner.Account.Balance.Lanes[group];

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
