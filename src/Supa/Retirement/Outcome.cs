using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// What a projection found. A balance is all super and savings. Real amounts are in the first year's dollars, deflated by each path's own prices.
/// Only a few numbers are kept for each path; fans and returns replay the same paths when first asked for.
/// </summary>
public sealed class Outcome : ITabular
{
    private readonly LifecyclePlan plan;
    private readonly LifecycleRun run;

    internal Outcome(LifecyclePlan plan, RunOptions options)
    {
        (this.plan, Options, run) = (plan, options with { Progress = null, Cancellation = default }, new(plan, options, withBudget: !plan.IsPlain));
        NominalRetirementBalance = new("Balance at retirement (nominal $)", run.Nominal, Formats.Dollars);
        RealRetirementBalance = new(Invariant($"Balance at retirement ({Member.StartYear} $)"), run.Real, Formats.Dollars);
        RuinAge = Derived("Age at ruin", path => run.RuinAge[path]);
        AgeAtDeath = Derived(Household.Partner is null ? "Age at death (last birthday)" : "Member's age at the last death", path => run.AgeAtDeath[path]);
    }

    /// <summary>The household projected.</summary>
    public Household Household => plan.Household;

    /// <summary>The member whose ages the results are given by.</summary>
    public Member Member => plan.Member;

    /// <summary>The paths and seed.</summary>
    public RunOptions Options { get; }

    /// <summary>The kit version, assumptions and data hashes needed to repeat the run.</summary>
    public RunRecord Record => field ??= ProjectionRecord.Of(plan, Options);

    /// <summary>The warnings of the economy, the mortality and the run itself.</summary>
    public IReadOnlyList<string> Warnings => [.. plan.Economy.Warnings.Union(plan.Members.SelectMany(member => member.Mortality?.Warnings ?? [])).Union(run.Warnings)];

    /// <summary>Spending, the replacement rate, the Age Pension and the bequest, deflated by prices.</summary>
    public RetirementIncome Real => field ??= new(plan, Options, Tallies[0]);

    /// <summary>The same, deflated by wages.</summary>
    public RetirementIncome WageDeflated
    {
        get
        {
            plan.Economy.Require("Deflating by wages", Series.WageInflation);
            return field ??= new(plan, Options, Tallies[1]);
        }
    }

    /// <summary>The real balance on the day of retirement.</summary>
    public Distribution RealRetirementBalance { get; }

    /// <summary>The nominal balance on the day of retirement.</summary>
    public Distribution NominalRetirementBalance { get; }

    /// <summary>The first age at which the withdrawal cannot be paid in full, ignoring death; the final age if there is none.</summary>
    public Distribution RuinAge { get; }

    /// <summary>The age last birthday at death.</summary>
    public Distribution AgeAtDeath { get; }

    /// <summary>The real balance on each birthday, before that year's withdrawal and ignoring death.</summary>
    public Fan RealBalance => field ??= Trace(Invariant($"Balance ({Member.StartYear} $)"), life => life.RealWealth());

    /// <summary>The nominal balance on each birthday, before that year's withdrawal and ignoring death.</summary>
    public Fan NominalBalance => field ??= Trace("Balance (nominal $)", life => life.Wealth());

    /// <summary>The fund's returns before retirement.</summary>
    public InvestmentReturns Returns => field ??= new(plan, Options);

    /// <summary>The number of withdrawals paid in full before the first that is not, ignoring death, up to the final age.</summary>
    public Distribution FundLength => field ??= Derived("Fund length (years)", path => Math.Max(0, run.RuinAge[path] - Member.RetirementAge));

    /// <summary>The number of years that someone begins alive and without the full withdrawal.</summary>
    public Distribution YearsInRuin => field ??= Derived("Years in ruin", path => run.YearsInRuin[path]);

    /// <summary>The chance that the money runs out while the member is alive.</summary>
    public Estimate RuinProbability => Ruined.Mean;

