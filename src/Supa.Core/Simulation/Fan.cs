using Supa.Retirement;
using Supa.Tables;

namespace Supa.Simulation;

/// <summary>A quantity's distribution at each of a run of ages or years: what a fan chart draws.</summary>
public sealed class Fan : ITabular
{
    /// <summary>
    /// A fan keeps at most this many paths, the first of the run. Its standard errors count only those.
    /// </summary>
    internal const int PathLimit = 100_000;

    private readonly Distribution[] distributions;
    private readonly Origin origin;

    /// <summary>Takes ownership of <paramref name="values"/>, which holds each step's array of paths.</summary>
    internal Fan(
        string name,
        string axis,
        int first,
        double[][] values,
        string format = Formats.General,
        Origin? origin = null
    )
    {
        this.origin = origin ?? Origin.None;
        Name = name;
        Axis = axis;
        Format = format;
        Steps = Frozen.List(Enumerable.Range(first, values.Length));
        distributions = [.. Steps.Zip(values, AtStep)];

        Distribution AtStep(int step, double[] paths) =>
            new(Invariant($"{name} at {axis.ToLowerInvariant()} {step}"), paths, format) { Origin = this.origin };
    }

    /// <summary>What the quantity is, with its unit.</summary>
    public string Name { get; }

    /// <summary>What the steps are, such as "Age".</summary>
    public string Axis { get; }

    /// <summary>How its values are shown: one of the <see cref="Formats"/>.</summary>
    public string Format { get; }

    /// <summary>The ages or years.</summary>
    public IReadOnlyList<int> Steps { get; }

    /// <summary>How to repeat the run that this came from.</summary>
    public RunRecord? Record => origin.Record;

    /// <summary>The warnings of that run.</summary>
    public IReadOnlyList<string> Warnings => origin.Warnings;

    /// <summary>The distribution at one age or year.</summary>
    /// <exception cref="InputException">It is not one of the <see cref="Steps"/>.</exception>
    public Distribution At(int step) => distributions[Guard.InRange(step, Steps[0], Steps[^1], Axis) - Steps[0]];

    /// <summary>One quantile at every step.</summary>
    /// <exception cref="InputException">The probability is not from 0 to 1.</exception>
    public IReadOnlyList<double> Quantiles(double probability)
    {
        // Each thread ranks in one array, since a ranked copy of every step would double the fan's memory.
        var quantiles = new double[distributions.Length];
        double[] NewScratch() => new double[distributions[0].Count];
        void Find(double[] scratch, int step) => quantiles[step] = distributions[step].Quantile(probability, scratch);

        Workers.For(distributions.Length, options: null, NewScratch, Find);
        return Frozen.List(quantiles);
    }

    /// <summary>The mean at every step.</summary>
    public IReadOnlyList<double> Means() => [.. distributions.Select(paths => paths.Mean.Value)];

    /// <inheritdoc/>
    public Table ToTable() => SimulationTables.Of(this);

    /// <summary>Sets aside memory for the paths that a fan of this run keeps.</summary>
    internal static KeptPaths Prepare(RunOptions options, int steps)
    {
        options.Validate();
        var kept = options with { Paths = Math.Min(options.Paths, PathLimit) };
        return new(kept, [.. Enumerable.Range(0, steps).Select(_ => kept.NewResults())]);
    }

    /// <summary>The options that run just the paths kept, and an array of those paths for each step.</summary>
    internal sealed record KeptPaths(RunOptions Options, double[][] Values);
}
