using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>One line of Table 8: the mean of a per-path quantity or, given a probability, its quantile.</summary>
/// <param name="Key">Its name in the ledger's keys.</param>
/// <param name="Label">Its name in the table.</param>
/// <param name="Format">How its values are shown.</param>
/// <param name="Quantity">Its value on each path, or null for a member who has none.</param>
/// <param name="Probability">The quantile's probability, or null for the mean.</param>
internal sealed record Table8Statistic(
    string Key,
    string Label,
    string Format,
    Func<Outcome, Distribution?> Quantity,
    double? Probability = null
)
{
    public static IReadOnlyList<Table8Statistic> All { get; } =
    [
        new("length", "Fund length (years)", "0.00", outcome => outcome.FundLength),
        .. Balance("2025_real", "Real balance at mid-2025", RealMid2025),
        .. Balance("2025_nominal", "Nominal balance at mid-2025", NominalMid2025),
        .. Balance("65_real", "Real balance at retirement", outcome => outcome.RealRetirementBalance),
        .. Balance("65_nominal", "Nominal balance at retirement", outcome => outcome.NominalRetirementBalance),
        new("ruin", "Chance of ruin before death", Formats.Percent2, outcome => outcome.Ruined),
        new("years_in_ruin", "Years in ruin, if ruined", "0.00", outcome => outcome.LinearisedYearsInRuin()),
    ];

    /// <summary>The table gives a difference only for means.</summary>
    public bool HasDifference => Probability is null;

    public static Table8Statistic WithKey(string key) => All.Single(statistic => statistic.Key == key);

    public Estimate Of(Outcome outcome)
    {
        if (Quantity(outcome) is not { } values)
        {
            return double.NaN;
        }

        return Probability is { } level ? values.Quantile(level) : values.Mean;
    }

    /// <summary>The mean of the new schedule less the old, path by path.</summary>
    public Estimate Difference(Outcome onOld, Outcome onNew) =>
        Quantity(onOld) is { } before && Quantity(onNew) is { } after ? after.Minus(before).Mean : double.NaN;

    // Eleven contributions in. Table 7 says t = 10, which would be mid-2024.
    public static int YearsToMid2025(Member member) => 2025 - member.StartYear;

    private static int AgeAtMid2025(Member member) => member.Age + YearsToMid2025(member);

    private static Distribution? RealMid2025(Outcome outcome) => At(AgeAtMid2025(outcome.Member), outcome.RealBalance);

    private static Distribution? NominalMid2025(Outcome outcome) =>
        At(AgeAtMid2025(outcome.Member), outcome.Balances.NominalOver(YearsToMid2025(outcome.Member)));

    private static Distribution? At(int age, Fan balance) => balance.Steps.Contains(age) ? balance.At(age) : null;

    private static Table8Statistic[] Balance(string key, string label, Func<Outcome, Distribution?> balance) =>
        [
            new(key, $"{label}: mean", Formats.Dollars, balance),
            new($"{key}_low", $"{label}: 2.5th percentile", Formats.Dollars, balance, 0.025),
            new($"{key}_high", $"{label}: 97.5th percentile", Formats.Dollars, balance, 0.975),
        ];
}
