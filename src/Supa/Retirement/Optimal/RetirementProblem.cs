using Supa.Mortality;

namespace Supa.Retirement;

/// <summary>
/// What a retiree should spend, and hold in growth assets, at each age and balance. Steps are years, amounts are real,
/// and there is no tax or borrowing.
/// </summary>
/// <remarks>
/// Each year the pension is assessed on the opening balance W. The retiree draws D, from the minimum up to W, and
/// spends it with the pension and any annuity. The rest is invested, and is the bequest if they die within the year. So
/// V(x, W) = max of u(spending) + β E[p V(x + 1, W′) + (1 − p) v(W′)]. The values are checked together, on solving.
/// </remarks>
/// <example><code>
/// new RetirementProblem
/// {
///     Age = 67,
///     Balance = 500_000,
///     Preferences = new(RiskAversion: 5, DiscountFactor: 0.97),
///     Mortality = Calibrations.MortalityToday(Sex.Female),
///     Returns = RealReturns.Of(Calibrations.SupaToday),
///     Rules = new ActualRules(RuleSets.Year2026),
/// }.Solve()
/// </code></example>
public sealed record RetirementProblem
{
    /// <summary>The age at the start.</summary>
    public required int Age { get; init; }

    /// <summary>
    /// The last age that can be begun alive, up to 120. By default, the last that a projection follows.
    /// </summary>
    public int LastAge { get; init; } = 109;

    /// <summary>The problem starts on 1 July of this year, which picks the cohort and the rules' amounts.</summary>
    public int StartYear { get; init; } = 2026;

    /// <summary>The balance at the start, in dollars, before any annuity is bought.</summary>
    public required double Balance { get; init; }

    /// <summary>Risk aversion, patience and the wish to leave a bequest.</summary>
    public required Preferences Preferences
    {
        get;
        init => field = Guard.NotNull(value);
    }

    /// <summary>Any mortality. A stochastic one is averaged into one chance of surviving each age.</summary>
    public required IMortality Mortality
    {
        get;
        init => field = Guard.NotNull(value);
    }

    /// <summary>In a couple, the partner's mortality if it differs. The two lives are independent.</summary>
    public IMortality? PartnerMortality { get; init; }

    /// <summary>The returns of the safe and growth assets.</summary>
    public required RealReturns Returns
    {
        get;
        init => field = Guard.NotNull(value);
    }

    /// <summary>The largest share that may be held in the growth asset.</summary>
    public double MaxGrowthShare { get; init; } = 1;

    /// <summary>The pension and the minimum drawdown. By default there is neither.</summary>
    public ProblemRules Rules
    {
        get;
        init => field = Guard.NotNull(value);
    } = new StylisedRules();

    /// <summary>An annuity that can be bought at the start.</summary>
    public AnnuityOffer? Annuity { get; init; }

    /// <summary>The ages at which the policy is tabled and its accuracy is checked, as well as at the start.</summary>
    public IReadOnlyList<int> ReportAges
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List<int>([]);

    /// <summary>The balances for each of those ages. No annuity's price is taken from them.</summary>
    public IReadOnlyList<double> ReportBalances
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List<double>([]);

    /// <summary>What was doubtful in the problem's file, if there was one.</summary>
    internal IReadOnlyList<string> Doubts { get; init; } = Frozen.List<string>([]);

    internal bool IsCouple => Rules is ActualRules { Couple: true };

    internal IEnumerable<IMortality> Lives => IsCouple ? [Mortality, PartnerMortality ?? Mortality] : [Mortality];

    internal IEnumerable<DataSource> Sources =>
        [
            .. Lives.SelectMany(life => life.Sources),
            .. Returns.Sources,
            .. (Rules as ActualRules)?.RuleSet.Sources ?? [],
        ];

    /// <summary>Finds the best policy by dynamic programming, on finer grids until the answers settle.</summary>
    /// <exception cref="InputException">A value is out of range, or the problem is too large.</exception>
    public OptimalPolicy Solve(SolverOptions? options = null)
    {
        options ??= new();
        ProblemChecks.Require(ProblemChecks.Of(this));
        options.Validate(this);

        var plan = ProblemPlan.Of(this);
        var share = Annuity is null ? 0 : Annuity.Share ?? new AnnuitySearch(plan, options).BestShare();
        return new(new Refinement(plan.Buying(share), options).Run());
    }
}
