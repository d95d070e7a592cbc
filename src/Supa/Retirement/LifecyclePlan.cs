using Supa.Economy;
using Supa.Mortality;

namespace Supa.Retirement;

/// <summary>A projection's inputs, checked, with everything that is the same on every path worked out once.</summary>
internal sealed class LifecyclePlan
{
    public LifecyclePlan(Member member, IEconomy economy, IMortality mortality)
    {
        member.Validate();
        (Member, Economy, Mortality) = (member, economy, mortality);
        var ages = Enumerable.Range(member.Age, member.FinalAge - member.Age).ToArray();
        Mixes = Array.ConvertAll(ages, member.Investment.At);
        WorkFractions = Array.ConvertAll(ages, member.WorkFraction);
        var spendingFollowsWages = member.LateLifeCosts.Select(cost => cost.Indexation).Append(member.WithdrawalIndexation).Any(index => index.Follows == Series.WageInflation);
        WagesUntil = spendingFollowsWages ? member.FinalAge : member.SalaryGrowth.Follows == Series.WageInflation ? member.RetirementAge : 0;
        Series[] indexes = WagesUntil > 0 ? [Series.PriceInflation, Series.WageInflation] : [Series.PriceInflation];
        economy.Require("The projection", indexes.Concat(Mixes.SelectMany(mix => mix.Holdings).Select(holding => holding.Asset)));
    }

    public Member Member { get; }

    public IEconomy Economy { get; }

    public IMortality Mortality { get; }

    public AssetMix[] Mixes { get; }

    public double[] WorkFractions { get; }

    /// <summary>The age after which nothing follows wages.</summary>
    public int WagesUntil { get; }
}
