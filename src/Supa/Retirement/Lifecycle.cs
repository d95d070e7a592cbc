using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Economy;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// A member's fund on one block of paths (Sneddon, Zhu and O'Hare, Table 5). Each year the withdrawal comes out, the rest
/// earns the year's return, tax and fees are paid, and the contribution goes in. The fund runs on whether or not the member lives.
/// </summary>
internal sealed class Lifecycle
{
    private readonly LifecyclePlan plan;
    private readonly Member member;
    private readonly EconomyPaths economy;
    private readonly PathValues wanted;

    public Lifecycle(PathBlock block, LifecyclePlan plan)
    {
        (this.plan, member, economy, Age) = (plan, plan.Member, plan.Economy.Start(block), plan.Member.Age);
        Indexes = new(block, economy);
        (Balance, RuinAge, Return, wanted) = (block.NewValues(member.Balance), block.NewValues(member.FinalAge), block.NewValues(), block.NewValues());
    }

    /// <summary>The age reached. Balances are those on that birthday, before any withdrawal.</summary>
    public int Age { get; private set; }

    public Indexes Indexes { get; }

    public PathValues Balance { get; }

    /// <summary>The first age at which the fund could not pay the withdrawal in full, or the final age.</summary>
    public PathValues RuinAge { get; }

    /// <summary>The last year's return after tax and the percentage fee.</summary>
    public PathValues Return { get; }

    public void Advance()
    {
        if (Age >= member.RetirementAge)
        {
            Withdraw();
        }

        economy.Advance();
        Return.Fill(-1);
        foreach (var (asset, weight) in plan.Mixes[Age - member.Age].Holdings)
        {
            AddGrowth(economy[asset], weight);
        }

        CloseYear();
        Indexes.Advance(wages: ++Age < plan.WagesUntil);
    }

    [MethodImpl(Hot)]
    private void Withdraw()
    {
        wanted.Fill(0);
        Indexes.Add(member.Withdrawal, member.WithdrawalIndexation, wanted);
        for (var i = 0; i < member.LateLifeCosts.Count; i++)
        {
            var cost = member.LateLifeCosts[i];
            Indexes.Add(Age >= cost.FromAge ? cost.Amount : 0, cost.Indexation, wanted);
        }

        Span<Lanes> balance = Balance.Lanes, amount = wanted.Lanes, ruin = RuinAge.Lanes;
        for (var i = 0; i < balance.Length; i++)
        {
            ruin[i] = Vector512.ConditionalSelect(Vector512.LessThan(balance[i], amount[i]), Min(ruin[i], All(Age)), ruin[i]);
            balance[i] = Max(balance[i] - amount[i], Lanes.Zero);
        }
    }

    [MethodImpl(Hot)]
    private void AddGrowth(PathValues logReturns, double weight)
    {
        Span<Lanes> total = Return.Lanes, log = logReturns.Lanes;
        for (var i = 0; i < total.Length; i++)
        {
            total[i] = MultiplyAdd(Exp(log[i]), All(weight), total[i]);
        }
    }

    [MethodImpl(Hot)]
    private void CloseYear()
    {
        var elapsed = Age - member.Age;
        var tax = Age >= member.RetirementAge ? member.RetirementEarningsTax ?? member.EarningsTax : member.EarningsTax;
        var (salaryLevel, salaryScale) = Indexes.Of(member.SalaryGrowth);
        var contribution = member.Salary * salaryScale * plan.WorkFractions[elapsed] * member.ContributionRate.In(member.StartYear + elapsed) * (1 - member.ContributionsTax);
        Span<Lanes> balance = Balance.Lanes, returns = Return.Lanes, prices = Indexes.Prices.Lanes, salary = salaryLevel.Lanes;
        for (var i = 0; i < balance.Length; i++)
        {
            var growth = (Lanes.One + returns[i] - (Max(returns[i], Lanes.Zero) * tax)) * (1 - member.FeeRate);
            returns[i] = growth - Lanes.One;
            balance[i] = Max((balance[i] * growth) + (salary[i] * contribution) - (prices[i] * member.FixedFee), Lanes.Zero);
        }
    }
}
