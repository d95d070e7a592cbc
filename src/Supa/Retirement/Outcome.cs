using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// What a projection found. A balance is all super and savings. Real amounts are in the first year's dollars, deflated
/// by each path's own prices.
/// </summary>
/// <remarks>
/// Only a few numbers are kept for each path. Fans, returns, statements and the like replay the same paths when first
/// asked for, and throw an <see cref="InputException"/> if a function or model of yours has changed since the run.
/// </remarks>
public sealed class Outcome : ITabular
{
    private const string YearsFormat = "0.00";

    private readonly LifecyclePlan plan;
    private readonly LifecycleRun run;
    private readonly Origin origin;

    private Outcome(LifecycleRun run)
    {
        this.run = run;
        plan = run.Replay.Plan;

        // A user's own models can change, so what they say of themselves is read now.
        Record = ProjectionRecord.Of(plan, Options);
        Basis = OutcomeTables.Basis(plan, Options);
        origin = new(Record, [.. plan.ModelWarnings, .. run.Warnings], () => RuleProbe.Warnings(plan, Options));

        Balances = new(run.Replay, origin);
        NominalRetirementBalance = Dollars("Balance at retirement (nominal $)", run.NominalBalance);
        RealRetirementBalance = Dollars($"Balance at retirement ({plan.RealDollars})", run.RealBalance);
        RuinAge = Derived("Age at ruin", path => run.RuinAge[path]);
        var deathName = Household.Partner is null ? "Age at death (last birthday)" : "Member's age at the last death";
        AgeAtDeath = Derived(deathName, path => run.AgeAtDeath[path]);
    }

    /// <summary>The household projected.</summary>
    public Household Household => plan.Household;

    /// <summary>The member whose ages the results are given by.</summary>
    public Member Member => plan.Member;

    /// <summary>The paths and seed.</summary>
    public RunOptions Options => run.Replay.Options;

    /// <summary>The kit version, assumptions and data hashes needed to repeat the run.</summary>
    public RunRecord Record { get; }

    /// <summary>The warnings of the economy, the mortality, the rules and the run itself.</summary>
    public IReadOnlyList<string> Warnings => origin.Warnings;

    /// <summary>Spending, the replacement rate, the Age Pension and the bequest, deflated by prices.</summary>
    public RetirementIncome Real => field ??= new(run.Replay, Tallies.ByPrices, origin);

    /// <summary>The same, deflated by wages.</summary>
    /// <exception cref="InputException">The economy has no wages.</exception>
    public RetirementIncome WageDeflated
    {
        get
        {
            plan.Economy.Require("Deflating by wages", Series.WageInflation);
            return field ??= new(run.Replay, Tallies.ByWages, origin);
        }
    }

    /// <summary>The same, in today's dollars at the fixed rates of <see cref="TodaysDollars"/>.</summary>
    public RetirementIncome InTodaysDollars =>
        field ??= new(run.Replay, LifetimeTally.From(run.Replay, Deflator.Prescribed), origin);

    /// <summary>The balance on the day of retirement, at the fixed rates of <see cref="TodaysDollars"/>.</summary>
    public Distribution RetirementBalanceInTodaysDollars => field ??= BalanceInTodaysDollars();

    /// <summary>The real balance on the day of retirement.</summary>
    public Distribution RealRetirementBalance { get; }

    /// <summary>The nominal balance on the day of retirement.</summary>
    public Distribution NominalRetirementBalance { get; }

    /// <summary>
    /// The first age at which the withdrawal cannot be paid in full, ignoring death; the final age if there is none.
    /// </summary>
    public Distribution RuinAge { get; }

    /// <summary>The age last birthday at death.</summary>
    public Distribution AgeAtDeath { get; }

    /// <summary>The real balance on each birthday, before that year's withdrawal and ignoring death.</summary>
    public Fan RealBalance => Balances.Real;

    /// <summary>The nominal balance on each birthday, before that year's withdrawal and ignoring death.</summary>
    public Fan NominalBalance => Balances.Nominal;

    /// <summary>The fund's returns before retirement.</summary>
    public InvestmentReturns Returns => field ??= new(run.Replay, origin);

    /// <summary>
    /// The number of withdrawals paid in full before the first that is not, ignoring death, up to the final age.
    /// </summary>
    public Distribution FundLength =>
        field ??= Derived("Fund length (years)", path =>
            Math.Max(0, run.RuinAge[path] - Member.Age - plan.YearsToRetirement)
        );

