using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Retirement.RuleValues;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>A household's home and its debt under the Home Equity Access Scheme, on a block of paths.</summary>
internal sealed class HomeEquity(PathBlock block, HomeLoan loan, LifecyclePlan plan, Indexes indexes, Person[] people)
{
    private const int FirstListedAge = 55;
    private const double UnitOfSecurity = 10_000;

    // The home's value, divided by its index.
    private readonly PathValues units = block.NewValues(loan.HomeValue);

    // What a dollar owed, and a dollar paid evenly over the year, have become just after the 26th payment.
    private double debtGrowth;
    private double paymentGrowth;
    private bool isLending;

    public PathValues Debt { get; } = block.NewValues();

    /// <summary>
    /// The most that one person may owe: the amount for their age, for each whole $10,000 of security.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Limit(in RuleValues rules, int age, Lanes security)
    {
        var amounts = rules.List(Rule.HomeLoanAgeAmounts);
        var amount = amounts[Math.Clamp(age - FirstListedAge, 0, amounts.Length - 1)];
        return Vector512.Floor((security / UnitOfSecurity) + All(Slack)) * rules[Rule.HomeLoanAgeAmounts] * amount;
    }

    public void Open(int year)
    {
        var rules = plan.Rules[year];
        var fortnightly = rules[Rule.HomeLoanRate] / Fortnights;
        debtGrowth = Math.Pow(1 + fortnightly, Fortnights);
        paymentGrowth = fortnightly > 0 ? (debtGrowth - 1) / (fortnightly * Fortnights) : 1;
        isLending = rules.Has(Rule.HomeLoanAgeAmounts) && plan.Member.Age + year >= loan.FromAge;
    }

    /// <summary>The most that can be borrowed this year, once the pension has been assessed.</summary>
    [MethodImpl(Hot)]
    public Lanes Capacity(int group, PensionAndTax government, in RuleValues rules)
    {
        if (!isLending)
        {
            return Lanes.Zero;
        }

        // A couple goes by the younger age, and each borrows on half of the home.
        var security = Value(group) * rules.Share;
        var membersLimit = Limit(rules, people[0].Year.Age, security);
        var partnersLimit = Limit(rules, people[^1].Year.Age, security);
        var couplesLimit = people[0].Year.Age < people[^1].Year.Age ? membersLimit : partnersLimit;
        var limit = Choose(rules.Couple, couplesLimit, Choose(people[0].IsPresent, membersLimit, partnersLimit));

        var pension = government.Test(rules);
        var borrowers = government.Claimants();
        var topUp = Positive((pension.Maximum * rules.Fixed(Rule.HomeLoanTopUp)) - pension.Rate);
        var unusedLimit = Positive((borrowers * limit) - (Debt.Lanes[group] * debtGrowth));
        return Min(borrowers * topUp, unusedLimit / paymentGrowth);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Borrow(int group, Lanes amount) =>
        Debt.Lanes[group] = (Debt.Lanes[group] * debtGrowth) + (amount * paymentGrowth);

    /// <summary>Repays the debt from the money freed by a cheaper home, and gives what is left of that money.</summary>
    public Lanes SettleSale(int group, in Lanes proceeds)
    {
        var repaid = Min(Debt.Lanes[group], proceeds);
        Debt.Lanes[group] -= repaid;
        units.Lanes[group] = Positive(units.Lanes[group] - (proceeds / Level(group)));
        return proceeds - repaid;
    }

    /// <summary>What an estate repays: the debt, but never more than the home's value.</summary>
    [MethodImpl(Hot)]
    public Lanes Repayment(int group) => Min(Debt.Lanes[group], Value(group));

    private Lanes Value(int group) => units.Lanes[group] * Level(group);

    private Lanes Level(int group)
    {
        var (level, scale) = indexes.Of(loan.Indexation);
        return level.Lanes[group] * scale;
    }
}
