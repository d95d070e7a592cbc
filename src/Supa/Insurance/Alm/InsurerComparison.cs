using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// Insurers' outcomes side by side: several strategies on one economy, or one company on several economies.
/// </summary>
public sealed class InsurerComparison : ITabular
{
    private InsurerComparison(string title, IReadOnlyList<(string Name, InsurerOutcome Outcome)> cases)
    {
        Title = title;
        Cases = cases;
    }

    /// <summary>The caption.</summary>
    public string Title { get; }

    /// <summary>Each case's name and outcome.</summary>
    public IReadOnlyList<(string Name, InsurerOutcome Outcome)> Cases { get; }

    /// <summary>A comparison of named outcomes.</summary>
    /// <exception cref="InputException">There are none.</exception>
    public static InsurerComparison Of(string title, params IEnumerable<(string Name, InsurerOutcome Outcome)> cases)
    {
        var all = SharedScenarios.During(() => Frozen.Named(cases));
        Guard.Require(all.Count > 0, $"'{title}' has nothing to compare. Give it at least one outcome.");
        return new(title, all);
    }

    /// <summary>
    /// The cases that no other beats on both mean return on equity and risk, from the least risky up.
    /// </summary>
    /// <param name="risk">
    /// The measure of risk, such as the chance of ruin. By default, the standard deviation of the return on equity.
    /// </param>
    /// <exception cref="InputException">A case's risk is not a finite number.</exception>
    public InsurerComparison Frontier(Func<InsurerOutcome, Estimate>? risk = null)
    {
        risk ??= outcome => outcome.ReturnOnEquity.StandardDeviation;
        var leastRiskyFirst = Cases
            .OrderBy(one => RiskOf(one.Name, one.Outcome))
            .ThenByDescending(one => MeanReturn(one.Outcome));

        List<(string Name, InsurerOutcome Outcome)> efficient = [];
        foreach (var one in leastRiskyFirst)
        {
            if (efficient.Count == 0 || MeanReturn(one.Outcome) > MeanReturn(efficient[^1].Outcome))
            {
                efficient.Add(one);
            }
        }

        return Of($"{Title}: the efficient cases", efficient);

        double RiskOf(string name, InsurerOutcome outcome) =>
            Guard.Finite(risk(outcome).Value, $"The risk of '{name}'");
    }

    /// <summary>Each case's return on equity, beta and chances of loss and ruin.</summary>
    public Table ToTable() => InsurerTables.Of(this);

    private static double MeanReturn(InsurerOutcome outcome) => outcome.ReturnOnEquity.Mean.Value;
}
