using Supa.Economy;
using Supa.Finance;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// An annuity book's value, its losses by source, and the capital that covers them. Amounts are present values in
/// millions of dollars.
/// </summary>
public sealed class AnnuityBookOutcome : ITabular
{
    private const double UsualConfidence = 0.995;

    private readonly Dictionary<AnnuityRisk, Distribution> losses;

    internal AnnuityBookOutcome(
        AnnuityBook book,
        IDiscount curve,
        IEconomy economy,
        IMortality mortality,
        RunOptions options
    )
    {
        var valuation = new AnnuityValuation(book, curve, mortality, options);
        BestEstimate = valuation.Value;
        Duration = valuation.Duration;

        EconomyName = economy.Name;
        MortalityName = mortality.Name;
        Warnings = [.. economy.Warnings, .. mortality.Warnings, .. curve.Warnings];

        // A curve of a user's own may show no settings, but the book depends on nothing of it beyond these factors.
        var factors = new Setting("Curve.DiscountFactors", valuation.DiscountFactors);
        Setting[] settings =
        [
            .. Setting.Of("Book", book),
            .. Setting.Of("Curve", curve),
            factors,
            .. economy.Settings(),
            .. mortality.Settings(),
        ];
        Record = new(options, settings, sources: [.. curve.Sources(), .. economy.Sources, .. mortality.Sources]);

        var origin = new Origin(Record, Warnings);
        var simulated = AnnuityLosses.Simulate(book, valuation, economy, mortality, options);
        losses = simulated.ToDictionary(
            loss => loss.Key,
            loss => new Distribution($"{loss.Key.Label()}: loss, $m", loss.Value, InsurerOutcome.Millions)
            {
                Origin = origin,
            }
        );
        Loss = Enum.GetValues<AnnuityRisk>()
            .Select(LossFrom)
            .Aggregate((sum, next) => sum.Combine(next, "Loss, $m", (a, b) => a + b));
    }

    /// <summary>The expected payments, discounted on the curve.</summary>
    public double BestEstimate { get; }

    /// <summary>Their mean term, weighted by value, in years.</summary>
    public double Duration { get; }

    /// <summary>The loss from every source together. A gain is negative.</summary>
    public Distribution Loss { get; }

    /// <summary>What a reader of these results must be told.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>How to repeat the run: the book, the curve, the economy, the mortality and their files.</summary>
    public RunRecord Record { get; }

    internal string EconomyName { get; }

    internal string MortalityName { get; }

    /// <summary>The loss from one source.</summary>
    /// <exception cref="InputException">It is not one of the five.</exception>
    public Distribution LossFrom(AnnuityRisk risk) =>
        losses.GetValueOrDefault(risk)
        ?? throw Guard.Error($"There is no risk {risk}. Choose from {string.Join(", ", losses.Keys)}.");

    /// <summary>The capital, above the best estimate, that covers the loss with this probability.</summary>
    /// <exception cref="InputException">
    /// The confidence is not from 0.5 to 1, or leaves fewer than 10 paths beyond it.
    /// </exception>
    public Estimate Capital(double confidence = UsualConfidence) => CapitalFor(Loss, confidence);

    /// <summary>The capital that one source would need if it were the only one.</summary>
    /// <inheritdoc cref="Capital" path="/exception"/>
    public Estimate StandAloneCapital(AnnuityRisk risk, double confidence = UsualConfidence) =>
        CapitalFor(LossFrom(risk), confidence);

    /// <summary>One source's share of the capital, by Euler's rule.</summary>
    /// <remarks>
    /// It is the source's mean loss on the paths whose whole loss is near the capital, scaled so that the shares add
    /// up. Near means within half of the tail's probability on either side.
    /// </remarks>
    /// <inheritdoc cref="Capital" path="/exception"/>
    public Estimate AllocatedCapital(AnnuityRisk risk, double confidence = UsualConfidence)
    {
        var capital = Capital(confidence).Value;
        var near = PathsNear(confidence);
        var ownLoss = LossFrom(risk);

        var ownMean = Distribution.Of(risk.Label(), near.Select(path => ownLoss[path])).Mean;
        var wholeMean = near.Average(path => Loss[path]);
        var scale = wholeMean == 0 ? 1 : capital / wholeMean;
        return ownMean * scale;
    }

    /// <summary>The capital at a confidence, split by source.</summary>
    /// <inheritdoc cref="Capital" path="/exception"/>
    public Table CapitalTable(double confidence) => AnnuityBookTables.Capital(this, confidence);

    /// <summary>The capital at 99.5%, split by source.</summary>
    /// <exception cref="InputException">The run has fewer than 2,000 paths.</exception>
    public Table ToTable() => CapitalTable(UsualConfidence);

    private static Estimate CapitalFor(Distribution loss, double confidence)
    {
        Guard.Rate(confidence, 0.5, 1, "The confidence");
        return TailQuantile.Of(loss, confidence);
    }

    private int[] PathsNear(double confidence)
    {
        var reach = (1 - confidence) / 2;
        var least = Loss.Quantile(confidence - reach).Value;
        var most = Loss.Quantile(confidence + reach).Value;
        return [.. Enumerable.Range(0, Loss.Count).Where(path => Loss[path] >= least && Loss[path] <= most)];
    }
}
