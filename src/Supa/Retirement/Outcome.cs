using Supa.Mortality;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// What a projection found. Real amounts are in the first year's dollars, deflated by each path's own prices.
/// Only a few numbers are kept for each path; fans and returns replay the same paths when first asked for.
/// </summary>
public sealed class Outcome : ITabular
{
    private readonly LifecyclePlan plan;
    private readonly Lazy<Fan> realBalance;
    private readonly Lazy<Fan> nominalBalance;
    private readonly Lazy<InvestmentReturns> returns;

    internal Outcome(LifecyclePlan plan, RunOptions options)
    {
        (this.plan, Options) = (plan, options with { Progress = null, Cancellation = default });
        double[] nominal = options.NewResults(), real = options.NewResults(), ruin = options.NewResults(), death = options.NewResults();
        BlockRunner.Run(options, block =>
        {
            var life = new Lifecycle(block, plan);
            while (life.Age < Member.RetirementAge)
            {
                life.Advance();
            }

            block.Store(life.Balance, nominal);
            block.Store(Deflated(block.NewValues(), life), real);
            while (life.Age < Member.FinalAge)
            {
                life.Advance();
            }

            block.Store(life.RuinAge, ruin);
            block.Store(Lifetimes.Draw(block, plan.Mortality, Member.Age, Member.StartYear, "death"), death);
        });
        NominalRetirementBalance = new("Balance at retirement (nominal $)", nominal, Formats.Dollars);
        RealRetirementBalance = new(Invariant($"Balance at retirement ({Member.StartYear} $)"), real, Formats.Dollars);
        RuinAge = new("Age at ruin", ruin, "0.00");
        AgeAtDeath = new("Age at death (last birthday)", death, "0.00");
        realBalance = new(() => Trace(Invariant($"Balance ({Member.StartYear} $)"), Deflated));
        nominalBalance = new(() => Trace("Balance (nominal $)", (_, life) => life.Balance));
        returns = new(() => new(plan, Options));
    }

    /// <summary>The member projected.</summary>
    public Member Member => plan.Member;

    /// <summary>The paths and seed.</summary>
    public RunOptions Options { get; }

    /// <summary>The warnings of the economy and the mortality model.</summary>
    public IReadOnlyList<string> Warnings => [.. plan.Economy.Warnings.Union(plan.Mortality.Warnings)];

    /// <summary>The real balance on the day of retirement.</summary>
    public Distribution RealRetirementBalance { get; }

    /// <summary>The nominal balance on the day of retirement.</summary>
    public Distribution NominalRetirementBalance { get; }

    /// <summary>The first age at which the withdrawal cannot be paid in full, ignoring death; the final age if there is none.</summary>
    public Distribution RuinAge { get; }

    /// <summary>The age last birthday at death.</summary>
    public Distribution AgeAtDeath { get; }

    /// <summary>The real balance on each birthday, before that year's withdrawal and ignoring death.</summary>
    public Fan RealBalance => realBalance.Value;

    /// <summary>The nominal balance on each birthday, before that year's withdrawal and ignoring death.</summary>
    public Fan NominalBalance => nominalBalance.Value;

    /// <summary>The fund's returns before retirement.</summary>
    public InvestmentReturns Returns => returns.Value;

    /// <summary>The number of withdrawals that the fund can pay in full, ignoring death, up to the final age.</summary>
    public Distribution FundLength => RuinAge.Select("Fund length (years)", age => age - Member.RetirementAge);

    /// <summary>The number of years that the member begins alive and without the full withdrawal.</summary>
    public Distribution YearsInRuin => RuinAge.Combine(AgeAtDeath, "Years in ruin", (ruin, death) => Math.Max(0, Math.Min(death + 1, Member.FinalAge) - ruin));

    /// <summary>The chance that the money runs out while the member is alive.</summary>
    public Estimate RuinProbability => Ruined.Mean;

    /// <summary>The mean of <see cref="YearsInRuin"/> among those who are ruined; NaN if nobody is.</summary>
    public Estimate YearsInRuinIfRuined => LinearisedYearsInRuin()?.Mean ?? double.NaN;

    internal Distribution Ruined => YearsInRuin.Select("Chance of ruin before death", years => years > 0 ? 1 : 0, Formats.Percent2);

    /// <summary>
    /// The largest first-year withdrawal for which ruin is no more likely than <paramref name="ruinProbability"/>, to the
    /// dollar, by bisection on this run's paths.
    /// </summary>
    public Estimate SustainableWithdrawal(double ruinProbability) => WithdrawalSearch.Solve(plan, Options, ruinProbability);

    /// <summary>This outcome beside a baseline run on the same scenarios, with the standard error of each difference.</summary>
    public Comparison Against(Outcome baseline, string name = "Changed", string baselineName = "Baseline") => new(baseline, this, baselineName, name);

    /// <inheritdoc/>
    public Table ToTable() => Table.Of("Retirement outcome", Statistics())
        .Column("Statistic", statistic => statistic.Name)
        .Column("Mean", statistic => statistic.Paths?.Mean, statistic => statistic.Paths?.Format ?? "")
        .WithNotes($"{plan.Economy.Name} economy; mortality {plan.Mortality.Name}; {Options}. ± is one Monte Carlo standard error.")
        .WithWarnings(Warnings);

    /// <summary>The headline statistics, each as the per-path values whose mean it is.</summary>
    internal IEnumerable<(string Name, Distribution? Paths)> Statistics() =>
    [
        (RealRetirementBalance.Name, RealRetirementBalance),
        (NominalRetirementBalance.Name, NominalRetirementBalance),
        ("Fund length (years)", FundLength),
        ("Chance of ruin before death", Ruined),
        ("Years in ruin, if ruined", LinearisedYearsInRuin()),
    ];

    /// <summary>Values whose mean is the ratio of years in ruin to lives ruined, and whose error is the delta method's.</summary>
    internal Distribution? LinearisedYearsInRuin()
    {
        var years = YearsInRuin;
        var share = years.Probability(value => value > 0).Value;
        var ratio = years.Mean.Value / share;
        return share == 0 ? null : years.Select("Years in ruin, if ruined", value => value > 0 ? ratio + ((value - ratio) / share) : ratio);
    }

    private static PathValues Deflated(PathValues result, Lifecycle life)
    {
        System.Numerics.Tensors.TensorPrimitives.Divide(life.Balance.Span, life.Indexes.Prices.Span, result.Span);
        return result;
    }

    private Fan Trace(string name, Func<PathValues, Lifecycle, PathValues> read)
    {
        var (kept, values) = Fan.Prepare(Options, Member.FinalAge - Member.Age + 1);
        BlockRunner.Run(kept, block =>
        {
            var (life, scratch) = (new Lifecycle(block, plan), block.NewValues());
            block.Store(read(scratch, life), values[0]);
            while (life.Age < Member.FinalAge)
            {
                life.Advance();
                block.Store(read(scratch, life), values[life.Age - Member.Age]);
            }
        });
        return new(name, "Age", Member.Age, values, Formats.Dollars);
    }
}
