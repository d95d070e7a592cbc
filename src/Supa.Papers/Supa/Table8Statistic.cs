using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>One line of Table 8: the mean of a per-path quantity or, given a probability, its quantile.</summary>
internal sealed record Table8Statistic(string Key, string Label, string Format, Func<Outcome, Distribution?> Paths, double? Probability = null)
{
    public static IReadOnlyList<Table8Statistic> All { get; } =
    [
        new("length", "Fund length (years)", "0.00", outcome => outcome.FundLength),
        .. Balance("2025_real", "Real balance at mid-2025", outcome => Mid2025(outcome, outcome.RealBalance)),
        .. Balance("2025_nominal", "Nominal balance at mid-2025", outcome => Mid2025(outcome, outcome.NominalBalance)),
        .. Balance("65_real", "Real balance at retirement", outcome => outcome.RealRetirementBalance),
        .. Balance("65_nominal", "Nominal balance at retirement", outcome => outcome.NominalRetirementBalance),
        new("ruin", "Chance of ruin before death", Formats.Percent2, outcome => outcome.Ruined),
        new("years_in_ruin", "Years in ruin, if ruined", "0.00", outcome => outcome.LinearisedYearsInRuin()),
    ];

    public Estimate Of(Outcome outcome) => Paths(outcome) is not { } paths ? double.NaN : Probability is { } level ? paths.Quantile(level) : paths.Mean;

    /// <summary>The paired difference, which the table gives only for means.</summary>
    public Estimate? Change(Outcome before, Outcome after) =>
        Probability is not null ? null : Paths(before) is { } first && Paths(after) is { } second ? second.Minus(first).Mean : (Estimate?)double.NaN;

    // Eleven contributions in. Table 7 says t = 10, which would be mid-2024.
    private static Distribution? Mid2025(Outcome outcome, Fan balance) =>
        outcome.Member.Age + 2025 - outcome.Member.StartYear is var age && balance.Steps.Contains(age) ? balance.At(age) : null;

    private static Table8Statistic[] Balance(string key, string label, Func<Outcome, Distribution?> paths) =>
    [
        new(key, $"{label}: mean", Formats.Dollars, paths),
        new($"{key}_low", $"{label}: 2.5th percentile", Formats.Dollars, paths, 0.025),
        new($"{key}_high", $"{label}: 97.5th percentile", Formats.Dollars, paths, 0.975),
    ];
}