    /// <summary>The number of years that someone begins alive and without the full withdrawal.</summary>
    public Distribution YearsInRuin => field ??= Derived("Years in ruin", path => run.YearsInRuin[path]);

    /// <summary>The chance that the money runs out while the member is alive.</summary>
    public Estimate RuinProbability => Ruined.Mean;

    /// <summary>The mean of <see cref="YearsInRuin"/> among those who are ruined; NaN if nobody is.</summary>
    public Estimate YearsInRuinIfRuined => LinearisedYearsInRuin()?.Mean ?? double.NaN;

    /// <summary>The economy, mortality, rules, paths and seed, in a sentence.</summary>
    internal string Basis { get; }

    /// <summary>Whether the run had to work out income and spending.</summary>
    internal bool HasBudget => !plan.IsPlain;

    /// <summary>1 on the paths that are ruined before death, and otherwise 0.</summary>
    internal Distribution Ruined =>
        field ??= Derived("Chance of ruin before death", path => run.YearsInRuin[path] > 0 ? 1 : 0, Formats.Percent2);

    internal BalanceFans Balances { get; }

    internal Replay Replay => run.Replay;

    private LifetimeTallies Tallies => field ??= run.Tallies ?? LifetimeTallies.From(run.Replay);

    /// <summary>
    /// The largest first-year withdrawal, or spending target, for which ruin is no more likely than
    /// <paramref name="ruinProbability"/>, to the dollar, by bisection on this run's paths.
    /// </summary>
    /// <exception cref="InputException">
    /// The chance is not from 0.0001 to 0.9999, no amount gives it, or the drawdown has no amount.
    /// </exception>
    public Estimate SustainableWithdrawal(double ruinProbability) =>
        WithdrawalSearch.Solve(run.Replay, ruinProbability);

    /// <summary>One path, counted from 0, year by year.</summary>
    /// <exception cref="InputException">The run has no such path.</exception>
    public Statement Statement(int path) => new(run.Replay, path, Warnings);

    /// <summary>
    /// This outcome beside a baseline run on the same scenarios, with the standard error of each difference.
    /// </summary>
    /// <exception cref="InputException">The two differ in their paths or seed.</exception>
    public Comparison Against(Outcome baseline, string name = "Changed", string baselineName = "Baseline") =>
        new(Guard.NotNull(baseline), this, baselineName, name);

    /// <summary>Scores the retirement by certainty-equivalent spending, on this run's paths.</summary>
    /// <exception cref="InputException">A preference is out of range, or nobody lives to retire.</exception>
    public Welfare Welfare(Preferences preferences) => new(this, Guard.NotNull(preferences));

    /// <inheritdoc/>
    public Table ToTable() => OutcomeTables.Of(this);

    internal static Outcome Of(LifecyclePlan plan, RunOptions options) => Together([(plan, options)])[0];

    /// <summary>Runs projections of one size and seed, which so share their scenarios.</summary>
    internal static Outcome[] Together(IReadOnlyList<(LifecyclePlan Plan, RunOptions Options)> projections)
    {
        var runs = projections.Select(one => new LifecycleRun(one.Plan, one.Options)).ToArray();
        SharedPass.Run([.. projections.Zip(runs, (one, run) => new PlanPass(one.Plan, one.Options, run.Simulate))]);
        return Array.ConvertAll(runs, run => new Outcome(run));
    }

    /// <summary>
    /// Values whose mean is the ratio of years in ruin to lives ruined, and whose error is the delta method's.
    /// </summary>
    internal Distribution? LinearisedYearsInRuin()
    {
        var shareRuined = YearsInRuin.Probability(years => years > 0).Value;
        if (shareRuined == 0)
        {
            return null;
        }

        var ratio = YearsInRuin.Mean.Value / shareRuined;
        return Derived("Years in ruin, if ruined", path => Linearised(run.YearsInRuin[path]));

        double Linearised(int years) => years > 0 ? ratio + ((years - ratio) / shareRuined) : ratio;
    }

    private Distribution BalanceInTodaysDollars()
    {
        var deflator = TodaysDollars.Deflator(plan.YearsToRetirement, plan.YearsToRetirement, Member.StartYear);
        var name = $"Balance at retirement ({plan.RealDollars}, {RetirementIncome.PrescribedMark})";
        return Derived(name, path => run.NominalBalance[path] / deflator, Formats.Dollars);
    }

    private Distribution Dollars(string name, double[] values) =>
        new(name, values, Formats.Dollars) { Origin = origin };

    private Distribution Derived(string name, Func<int, double> value, string format = YearsFormat) =>
        new(name, Options.Paths, value, format) { Origin = origin };
}
