using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Economy;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// One member's super on a block of paths (Sneddon, Zhu and O'Hare, Table 5). Its payment and contribution are set
/// between <see cref="Earn"/> and <see cref="Close"/>.
/// </summary>
internal sealed class SuperAccount
{
    private readonly PathBlock block;
    private readonly MemberPlan plan;
    private readonly Member member;
    private readonly Indexes indexes;
    private readonly FundReturn beforeTax;
    private readonly bool isMidYear;

    public SuperAccount(PathBlock block, MemberPlan plan, EconomyPaths economy, Indexes indexes)
    {
        this.block = block;
        this.plan = plan;
        this.indexes = indexes;
        member = plan.Member;
        isMidYear = member.MidYearCashFlows;
        beforeTax = new(block, plan, economy, indexes, this);

        Balance = block.NewValues(member.Balance);
        Return = block.NewValues();
        LastReturn = block.NewValues();
        Payment = block.NewValues();
        Contribution = block.NewValues();
        Earnings = block.NewValues();
        Fee = block.NewValues();
    }

    public PathValues Balance { get; }

    /// <summary>The year's return after tax and percentage fees.</summary>
    public PathValues Return { get; private set; }

    public PathValues LastReturn { get; private set; }

    public PathValues Payment { get; }

    /// <summary>The contribution after tax, with any from the government.</summary>
    public PathValues Contribution { get; }

    public PathValues Earnings { get; }

    /// <summary>The dollar fee paid.</summary>
    public PathValues Fee { get; }

    /// <summary>Null until some path has passed the transfer balance cap.</summary>
    public ExcessBalance? Excess { get; private set; }

    /// <summary>The most that the account can pay this year, on one group of eight paths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Available(int group)
    {
        var available = Balance.Lanes[group] * GrowthToPayment(Return.Lanes[group]);
        return Excess is null ? available : available - Excess.LostByPayment(group);
    }

    /// <summary>The balance that is, or would be, in the income stream.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes WithinCap(int group) =>
        Excess is null ? Balance.Lanes[group] : Balance.Lanes[group] - Excess.Balance.Lanes[group];

    /// <summary>Moves some of a drawn account back into accumulation.</summary>
    public void HoldBack(int group, in Lanes amount)
    {
        if (Any(Above(amount, Lanes.Zero)))
        {
            Excess ??= new(block, this);
            Excess.Balance.Lanes[group] += amount;
        }
    }

    /// <summary>What a dollar at the start of the year has become when payments are made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes GrowthToPayment(Lanes rate) => isMidYear ? Vector512.Sqrt(Lanes.One + rate) : Lanes.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes EarningsOn(Lanes balance, Lanes payment, Lanes contribution, Lanes rate) =>
        isMidYear
            ? (balance * rate) + ((contribution - payment) * (Vector512.Sqrt(Lanes.One + rate) - Lanes.One))
            : (balance - payment) * rate;

    /// <summary>The year's earnings before tax, given its opening balance.</summary>
    [MethodImpl(Hot)]
    public Lanes EarningsBeforeTax(int group, in Lanes opening)
    {
        var rate = Max(beforeTax.Rate.Lanes[group], -Lanes.One);
        return EarningsOn(opening, Payment.Lanes[group], Contribution.Lanes[group], rate);
    }

    /// <summary>Sets the year's return: the mix's, less earnings tax, less the percentage fee.</summary>
    [MethodImpl(Hot)]
    public void Earn(int year, in HouseholdFund household)
    {
        (LastReturn, Return) = (Return, LastReturn);
        beforeTax.Earn(year, household);
        SetAfterTax(Return, plan.Years[year].EarningsTax);

        if (Excess is not null)
        {
            Excess.LimitToAccount();
            SetAfterTax(Excess.Return, plan.AccumulatingTax(year));
        }
    }

    /// <summary>A death-benefit pension is in the retirement phase at any age. Call after <see cref="Earn"/>.</summary>
    [MethodImpl(Hot)]
    public void EarnAsPension(int year, int group, in Lanes isInherited)
    {
        var asPension = AfterTax(beforeTax.Rate.Lanes[group], plan.DrawingTax(year));
        Return.Lanes[group] = Choose(isInherited, asPension, Return.Lanes[group]);
    }

    /// <summary>F(t) = F(t − 1) − W(t) + I(t) + C(t), less the dollar fee.</summary>
    [MethodImpl(Hot)]
    public void Close(int year)
    {
        var balance = Balance.Lanes;
        var rate = Return.Lanes;
        var payment = Payment.Lanes;
        var contribution = Contribution.Lanes;
        var earnings = Earnings.Lanes;
        var excess = Excess;
        for (var i = 0; i < balance.Length; i++)
        {
            earnings[i] = EarningsOn(balance[i], payment[i], contribution[i], rate[i]);
            if (excess is not null)
            {
                earnings[i] += excess.Close(i, plan.Years[year].LeastDrawdown);
            }

            balance[i] = Max(balance[i] - payment[i] + earnings[i] + contribution[i], Lanes.Zero);
        }

        if (member.FixedFee > 0)
        {
            ChargeFee(member.FixedFee);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes AfterTax(Lanes rate, double taxRate)
    {
        var leastTaxed = All(member.TaxesLosses ? double.NegativeInfinity : 0);
        return AfterTax(rate, taxRate, leastTaxed, keptAfterFee: 1 - member.FeeRate);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes AfterTax(Lanes rate, double taxRate, Lanes leastTaxed, double keptAfterFee)
    {
        var tax = Max(rate, leastTaxed) * taxRate;
        var growth = Max(Lanes.One + rate - tax, Lanes.Zero);
        return (growth * keptAfterFee) - Lanes.One;
    }

    [MethodImpl(Hot)]
    private void SetAfterTax(PathValues result, double taxRate)
    {
        var leastTaxed = All(member.TaxesLosses ? double.NegativeInfinity : 0);
        var keptAfterFee = 1 - member.FeeRate;
        var before = beforeTax.Rate.Lanes;
        var after = result.Lanes;
        for (var i = 0; i < before.Length; i++)
        {
            after[i] = AfterTax(before[i], taxRate, leastTaxed, keptAfterFee);
        }
    }

    [MethodImpl(Hot)]
    private void ChargeFee(double firstYearsFee)
    {
        var balance = Balance.Lanes;
        var fee = Fee.Lanes;
        var prices = indexes.Prices.Lanes;
        for (var i = 0; i < balance.Length; i++)
        {
            fee[i] = Min(balance[i], prices[i] * firstYearsFee);
            balance[i] -= fee[i];
        }
    }
}
