using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// A household on one block of paths, a year at a time. Its money runs on after the last death as though the last
/// survivor lived, so that balances and ruin can be read with or without mortality.
/// </summary>
internal sealed class Lifecycle
{
    // Seeded results depend on these names. Streams with different names are independent.
    private static readonly string[] DeathStreams = ["death", "partner's death"];

    private readonly PathBlock block;
    private readonly LifecyclePlan plan;
    private readonly EconomyPaths economy;
    private readonly PathValues total;
    private readonly int wagesUntil;

    /// <param name="block">The paths.</param>
    /// <param name="plan">The household.</param>
    /// <param name="withBudget">
    /// Whether to work out every year's income and spending, even where the balance does not depend on them.
    /// </param>
    public Lifecycle(PathBlock block, LifecyclePlan plan, bool withBudget = false)
    {
        this.block = block;
        this.plan = plan;
        economy = EconomyTape.Start(block, plan);
        total = block.NewValues();
        Indexes = new(block, economy);
        RuinAge = block.NewValues(plan.FinalAge);
        Accounts = Array.ConvertAll(plan.Members, member => new SuperAccount(block, member, economy, Indexes));
        Budget = withBudget || !plan.IsPlain ? new(block, plan, this, economy, isReadEveryYear: withBudget) : null;
        Fingerprint = new(block, plan, economy);

        // Spending can be deflated by wages, so a budget follows them to the end.
        wagesUntil = Budget is not null && plan.EconomyHasWages ? plan.Years : plan.WagesUntil;
    }

    /// <summary>Raised when a year's flows and closing balances are known, before prices and wages move on.</summary>
    public event Action? YearSettled;

    /// <summary>Raised once they have moved on, and <see cref="Year"/> with them.</summary>
    public event Action? YearEnded;

    /// <summary>The years completed.</summary>
    public int Year { get; private set; }

    public Indexes Indexes { get; }

    public SuperAccount[] Accounts { get; }

    public HouseholdBudget? Budget { get; }

    public Fingerprint Fingerprint { get; }

    /// <summary>
    /// The member's first age at which the household could not draw all that it wanted, or the final age.
    /// </summary>
    public PathValues RuinAge { get; }

    /// <summary>
    /// Each member's age at death. A plain fund does not depend on it, so it is drawn only when asked for.
    /// </summary>
    public PathValues[] AgesAtDeath => field ??= Budget?.Deaths.AgesAtDeath ?? [AgeAtDeath(block, plan, 0)];

    /// <summary>A member's age last birthday at death, or the age at which they are set to die.</summary>
    public static PathValues AgeAtDeath(PathBlock block, LifecyclePlan plan, int index)
    {
        var member = plan.Members[index].Member;
        return plan.Members[index].Mortality is { } mortality
            ? SharedDeaths.Draw(block, mortality, member, DeathStreams[index])
            : block.NewValues(member.LastAge);
    }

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
            AddScaled(Budget.Savings.Balance, 1, total);
        }

        return total;
    }

    public PathValues RealWealth()
    {
        var wealth = Wealth();
        TensorPrimitives.Divide(wealth.Span, Indexes.Prices.Span, wealth.Span);
        return wealth;
    }

    public void AdvanceTo(int year)
    {
        while (Year < year)
        {
            Advance();
        }
    }

    /// <summary>Runs a year.</summary>
    public void Advance()
    {
        economy.Advance();
        Budget?.Open(Year);
        var household = new HouseholdFund(plan.Member.Age + Year, plan.InvestsByPolicy ? Wealth() : default);
        foreach (var account in Accounts)
        {
            account.Earn(Year, household);
        }

        if (Budget is null)
        {
            SettlePlainFund();
        }
        else
        {
            Budget.Settle(Year);
        }

        foreach (var account in Accounts)
        {
            account.Close(Year);
        }

        Budget?.Close(Year);

        Fingerprint.AddYear(Year, Accounts, Budget?.Flows);
        YearSettled?.Invoke();

        double? wageFactor = Year < wagesUntil ? plan.WageIncidence(Year) : null;
        Indexes.Advance(wageFactor);
        Budget?.Rules.Advance(Year, wageFactor);
        Year++;
        YearEnded?.Invoke();
    }

    // What the budget would decide for one fund with a set withdrawal.
    private void SettlePlainFund()
    {
        var account = Accounts[0];
        var member = plan.Member;
        var year = plan.Members[0].Years[Year];
        if (year.Age < member.RetirementAge)
        {
            var afterTax = member.Salary * year.WorkFraction * year.ContributionRate * (1 - year.ContributionsTax);
            Indexes.SetWithSalary(afterTax, member, account.Contribution);
        }
        else
        {
            account.Contribution.Fill(0);
            plan.Members[0].SetWithdrawal(year.Age, Indexes, account.Payment);
            LimitPaymentToBalance(account, year.Age);
        }
    }

    [MethodImpl(Hot)]
    private void LimitPaymentToBalance(SuperAccount account, int age)
    {
        var balance = account.Balance.Lanes;
        var payment = account.Payment.Lanes;
        var ruinAge = RuinAge.Lanes;
        var ageNow = All(age);
        for (var i = 0; i < balance.Length; i++)
        {
            var isShort = Above(payment[i], balance[i]);
            ruinAge[i] = Choose(isShort, Min(ruinAge[i], ageNow), ruinAge[i]);
            payment[i] = Min(payment[i], balance[i]);
        }
    }
}
