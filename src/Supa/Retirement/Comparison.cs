using Supa.Tables;

namespace Supa.Retirement;

/// <summary>Two projections on the same scenarios. Each change is the second less the first, with its paired standard error.</summary>
public sealed class Comparison : ITabular
{
    private readonly Outcome baseline;
    private readonly Outcome changed;
    private readonly string baselineName;
    private readonly string changedName;

    internal Comparison(Outcome baseline, Outcome changed, string baselineName, string changedName)
    {
        var shared = (baseline.Options.Paths, baseline.Options.Seed) == (changed.Options.Paths, changed.Options.Seed);
        Guard.Require(shared, $"One run has {baseline.Options} and the other {changed.Options}. Give both the same paths and seed, so that they share their scenarios.");
        (this.baseline, this.changed, this.baselineName, this.changedName) = (baseline, changed, baselineName, changedName);
    }

    /// <summary>The change in the mean real balance at retirement.</summary>
    public Estimate RealRetirementBalance => changed.RealRetirementBalance.Minus(baseline.RealRetirementBalance).Mean;

    /// <summary>The change in the mean fund length.</summary>
    public Estimate FundLength => changed.FundLength.Minus(baseline.FundLength).Mean;

    /// <summary>The change in the chance of ruin before death.</summary>
    public Estimate RuinProbability => changed.Ruined.Minus(baseline.Ruined).Mean;

    /// <inheritdoc/>
    public Table ToTable() => Table
        .Of($"{changedName} against {baselineName}", baseline.Statistics().Zip(changed.Statistics(), (before, after) =>
            (before.Name, Before: before.Paths, After: after.Paths, Format: (before.Paths ?? after.Paths)?.Format ?? "")))
        .Column("Statistic", row => row.Name)
        .Column(baselineName, row => row.Before?.Mean, row => row.Format)
        .Column(changedName, row => row.After?.Mean, row => row.Format)
        .Column("Change", row => row is { Before: { } before, After: { } after } ? after.Minus(before).Mean : null, row => row.Format)
        .WithNotes($"{baseline.Options}, shared by both. ± is one Monte Carlo standard error.")
        .WithWarnings(baseline.Warnings.Concat(changed.Warnings));
}
