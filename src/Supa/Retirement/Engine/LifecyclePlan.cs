using Supa.Economy;
using Supa.Mortality;

namespace Supa.Retirement;

/// <summary>A projection's inputs, checked, with everything that is the same on every path worked out once.</summary>
internal sealed class LifecyclePlan
{
    public LifecyclePlan(Household household, IEconomy economy, IMortality? mortality)
    {
        household.Validate();
        Household = household;
        Member = household.Member;
        Economy = economy;
        Mortality = mortality;

        YearsToRetirement = household.YearsToRetirement;
        Years = Math.Max(household.YearsToLastAge, YearsToRetirement);
        Rules = RulesByYear();
        HasWageFloor = Array.Exists(Rules, year => year.HasWageFloor);
        UnindexedYears = household.Rules is { } rules ? rules.LastStartYear - Member.StartYear : 0;
        Members = Array.ConvertAll(household.Members, member => new MemberPlan(member, this));
        IsPlain =
            household
                is {
                    Partner: null,
                    Rules: null,
                    Savings: 0,
                    SavingRate: 0,
                    Downsizing: null,
                    Drawdown.Kind: DrawdownKind.Fixed
                }
            && Member is { Annuity: null, MidYearCashFlows: false, SalarySacrifice: 0, AfterTaxContribution: 0 };
        FirstYearOfFlows = Math.Min(YearsToRetirement - 1, Members.Min(member => member.FirstYearOfOtherIncome));
        TaxesLargeBalances = Array.Exists(Rules, year => year.Has(Rule.Division296Rates));
        InvestsByPolicy = household.Members.Any(member => member.Investment.Rule?.Policy is not null);
        WagesUntil = YearsThatNeedWages();

        economy.Require("The projection", SeriesNeeded());
        EconomyHasWages = economy.Supplies.Contains(Series.WageInflation);
    }

    public Household Household { get; }

    public Member Member { get; }

    public MemberPlan[] Members { get; }

    public IEconomy Economy { get; }

    public bool EconomyHasWages { get; }

    /// <summary>For each member who has neither their own mortality nor a set age at death.</summary>
    public IMortality? Mortality { get; }

    /// <summary>Those that the members die by.</summary>
    public IEnumerable<IMortality> Mortalities => Members.Select(member => member.Mortality).OfType<IMortality>();

    /// <summary>The solved policies that the household's drawdown and investments follow.</summary>
    public IEnumerable<OptimalPolicy> Policies =>
        Household
            .Members.Select(member => member.Investment.Rule?.Policy)
            .Prepend(Household.Drawdown.Policy)
            .OfType<OptimalPolicy>()
            .Distinct();

    /// <summary>Whether some member's mix depends on all that the household has.</summary>
    public bool InvestsByPolicy { get; }

    /// <summary>What was doubtful in the scenario file, if there was one.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    public IEnumerable<string> ModelWarnings =>
        [
            .. Doubts,
            .. Household.Rules?.Warnings ?? [],
            .. PlanWarnings.Of(this),
            .. PolicyHousehold.Warnings(this),
            .. Economy.Warnings,
            .. Mortalities.SelectMany(mortality => mortality.Warnings),
            .. CalibrationAge.Warnings(Member.StartYear, Economy, Mortalities),
        ];

    /// <summary>The unit of a real amount, such as "2014 $".</summary>
    public string RealDollars => Invariant($"{Member.StartYear} $");

    /// <summary>
    /// The years until everyone has reached their last age, or until retirement if all die before it.
    /// </summary>
    public int Years { get; }

    public int FinalAge => Member.Age + Years;

    public int YearsToRetirement { get; }

    /// <summary>Each financial year's rules: those in force at its middle, on 1 January.</summary>
    public RuleTable[] Rules { get; }

    /// <summary>Whether the basic pension is indexed as the law indexes it, in any year.</summary>
    public bool HasWageFloor { get; }

    public bool TaxesLargeBalances { get; }

    /// <summary>
    /// The first year whose tax and spending can bear on an outcome's statistics. Until then a household that has no
    /// savings only contributes.
    /// </summary>
    public int FirstYearOfFlows { get; }

    /// <summary>The years after the first for which the rules give actual amounts.</summary>
    public int UnindexedYears { get; }

    /// <summary>The year after which no amount follows wages.</summary>
    public int WagesUntil { get; }

    public bool HasSavings =>
        Household
            is { Savings: > 0 }
                or { SavingRate: > 0 }
                or { SavesSurplus: true, Rules: not null }
                or { SavesSurplus: true, Drawdown.Kind: DrawdownKind.Target };

    /// <summary>Whether it is one fund with a set withdrawal, whose year needs no decision on any path.</summary>
    public bool IsPlain { get; }

    public DateOnly MiddleOf(int year) => new(Member.StartYear + year + 1, month: 1, day: 1);

    /// <summary>
    /// What a change in the guarantee at the end of a year does to wages: wages × (1 + guarantee) is unchanged.
    /// </summary>
    public double WageIncidence(int year)
    {
        if (!Household.GuaranteeComesFromWages || year + 1 >= Years)
        {
            return 1;
        }

        return (1 + Rules[year][Rule.GuaranteeRate]) / (1 + Rules[year + 1][Rule.GuaranteeRate]);
    }

    /// <summary>
    /// The household with the mixes that it has here, whatever a user's function of age would now say.
    /// </summary>
    public Household HouseholdAsPlanned() =>
        Household with
        {
            Member = Members[0].AsPlanned(),
            Partner = Members.ElementAtOrDefault(1)?.AsPlanned(),
        };

    private static IEnumerable<Indexation?> SpendingIndexations(Member member) =>
        [
            member.WithdrawalIndexation,
            member.Annuity?.Indexation,
            .. member.LateLifeCosts.Select(cost => cost.Indexation),
        ];

    private static bool FollowsWages(Indexation? indexation) => indexation?.Follows == Series.WageInflation;

    private RuleTable[] RulesByYear()
    {
        if (Household.Rules is not { } rules)
        {
            return [.. Enumerable.Repeat(RuleTable.None, Years)];
        }

        Guard.Require(
            rules.Covers(MiddleOf(year: 0)),
            $"The {rules.Name} rules cover {rules.From:O} to {rules.To:O}, but the projection starts in July "
                + $"{Member.StartYear}. Start in {rules.LastStartYear}, or use other rules."
        );
        return rules.OnEach([.. Enumerable.Range(0, Years).Select(MiddleOf)]);
    }

    private int YearsThatNeedWages()
    {
        var spending = Household.Members.SelectMany(SpendingIndexations).Append(Household.Drawdown.Indexation);
        if (Household.Rules is not null || spending.Any(FollowsWages))
        {
            return Years;
        }

        return Household.Members.Max(member =>
            FollowsWages(member.SalaryGrowth) ? member.RetirementAge - member.Age : 0
        );
    }

    private IEnumerable<Series> SeriesNeeded()
    {
        Series[] indexes = WagesUntil > 0 ? [Series.PriceInflation, Series.WageInflation] : [Series.PriceInflation];
        var inSuper = Members.SelectMany(member => member.Mixes.Append(member.Member.Investment.Rule?.Mix));
        var mixes = inSuper.Append(HasSavings ? Household.SavingsMix : null).OfType<AssetMix>();
        return indexes.Concat(mixes.SelectMany(mix => mix.Holdings).Select(holding => holding.Asset));
    }
}
