using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>What a solved policy invests by: the age of the household's member, and all its opening wealth.</summary>
internal readonly record struct HouseholdFund(int Age, PathValues Wealth);

/// <summary>What one member's investments return in a year, before tax, on a block of paths.</summary>
internal sealed class FundReturn(
    PathBlock block,
    MemberPlan plan,
    EconomyPaths economy,
    Indexes indexes,
    SuperAccount account
)
{
    private readonly Member member = plan.Member;
    private readonly PathValues alternative = block.NewValues();
    private HouseholdFund household;

    /// <summary>After the mix's own fee.</summary>
    public PathValues Rate { get; } = block.NewValues();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Earn(int year, in HouseholdFund opening)
    {
        household = opening;
        if (member.AveragesLogReturns)
        {
            EarnAverageLogReturn(year);
        }
        else
        {
            EarnWeightedReturn(year);
        }
    }

    // Σ weight × exp(r) − 1 − fee
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EarnWeightedReturn(int year)
    {
        plan.Mixes[year].Returns(economy, Rate);
        if (member.Investment.Rule is { } rule)
        {
            Blend(rule, year);
        }
    }

    private void Blend(InvestmentRule rule, int year)
    {
        rule.Mix.Returns(economy, alternative);
        for (var path = 0; path < PathBlock.Size; path++)
        {
            Rate[path] += ShareMoved(rule, year, path) * (alternative[path] - Rate[path]);
        }
    }

    // exp(Σ weight × r) − 1 − fee
    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    private void EarnAverageLogReturn(int year)
    {
        var mix = plan.Mixes[year];
        mix.AverageLogReturn(economy, Rate);
        if (member.Investment.Rule is { } rule)
        {
            BlendLogReturns(rule, year);
            return;
        }

        foreach (ref var rate in Rate.Lanes)
        {
            rate = Exp(rate) - All(1 + mix.Fee);
        }
    }

    private void BlendLogReturns(InvestmentRule rule, int year)
    {
        var usualFee = plan.Mixes[year].Fee;
        rule.Mix.AverageLogReturn(economy, alternative);
        for (var path = 0; path < PathBlock.Size; path++)
        {
            var share = ShareMoved(rule, year, path);
            Rate[path] += share * (alternative[path] - Rate[path]);

            // The path's log return is spent, so its place holds the blended fee.
            alternative[path] = usualFee + (share * (rule.Mix.Fee - usualFee));
        }

        Exp(Rate, Rate);
        var rate = Rate.Lanes;
        var fee = alternative.Lanes;
        for (var i = 0; i < rate.Length; i++)
        {
            rate[i] -= Lanes.One + fee[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ShareMoved(InvestmentRule rule, int year, int path)
    {
        var fund = new FundState(
            rule.Policy is null ? member.Age + year : household.Age,
            rule.Policy is null ? account.Balance[path] : household.Wealth[path],
            indexes.Prices[path],
            account.LastReturn[path]
        );
        return Guard.Fraction(rule.Share(fund), "The share that the investment rule gave");
    }
}
