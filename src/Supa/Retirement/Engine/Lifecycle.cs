using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Economy;
using Supa.Mortality;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// A household on one block of paths, a year at a time. Its money runs on after the last death as though the last
/// survivor lived, so that balances and ruin can be read with or without mortality.
/// </summary>
internal sealed class Lifecycle
{
    private readonly LifecyclePlan plan;
    private readonly EconomyPaths economy;
    private readonly PathValues total;
    private readonly int wagesUntil;

    /// <param name="block">The paths.</param>
    /// <param name="plan">The household.</param>
    /// <param name="withBudget">Whether to work out income and spending even where the balance does not depend on them.</param>
    public Lifecycle(PathBlock block, LifecyclePlan plan, bool withBudget = false)
    {
        (this.plan, economy) = (plan, plan.Economy.Start(block));
        Indexes = new(block, economy);
        (RuinAge, total) = (block.NewValues(plan.FinalAge), block.NewValues());
        Accounts = Array.ConvertAll(plan.Members, member => new SuperAccount(block, member, economy, Indexes));
        Budget = withBudget || !plan.IsPlain ? new(block, plan, this, economy) : null;
        wagesUntil = Budget is not null && plan.Economy.Supplies.Contains(Series.WageInflation) ? plan.Years : plan.WagesUntil;
    }

    /// <summary>The years completed.</summary>
    public int Year { get; private set; }

    public Indexes Indexes { get; }

    public SuperAccount[] Accounts { get; }

    public HouseholdBudget? Budget { get; }

    /// <summary>The member's first age at which the household could not draw all that it wanted, or the final age.</summary>
    public PathValues RuinAge { get; }

    /// <summary>A member's age last birthday at death, or the age at which they are set to die.</summary>
    public static PathValues AgeAtDeath(PathBlock block, LifecyclePlan plan, int index) => plan.Members[index] is { Mortality: { } mortality, Member: var member }
        ? Lifetimes.Draw(block, mortality, member.Age, member.StartYear, index == 0 ? "death" : "partner's death")
        : block.NewValues(plan.Members[index].Member.LastAge);

    /// <summary>Super and savings together. The memory is reused.</summary>
    public PathValues Wealth()
    {
        total.Fill(0);
        foreach (var account in Accounts)
        {
            AddScaled(account.Balance, 1, total);
        }

        if (Budget is not null)
        {
            AddScaled(Budget.Savings, 1, total);
        }

        return total;
    }

    public PathValues RealWealth()
    {
        var wealth = Wealth();
        System.Numerics.Tensors.TensorPrimitives.Divide(wealth.Span, Indexes.Prices.Span, wealth.Span);
        return wealth;
    }

    public void AdvanceTo(int year)
    {
        while (Year < year)
        {
            Advance();
        }
    }

    /// <summary>Runs a year. <paramref name="observe"/> sees its flows and closing balances before prices and wages move on.</summary>
    public void Advance(Action? observe = null)
    {
        economy.Advance();
        Budget?.Open(Year);
        foreach (var account in Accounts)
        {
            account.Earn(Year);
        }

        if (Budget is null)
        {
            SetPlainFlows(Accounts[0], plan.Members[0].Years[Year]);
        }
        else
        {
            Budget.Settle(Year);
        }

        foreach (var account in Accounts)
        {
            account.Close();
        }

        observe?.Invoke();
        double? wageFactor = Year < wagesUntil ? plan.WageIncidence(Year) : null;
        Indexes.Advance(wageFactor);
        Budget?.IndexRules(Year, wageFactor);
        Year++;
    }

    // What the budget would decide for one fund with a set withdrawal, eight paths at a time.
    [MethodImpl(Hot)]
    private void SetPlainFlows(SuperAccount account, MemberYear year)
    {
        var member = plan.Member;
        account.Contribution.Fill(0);
        if (year.Age < member.RetirementAge)
        {
            Indexes.Add(member.Salary * year.WorkFraction * year.ContributionRate * (1 - year.ContributionsTax), member.SalaryGrowth, account.Contribution);
            return;
        }

        account.Payment.Fill(0);
        member.AddWithdrawal(year.Age, Indexes, account.Payment, includeRegular: true);
        Span<Lanes> balance = account.Balance.Lanes, payment = account.Payment.Lanes, ruin = RuinAge.Lanes;
        for (var i = 0; i < balance.Length; i++)
        {
            ruin[i] = Vector512.ConditionalSelect(Vector512.LessThan(balance[i], payment[i]), Min(ruin[i], All(year.Age)), ruin[i]);
            payment[i] = Min(payment[i], balance[i]);
        }
    }
}
