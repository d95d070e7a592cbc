using Supa.Mortality;

namespace Supa.Retirement;

/// <summary>
/// A person's working life, fund and plans. Dollar amounts are yearly, and in the first year's dollars.
/// </summary>
/// <remarks>Rates and shares are decimals. The values are checked together, when a projection starts.</remarks>
public sealed record Member
{
    /// <summary>
    /// The case study of Sneddon, Zhu and O'Hare: 25 in July 2014, earning $52,450, on the 2014 guarantee schedule, and
    /// drawing $42,254 from 65, with no tax or fees. The paper gives no asset mix; equal weights are our choice.
    /// </summary>
    public static Member Graduate { get; } =
        new()
        {
            Age = 25,
            StartYear = 2014,
            RetirementAge = 65,
            Salary = 52_450,
            ContributionRate = RateSchedule.Guarantee2014,
            Withdrawal = 42_254,
        };

    /// <summary>The age at the start of the projection, when work begins.</summary>
    public required int Age { get; init; }

    /// <summary>The projection starts on 1 July of this year.</summary>
    public required int StartYear { get; init; }

    /// <summary>The age at which work stops and withdrawals begin.</summary>
    public required int RetirementAge { get; init; }

    /// <summary>
    /// The age at which super becomes an income stream, if later than retirement. Until then it stays in accumulation:
    /// it has no minimum, its earnings are taxed, it is outside the means tests below pension age, and it is drawn
    /// last.
    /// </summary>
    public int? IncomeStreamAge { get; init; }

    /// <summary>The projection stops at this age.</summary>
    public int FinalAge { get; init; } = 110;

    /// <summary>A set age, on reaching which the member dies, in place of a simulated one.</summary>
    public int? DiesAt { get; init; }

    /// <summary>The member's own mortality, in place of the projection's.</summary>
    public IMortality? Mortality { get; init; }

    /// <summary>
    /// The sex that the rules use, for the pension age and the deduction amount. It does not choose the mortality.
    /// </summary>
    public Sex Sex { get; init; } = Sex.Male;

    /// <summary>The full-time salary.</summary>
    public double Salary { get; init; }

    /// <summary>How the salary grows. By default, with the economy's wages.</summary>
    public Indexation SalaryGrowth
    {
        get;
        init => field = Guard.NotNull(value);
    } = Indexation.Wages;

    /// <summary>
    /// Whether each year's salary already includes that year's growth, as when <see cref="Salary"/> is the figure for
    /// the year before the start. Year t then pays Salary × exp(w(1) + … + w(t)), where otherwise the sum ends at
    /// w(t − 1).
    /// </summary>
    public bool IndexesSalaryFirst { get; init; }

    /// <summary>Time out of full-time work.</summary>
    public IReadOnlyList<CareerBreak> CareerBreaks
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List<CareerBreak>([]);

    /// <summary>The super balance at the start.</summary>
    public double Balance { get; init; }

    /// <summary>The share of that balance which came from after-tax contributions, and bears no tax at death.</summary>
    public double TaxFreeShare { get; init; }

    /// <summary>Concessional cap carried forward from before the start. It expires as last year's would.</summary>
    public double UnusedConcessionalCap { get; init; }

    /// <summary>
    /// The share of salary that the employer contributes. By default, the rules' guarantee, or 12% under no rules.
    /// </summary>
    public RateSchedule? ContributionRate { get; init; }

    /// <summary>The share of salary that the member adds before income tax, up to the rules' cap.</summary>
    public double SalarySacrifice { get; init; }

    /// <summary>The share of salary that the member adds after income tax, up to the rules' cap.</summary>
    public double AfterTaxContribution { get; init; }

    /// <summary>
    /// Whether money moves in the middle of each year. Otherwise withdrawals are at its start and contributions at its
    /// end.
    /// </summary>
    public bool MidYearCashFlows { get; init; }

    /// <summary>The tax on contributions. By default, the rules', or none under no rules.</summary>
    public double? ContributionsTax { get; init; }

    /// <summary>
    /// The tax on the fund's earnings in years when they are positive. By default, the rules', or none under no rules.
    /// </summary>
    public double? EarningsTax { get; init; }

    /// <summary>
    /// The earnings tax once super is being drawn. By default, the rules', or the same as before under no rules.
    /// Refunds of franking credits can make it negative.
    /// </summary>
    public double? RetirementEarningsTax { get; init; }

    /// <summary>Whether the earnings taxes are effective rates, which apply to losses as well as gains.</summary>
    public bool TaxesLosses { get; init; }

    /// <summary>The fee as a share of the balance at the end of each year, before that year's contribution.</summary>
    public double FeeRate { get; init; }

    /// <summary>The dollar fee, which grows with prices and never takes the balance below zero.</summary>
    public double FixedFee { get; init; }

    /// <summary>The asset mix at each age.</summary>
    public InvestmentStrategy Investment
    {
        get;
        init => field = Guard.NotNull(value);
    } = AssetMix.EqualWeights;

    /// <summary>
    /// Whether the fund's return is exp(Σ weight × r) − 1 for log returns r, in place of Σ weight × exp(r) − 1. That is
    /// never more than a rebalanced portfolio earns, and is here to reproduce work that averaged log returns.
    /// </summary>
    public bool AveragesLogReturns { get; init; }

    /// <summary>The amount drawn at the start of each year of retirement.</summary>
    public double Withdrawal { get; init; }

    /// <summary>How the withdrawal grows, from the start of the projection. By default, with prices.</summary>
    public Indexation WithdrawalIndexation
    {
        get;
        init => field = Guard.NotNull(value);
    } = Indexation.Prices;

    /// <summary>Spending added to the withdrawal at old ages.</summary>
    public IReadOnlyList<LateLifeCost> LateLifeCosts
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List<LateLifeCost>([]);

    /// <summary>An annuity bought when super becomes an income stream.</summary>
    public Annuity? Annuity { get; init; }

    /// <summary>The age that the member does not live, or is not followed, beyond.</summary>
    internal int LastAge => Math.Min(FinalAge, DiesAt ?? FinalAge);

    /// <summary>The share of the full-time salary earned at an age.</summary>
    internal double WorkFraction(int age)
    {
        if (age >= RetirementAge)
        {
            return 0;
        }

        var careerBreak = CareerBreaks.FirstOrDefault(gap => age >= gap.FromAge && age < gap.FromAge + gap.Years);
        return careerBreak?.WorkFraction ?? 1;
    }
}
