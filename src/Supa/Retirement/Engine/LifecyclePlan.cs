using Supa.Economy;
using Supa.Mortality;

namespace Supa.Retirement;

/// <summary>A projection's inputs, checked, with everything that is the same on every path worked out once.</summary>
internal sealed class LifecyclePlan
{
    public LifecyclePlan(Household household, IEconomy economy, IMortality? mortality)
    {
        household.Validate();
        (Household, Member, Economy, Mortality) = (household, household.Member, economy, mortality);
        Years = household.Members.Max(member => member.LastAge - member.Age);
        YearsToRetirement = Member.RetirementAge - Member.Age;
        Rules = [.. Enumerable.Range(0, Years).Select(RulesIn)];
        UnindexedYears = household.Rules is { } rules ? rules.To.AddMonths(-6).Year - Member.StartYear : 0;
        Members = Array.ConvertAll(household.Members, member => new MemberPlan(member, this));
        IsPlain = household is { Partner: null, Rules: null, Savings: 0, SavingRate: 0, Drawdown.Kind: DrawdownKind.Fixed }
            && Member is { Annuity: null, MidYearCashFlows: false, SalarySacrifice: 0, AfterTaxContribution: 0 };

        Indexation?[] spending = [household.Drawdown.Indexation, .. household.Members.SelectMany(member => member.LateLifeCosts.Select(cost => cost.Indexation).Append(member.WithdrawalIndexation).Append(member.Annuity?.Indexation))];
        WagesUntil = household.Rules is not null || spending.Any(index => index?.Follows == Series.WageInflation)
            ? Years
            : household.Members.Max(member => member.SalaryGrowth.Follows == Series.WageInflation ? member.RetirementAge - member.Age : 0);
        Series[] indexes = WagesUntil > 0 ? [Series.PriceInflation, Series.WageInflation] : [Series.PriceInflation];
        var mixes = Members.SelectMany(member => member.Mixes.Append(member.Member.Investment.Alternative)).Append(HasSavings ? household.SavingsMix : null).OfType<AssetMix>();
        economy.Require("The projection", indexes.Concat(mixes.SelectMany(mix => mix.Holdings).Select(holding => holding.Asset)));
    }

    public Household Household { get; }

    public Member Member { get; }

    public MemberPlan[] Members { get; }

    public IEconomy Economy { get; }

    public IMortality? Mortality { get; }

    /// <summary>The years until everyone has reached their last age.</summary>
    public int Years { get; }

    public int FinalAge => Member.Age + Years;

    public int YearsToRetirement { get; }

    /// <summary>Each financial year's rules: those in force at its middle, on 1 January.</summary>
    public RuleTable[] Rules { get; }

    /// <summary>The years after the first for which the rules give actual amounts.</summary>
    public int UnindexedYears { get; }

    /// <summary>The year after which no amount follows wages.</summary>
    public int WagesUntil { get; }

    public bool HasSavings => Household.Savings > 0 || Household.SavingRate > 0;

    /// <summary>Whether it is one fund with a set withdrawal, whose year needs no decision on any path.</summary>
    public bool IsPlain { get; }

    /// <summary>What a change in the guarantee at the end of a year does to wages.</summary>
    public double WageIncidence(int year) => Household.GuaranteeComesFromWages && year + 1 < Years ? (1 + Rules[year][Rule.GuaranteeRate]) / (1 + Rules[year + 1][Rule.GuaranteeRate]) : 1;

    private RuleTable RulesIn(int year)
    {
        var midYear = new DateOnly(Member.StartYear + year + 1, 1, 1);
        if (Household.Rules is not { } rules)
        {
            return RuleTable.None;
        }

        Guard.Require(
            year > 0 || (midYear >= rules.From && midYear <= rules.To),
            $"The {rules.Name} rules cover {rules.From:O} to {rules.To:O}, but the projection starts in July {Member.StartYear}. Start in {rules.To.AddMonths(-6).Year}, or use other rules.");
        return new(rules, midYear);
    }
}
