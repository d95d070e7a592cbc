using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// A projection's means, with less Monte Carlo error than a plain run of the same size. Half of its paths mirror the
/// other half's random draws, and each standard error is that of the pairs.
/// </summary>
/// <remarks>
/// For one person, ruin is also averaged over the age at death, in place of one drawn death. A couple's money depends
/// on who dies first, so theirs is not.
/// </remarks>
public sealed class MirroredMeans : ITabular
{
    private readonly Outcome drawn;
    private readonly Outcome mirror;

    internal MirroredMeans(LifecyclePlan plan, RunOptions options)
    {
        options.Validate();
        Guard.Require(
            options.Paths >= 4 && int.IsEvenInteger(options.Paths),
            $"Mirrored paths come in pairs, and there are {options.Paths}. Use an even number, of at least 4."
        );

        Guard.Require(
            !IsStored(plan.Economy),
            $"The {plan.Economy.Name} economy has stored paths, and so no random draws to mirror. Use a plain run."
        );

        var half = options with { Paths = options.Paths / 2 };
        var outcomes = Outcome.Together([(plan, half), (plan, half with { IsMirrored = true })]);
        (drawn, mirror) = (outcomes[0], outcomes[1]);
        Options = options.ForReplay();
        Record = ProjectionRecord.Of(plan, options, new Setting("Sampling", "mirrored pairs"));
        Basis = $"{OutcomeTables.Basis(plan, options)} The paths are in mirrored pairs.";
        RuinProbability = PairedMean.Of(ExpectedRuin.Of(drawn), ExpectedRuin.Of(mirror));
    }

    /// <summary>The seed, and the paths of both halves together.</summary>
    public RunOptions Options { get; }

    /// <summary>The kit version, assumptions and data hashes needed to repeat the run.</summary>
    public RunRecord Record { get; }

    /// <summary>The warnings of the economy, the mortality and the rules, and of each half of the run.</summary>
    public IReadOnlyList<string> Warnings => field ??= Frozen.List(drawn.Warnings.Union(mirror.Warnings));

    /// <summary>The chance that the money runs out while someone is alive.</summary>
    public Estimate RuinProbability { get; }

    /// <summary>The mean real balance on the day of retirement.</summary>
    public Estimate RealRetirementBalance => Mean(outcome => outcome.RealRetirementBalance);

    internal string Basis { get; }

    /// <summary>The mean of any quantity that an outcome gives for each path, such as its bequest.</summary>
    public Estimate Mean(Func<Outcome, Distribution> quantity)
    {
        Guard.NotNull(quantity);
        return PairedMean.Of(Guard.NotNull(quantity(drawn)), Guard.NotNull(quantity(mirror)));
    }

    /// <inheritdoc/>
    public Table ToTable() => OutcomeTables.Of(this);

    /// <summary>The mean of each of some statistics, unless it exists in only one half.</summary>
    internal IEnumerable<(Headline Headline, Estimate Mean)> Of(Func<Outcome, IEnumerable<Headline>> headlines) =>
        from first in headlines(drawn)
        join second in headlines(mirror) on first.Key equals second.Key
        select (first, MeanOf(first, second));

    // Both halves would take the same stored paths, which is worse than a plain run.
    private static bool IsStored(IEconomy economy) =>
        economy is ScenarioSet || (economy is ILayeredEconomy layered && IsStored(layered.Inner));

    private static Distribution? YearsIfRuined(Outcome outcome)
    {
        var years = outcome.YearsInRuin;
        var ruined = PathSubset.Where(years.Count, path => years[path] > 0);
        return ruined.Indexes.Length == 0
            ? null
            : Distribution.On(ruined, years.Name, path => years[path], years.Format);
    }

    private Estimate MeanOf(Headline first, Headline second) =>
        first.Key switch
        {
            Headline.RuinKey => RuinProbability,
            Headline.YearsInRuinKey => PairedMean.Of(YearsIfRuined(drawn), YearsIfRuined(mirror)),
            _ => PairedMean.Of(first.Paths, second.Paths),
        };
}
