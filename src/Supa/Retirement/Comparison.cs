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
    public Table ToTable()
    {
        var withIncome = baseline.HasBudget || changed.HasBudget;
        static string Subject(string name) => name.Contains("nominal", StringComparison.Ordinal) ? name : name.Split(" (")[0];
        var rows = baseline.Statistics(withIncome).Join(changed.Statistics(withIncome), row => Subject(row.Name), row => Subject(row.Name), (before, after) =>
            (before.Name, Before: before.Paths, After: after.Paths, Format: (before.Paths ?? after.Paths)?.Format ?? ""));
        return Table.Of($"Comparison: {baselineName} → {changedName}", rows)
            .Column("Statistic", row => row.Name)
            .Column(baselineName, row => row.Before?.Mean, row => row.Format)
            .Column(changedName, row => row.After?.Mean, row => row.Format)
            .Column("Change", row => row is { Before: { } before, After: { } after } ? Change(before, after) : null, row => row.Format)
            .WithNotes($"{baseline.Options}, shared by both. ± is one Monte Carlo standard error.")
            .WithWarnings(baseline.Warnings.Concat(changed.Warnings))
            .WithWarnings(baseline.Member.StartYear == changed.Member.StartYear ? [] : ["The two start in different years, so their real amounts are in different dollars."]);
    }

    // Where different paths reach retirement in the two runs they cannot be paired, and their errors are added.
    private static Estimate Change(Simulation.Distribution before, Simulation.Distribution after) => before.Count == after.Count
        ? after.Minus(before).Mean
        : new(after.Mean.Value - before.Mean.Value, double.Hypot(after.Mean.StandardError, before.Mean.StandardError));
}
