using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Economy;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>One member's super on a block of paths (Sneddon, Zhu and O'Hare, Table 5). Its payment and contribution are set between <see cref="Earn"/> and <see cref="Close"/>.</summary>
internal sealed class SuperAccount(PathBlock block, MemberPlan plan, EconomyPaths economy, Indexes indexes)
{
    private readonly Member member = plan.Member;
    private readonly PathValues alternative = block.NewValues();

    public PathValues Balance { get; } = block.NewValues(plan.Member.Balance);

    /// <summary>The year's return after tax and percentage fees.</summary>
    public PathValues Return { get; private set; } = block.NewValues();

    public PathValues LastReturn { get; private set; } = block.NewValues();

    public PathValues Payment { get; } = block.NewValues();

    /// <summary>The contribution after tax, with any from the government.</summary>
    public PathValues Contribution { get; } = block.NewValues();

    public PathValues Earnings { get; } = block.NewValues();

    /// <summary>The dollar fee paid.</summary>
    public PathValues Fee { get; } = block.NewValues();

    /// <summary>The most that the account can pay this year, on one group of eight paths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Available(int group) => member.MidYearCashFlows ? Balance.Lanes[group] * Vector512.Sqrt(Lanes.One + Return.Lanes[group]) : Balance.Lanes[group];

    [MethodImpl(Hot)]
    public void Earn(int year)
    {
        (LastReturn, Return) = (Return, LastReturn);
        plan.Mixes[year].Returns(economy, Return);
        if (member.Investment.Alternative is { } other)
        {
            Blend(other, member.Age + year);
        }

        double tax = plan.Years[year].EarningsTax, kept = 1 - member.FeeRate;
        var leastTaxed = All(member.TaxesLosses ? double.NegativeInfinity : 0);
        foreach (ref var gross in Return.Lanes)
        {
            gross = (Max(Lanes.One + gross - (Max(gross, leastTaxed) * tax), Lanes.Zero) * kept) - Lanes.One;
        }
    }

    [MethodImpl(Hot)]
    public void Close()
    {
        Span<Lanes> balance = Balance.Lanes, returns = Return.Lanes, payment = Payment.Lanes, contribution = Contribution.Lanes, earnings = Earnings.Lanes, fee = Fee.Lanes, prices = indexes.Prices.Lanes;
        var (midYear, fixedFee) = (member.MidYearCashFlows, member.FixedFee);
        for (var i = 0; i < balance.Length; i++)
        {
            earnings[i] = midYear
                ? (balance[i] * returns[i]) + ((contribution[i] - payment[i]) * (Vector512.Sqrt(Lanes.One + returns[i]) - Lanes.One))
                : (balance[i] - payment[i]) * returns[i];
            var closing = Max(balance[i] - payment[i] + earnings[i] + contribution[i], Lanes.Zero);
            fee[i] = Min(closing, prices[i] * fixedFee);
            balance[i] = closing - fee[i];
        }
    }

    private void Blend(AssetMix other, int age)
    {
        other.Returns(economy, alternative);
        for (var path = 0; path < PathBlock.Size; path++)
        {
            var share = Guard.Fraction(member.Investment.AlternativeShare!(new(age, Balance[path], indexes.Prices[path], LastReturn[path])), "The share that the investment rule gave");
            Return[path] += share * (alternative[path] - Return[path]);
        }
    }
}
