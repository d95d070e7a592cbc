using Supa.Tables;

namespace Supa.Insurance;

/// <summary>Insurers' outcomes side by side: several strategies on one economy, or one company on several economies.</summary>
public sealed class InsurerComparison : ITabular
{
    private InsurerComparison(string title, (string Name, InsurerOutcome Outcome)[] cases) => (Title, Cases) = (title, cases);

    /// <summary>The caption.</summary>
    public string Title { get; }

    /// <summary>Each case's name and outcome.</summary>
    public IReadOnlyList<(string Name, InsurerOutcome Outcome)> Cases { get; }

    /// <summary>A comparison of named outcomes.</summary>
    public static InsurerComparison Of(string title, params IEnumerable<(string Name, InsurerOutcome Outcome)> cases) =>
        cases.ToArray() is { Length: > 0 } all ? new(title, all) : throw Guard.Error($"'{title}' has nothing to compare. Give it at least one outcome.");

    /// <summary>The cases that no other beats on both mean return on equity and risk, from the least risky up.</summary>
    /// <param name="risk">The measure of risk, such as the chance of ruin. By default, the standard deviation of the return on equity.</param>
    public InsurerComparison Frontier(Func<InsurerOutcome, Estimate>? risk = null)
    {
        risk ??= outcome => outcome.ReturnOnEquity.StandardDeviation;
        List<(string Name, InsurerOutcome Outcome)> efficient = [];
        foreach (var one in Cases.OrderBy(one => Guard.Finite(risk(one.Outcome).Value, $"The risk of '{one.Name}'")).ThenByDescending(one => one.Outcome.ReturnOnEquity.Mean.Value))
        {
            if (efficient.Count == 0 || one.Outcome.ReturnOnEquity.Mean.Value > efficient[^1].Outcome.ReturnOnEquity.Mean.Value)
            {
                efficient.Add(one);
            }
        }

        return new($"{Title}: the efficient cases", [.. efficient]);
    }

    /// <summary>Each case's return on equity, beta and chances of loss and ruin.</summary>
    public Table ToTable() => Table.Of(Title, Cases)
        .Column("Case", one => one.Name)
        .WithRange(one => one.Outcome.ReturnOnEquity, Formats.Percent1)
        .Column("Beta", one => one.Outcome.Beta, "0.00")
        .Column("Chance of a loss", one => one.Outcome.LossProbability, Formats.Percent1)
        .Column("Chance of ruin", one => one.Outcome.RuinProbability(), Formats.Percent2)
        .WithNotes(
            Invariant($"The mean and percentiles are of the first year's return on equity. Ruin is by year {string.Join(" or ", Cases.Select(one => one.Outcome.Horizon).Distinct())}. ")
            + $"{string.Join("; ", Cases.Select(one => one.Outcome.Options.ToString()).Distinct())}; ± is one Monte Carlo standard error.")
        .WithWarnings(Cases.SelectMany(one => one.Outcome.Warnings));
}