    /// <summary>The mean of <see cref="YearsInRuin"/> among those who are ruined; NaN if nobody is.</summary>
    public Estimate YearsInRuinIfRuined => LinearisedYearsInRuin()?.Mean ?? double.NaN;

    /// <summary>The economy, mortality, rules, paths and seed, in a sentence.</summary>
    internal string Basis => $"{plan.Economy.Name} economy; {string.Join(" and ", plan.Members.Select(Lifetime))}{(Household.Rules is { } rules ? $"; {rules.Name} rules" : "")}; {Options}.";

    internal bool HasBudget => !plan.IsPlain;

    private LifetimeTally[] Tallies => field ??= HasBudget ? run.Tallies : new LifecycleRun(plan, Options, withBudget: true).Tallies;

    internal Distribution Ruined => field ??= Derived("Chance of ruin before death", path => Math.Min((int)run.YearsInRuin[path], 1), Formats.Percent2);

    /// <summary>
    /// The largest first-year withdrawal, or spending target, for which ruin is no more likely than <paramref name="ruinProbability"/>, to the
    /// dollar, by bisection on this run's paths.
    /// </summary>
    public Estimate SustainableWithdrawal(double ruinProbability) => WithdrawalSearch.Solve(plan, Options, ruinProbability);

    /// <summary>One path, counted from 0, year by year.</summary>
    public Statement Statement(int path) => new(plan, Options, path);

    /// <summary>This outcome beside a baseline run on the same scenarios, with the standard error of each difference.</summary>
    public Comparison Against(Outcome baseline, string name = "Changed", string baselineName = "Baseline") => new(baseline, this, baselineName, name);

    /// <inheritdoc/>
    public Table ToTable() => Table.Of("Retirement outcome", Statistics(HasBudget))
        .Column("Statistic", statistic => statistic.Name)
        .Column("Mean", statistic => statistic.Paths?.Mean, statistic => statistic.Paths?.Format ?? "")
        .WithNotes($"{Basis} ± is one Monte Carlo standard error.")
        .WithWarnings(Warnings);

    /// <summary>The headline statistics, each as the per-path values whose mean it is.</summary>
    internal IEnumerable<(string Name, Distribution? Paths)> Statistics(bool withIncome) =>
    [
        (RealRetirementBalance.Name, RealRetirementBalance),
        (NominalRetirementBalance.Name, NominalRetirementBalance),
        ("Fund length (years)", FundLength),
        ("Chance of ruin before death", Ruined),
        ("Years in ruin, if ruined", LinearisedYearsInRuin()),
        .. (withIncome ? Real.Headlines() : []).Select(paths => (paths.Name, (Distribution?)paths)),
    ];

    /// <summary>Values whose mean is the ratio of years in ruin to lives ruined, and whose error is the delta method's.</summary>
    internal Distribution? LinearisedYearsInRuin()
    {
        var years = YearsInRuin;
        var share = years.Probability(value => value > 0).Value;
        var ratio = years.Mean.Value / share;
        return share == 0 ? null : Derived("Years in ruin, if ruined", path => run.YearsInRuin[path] is > 0 and var value ? ratio + ((value - ratio) / share) : ratio);
    }

    private static string Lifetime(MemberPlan member) => member.Mortality is { } mortality ? $"mortality {mortality.Name}" : Invariant($"death at {member.Member.LastAge}");

    private Distribution Derived(string name, Func<int, double> value, string format = "0.00") => new(name, Options.Paths, value, format);

    private Fan Trace(string name, Func<Lifecycle, PathValues> read)
    {
        var (kept, values) = Fan.Prepare(Options, plan.Years + 1);
        BlockRunner.Run(kept, block =>
        {
            var life = new Lifecycle(block, plan);
            for (var year = 0; year <= plan.Years; year++)
            {
                life.AdvanceTo(year);
                block.Store(read(life), values[year]);
            }
        });
        return new(name, "Age", Member.Age, values, Formats.Dollars);
    }
}
