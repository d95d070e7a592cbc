using Supa.Tables;

namespace Supa.Simulation;

/// <summary>A quantity's distribution at each of a run of ages or years: what a fan chart draws.</summary>
public sealed class Fan : ITabular
{
    /// <summary>A fan keeps at most this many paths, the first of the run. Its standard errors count only those.</summary>
    internal const int PathLimit = 100_000;

    private readonly Distribution[] distributions;
    private readonly int first;

    /// <summary>Takes ownership of <paramref name="values"/>, which holds each step's array of paths.</summary>
    internal Fan(string name, string axis, int first, double[][] values, string format = Formats.General)
    {
        (Name, Axis, Format, this.first) = (name, axis, format, first);
        distributions = [.. values.Select((paths, i) => new Distribution(Invariant($"{name} at {axis.ToLowerInvariant()} {first + i}"), paths, format))];
    }

    /// <summary>What the quantity is, with its unit.</summary>
    public string Name { get; }

    /// <summary>What the steps are, such as "Age".</summary>
    public string Axis { get; }

    /// <summary>How its values are shown: one of the <see cref="Formats"/>.</summary>
    public string Format { get; }

    /// <summary>The ages or years.</summary>
    public IReadOnlyList<int> Steps => [.. Enumerable.Range(first, distributions.Length)];

    /// <summary>The distribution at one age or year.</summary>
    public Distribution At(int step) => distributions[Guard.InRange(step, first, first + distributions.Length - 1, Axis) - first];

    /// <summary>One quantile at every step.</summary>
    public IReadOnlyList<double> Quantiles(double probability)
    {
        Guard.Fraction(probability, "The quantile's probability");
        return [.. distributions.AsParallel().AsOrdered().Select(distribution => distribution.Quantile(probability).Value)];
    }

    /// <summary>The mean at every step.</summary>
    public IReadOnlyList<double> Means() => [.. distributions.Select(distribution => distribution.Mean.Value)];

    /// <inheritdoc/>
    public Table ToTable() => Table.Of(Name, Steps)
        .Column(Axis, step => step)
        .Column("Mean", step => At(step).Mean, Format)
        .ColumnForEach([10, 50, 90], percentile => Invariant($"{percentile}th percentile"), (step, percentile) => At(step).Quantile(percentile / 100.0), Format)
        .WithNotes(Invariant($"{distributions[0].Count:N0} paths; ± is one Monte Carlo standard error."));

    /// <summary>The options for the paths that a fan keeps, and an array of those paths for each step.</summary>
    internal static (RunOptions Kept, double[][] Values) Prepare(RunOptions options, int steps)
    {
        options.Validate();
        var kept = options with { Paths = Math.Min(options.Paths, PathLimit) };
        return (kept, [.. Enumerable.Range(0, steps).Select(_ => kept.NewResults())]);
    }
}
