using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>An annuity book's value, its losses by source, and the capital that covers them. Amounts are present values in millions of dollars.</summary>
public sealed class AnnuityBookOutcome : ITabular
{
    private const double UsualConfidence = 0.995;

    private static readonly string[] Labels = ["Interest rates", "Shares", "Longevity trend", "Random deaths", "Interaction"];

    private readonly AnnuityRisks risks;
    private readonly Distribution[] losses;

    internal AnnuityBookOutcome(AnnuityRisks risks)
    {
        this.risks = risks;
        losses = [.. risks.Simulate().Select((values, i) => new Distribution($"{Labels[i]}: loss, $m", values, InsurerOutcome.Millions))];
        Loss = losses.Aggregate((sum, next) => sum.Combine(next, "Loss, $m", (a, b) => a + b));
    }

    /// <summary>The expected payments, discounted on the curve.</summary>
    public double BestEstimate => risks.Value;

    /// <summary>Their mean term, weighted by value, in years.</summary>
    public double Duration => risks.Duration;

    /// <summary>The loss from every source together. A gain is negative.</summary>
    public Distribution Loss { get; }

    /// <summary>What a reader of these results must be told.</summary>
    public IReadOnlyList<string> Warnings => risks.Warnings;

    /// <summary>The loss from one source.</summary>
    public Distribution LossFrom(AnnuityRisk risk) => losses[(int)risk];

    /// <summary>The capital, above the best estimate, that covers the loss with this probability.</summary>
    public Estimate Capital(double confidence = UsualConfidence) => TailQuantile.Of(Loss, Checked(confidence));

    /// <summary>The capital that one source would need if it were the only one.</summary>
    public Estimate StandAloneCapital(AnnuityRisk risk, double confidence = UsualConfidence) => TailQuantile.Of(LossFrom(risk), Checked(confidence));

    /// <summary>
    /// One source's share of the capital, by Euler's rule: its mean loss on the paths whose whole loss is near the capital,
    /// scaled so that the shares add up. Near means within half of the tail's probability on either side.
    /// </summary>
    public Estimate AllocatedCapital(AnnuityRisk risk, double confidence = UsualConfidence)
    {
        var (capital, reach) = (Capital(confidence).Value, (1 - confidence) / 2);
        var (least, most) = (Loss.Quantile(confidence - reach).Value, Loss.Quantile(confidence + reach).Value);
        var whole = Loss.Values;
        var near = Enumerable.Range(0, whole.Count).Where(path => whole[path] >= least && whole[path] <= most).ToArray();
        var (own, total) = (LossFrom(risk).Values, near.Average(path => whole[path]));
        return Distribution.Of(Label(risk), near.Select(path => own[path])).Mean * (total == 0 ? 1 : capital / total);
    }

    /// <summary>The capital at a confidence, split by source.</summary>
    public Table CapitalTable(double confidence)
    {
        var rows = Enum.GetValues<AnnuityRisk>().Select(risk => (Name: Label(risk), Alone: StandAloneCapital(risk, confidence), Share: AllocatedCapital(risk, confidence))).ToArray();
        var capital = Capital(confidence);
        return Table.Of($"Capital for the annuity book at {Formats.Apply(confidence, "0.##%")}", rows.Append((Name: "All sources", Alone: capital, Share: capital)))
            .Column("Source", row => row.Name)
            .Column("By itself, $m", row => row.Alone, InsurerOutcome.Millions)
            .Column("Share of the whole, $m", row => row.Share, InsurerOutcome.Millions)
            .Column("That share, of the best estimate", row => row.Share * (1 / BestEstimate), Formats.Percent2)
            .WithNotes(
                Invariant($"The best estimate is ${BestEstimate:N1}m, with a duration of {Duration:0.0} years. Diversification saves ${rows.Sum(row => row.Alone.Value) - capital.Value:N1}m."),
                $"Markets move for one year, and mortality until the last death. {risks.Note}")
            .WithWarnings(Warnings);
    }

    /// <summary>The capital at 99.5%, split by source.</summary>
    public Table ToTable() => CapitalTable(UsualConfidence);

    internal static string Label(AnnuityRisk risk) => Labels[(int)risk];

    private static double Checked(double confidence) => Guard.Rate(confidence, 0.5, 1, "The confidence");
}
