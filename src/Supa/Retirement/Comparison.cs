using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// Two projections on the same scenarios. Each change is the second less the first, with its paired standard error.
/// </summary>
public sealed class Comparison : ITabular
{
    internal Comparison(Outcome baseline, Outcome changed, string baselineName, string changedName)
    {
        RequireSharedScenarios(baseline, changed);
        Baseline = baseline;
        Changed = changed;
        BaselineName = baselineName;
        ChangedName = changedName;
    }

    /// <summary>The change in the mean real balance at retirement, in dollars.</summary>
    public Estimate RealRetirementBalance => Change(Baseline.RealRetirementBalance, Changed.RealRetirementBalance);

    /// <summary>The change in the mean fund length, in years.</summary>
    public Estimate FundLength => Change(Baseline.FundLength, Changed.FundLength);

    /// <summary>The change in the chance of ruin before death.</summary>
    public Estimate RuinProbability => Change(Baseline.Ruined, Changed.Ruined);

    internal Outcome Baseline { get; }

    internal Outcome Changed { get; }

    internal string BaselineName { get; }

    internal string ChangedName { get; }

    /// <inheritdoc/>
    public Table ToTable() => OutcomeTables.Of(this);

    internal static void RequireSharedScenarios(Outcome baseline, Outcome changed) =>
        Guard.Require(
            baseline.Options.Paths == changed.Options.Paths && baseline.Options.Seed == changed.Options.Seed,
            $"One run has {baseline.Options} and the other {changed.Options}. "
                + $"Give both the same paths and seed, so that they share their scenarios."
        );

    /// <summary>The difference of the two means.</summary>
    internal static Estimate Change(Distribution before, Distribution after)
    {
        if (before.LinesUpWith(after))
        {
            return after.Minus(before).Mean;
        }

        // Different paths reach retirement in the two runs. They cannot be paired, so their variances are added.
        var error = double.Hypot(after.Mean.StandardError, before.Mean.StandardError);
        return new(after.Mean.Value - before.Mean.Value, error);
    }
}
