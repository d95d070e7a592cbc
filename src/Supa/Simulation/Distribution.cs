using System.Runtime.CompilerServices;
using Supa.Tables;

namespace Supa.Simulation;

/// <summary>One quantity's value on every path of a run. Each statistic carries its Monte Carlo standard error.</summary>
public sealed class Distribution : ITabular
{
    private readonly double[]? stored;
    private readonly Func<int, double>? derive;
    private readonly Lazy<(double Mean, double Variance)> moments;
    private readonly Lazy<double> fourthMoment;

    // Ranking copies the values, so the copy is let go when memory is wanted.
    private readonly WeakReference<OrderStatistics?> ranked = new(null);

    /// <summary>Takes ownership of the array.</summary>
    internal Distribution(string name, double[] values, string format = Formats.General)
    {
        Guard.Require(values.Length > 0, $"{name} has no values. Give at least one.");
        (Name, Format, Count, stored, moments, fourthMoment) = (name, format, values.Length, values, new(Moments), new(FourthMoment));
        var overflow = FirstNotFinite(values);
        Guard.Require(overflow < 0, $"{name} is not a finite number on path {overflow}. The model explodes over this horizon: check its parameters.");
    }

    /// <summary>Keeps no values of its own. The function must always give the same finite number for a path.</summary>
    internal Distribution(string name, int count, Func<int, double> derive, string format) =>
        (Name, Format, Count, this.derive, moments, fourthMoment) = (name, format, count, derive, new(Moments), new(FourthMoment));

    /// <summary>What the quantity is, with its unit.</summary>
    public string Name { get; }

    /// <summary>How its values are shown: one of the <see cref="Formats"/>.</summary>
    public string Format { get; }

    /// <summary>The value on each path, in path order.</summary>
    public IReadOnlyList<double> Values => field ??= Array.AsReadOnly(stored ?? Copy());

    /// <summary>The number of paths.</summary>
    public int Count { get; }

    /// <summary>The mean.</summary>
    public Estimate Mean => new(moments.Value.Mean, Math.Sqrt(moments.Value.Variance / Count));

    /// <summary>The sample standard deviation. Its error comes from the fourth moment, so it does not assume normality.</summary>
    public Estimate StandardDeviation
    {
        get
        {
            var (variance, fourth) = (moments.Value.Variance, fourthMoment.Value);
            return new(Math.Sqrt(variance), variance > 0 ? Math.Sqrt(Math.Max(0, fourth - (variance * variance)) / (4 * variance * Count)) : 0);
        }
    }

    /// <summary>The median.</summary>
    public Estimate Median => Quantile(0.5);

    internal double this[int path]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => stored is null ? derive!(path) : stored[path];
    }

    /// <summary>A distribution of your own values.</summary>
    public static Distribution Of(string name, IEnumerable<double> values, string format = Formats.General) => new(name, [.. values], format);

    /// <summary>
    /// The value that a share <paramref name="probability"/> of paths fall below, interpolated as R's default does.
    /// Its error is a quarter of the distance between the order statistics two binomial deviations either side.
    /// </summary>
    public Estimate Quantile(double probability)
    {
        Guard.Fraction(probability, "The quantile's probability");
        var reach = 2 * Math.Sqrt(probability * (1 - probability) / Count);
        if (!ranked.TryGetTarget(out var ranks))
        {
            ranked.SetTarget(ranks = new(Copy()));
        }

        return new(At(ranks, probability), (At(ranks, Math.Min(1, probability + reach)) - At(ranks, Math.Max(0, probability - reach))) / 4);
    }

    /// <summary>The share of paths whose value meets a condition.</summary>
    [MethodImpl(Simd.Hot)]
    public Estimate Probability(Func<double, bool> condition)
    {
        var met = 0;
        for (var path = 0; path < Count; path++)
        {
            met += condition(this[path]) ? 1 : 0;
        }

        var share = (double)met / Count;
        return new(share, Math.Sqrt(share * (1 - share) / Count));
    }

    /// <summary>A function of each path's value.</summary>
    public Distribution Select(string name, Func<double, double> function, string? format = null) =>
        new(name, Tabulate(path => function(this[path])), format ?? Format);

    /// <summary>A function of this and another quantity on the same paths.</summary>
    public Distribution Combine(Distribution other, string name, Func<double, double, double> function, string? format = null)
    {
        Guard.Require(other.Count == Count, $"{Name} has {Count} paths and {other.Name} has {other.Count}. Run both with the same paths and seed.");
        return new(name, Tabulate(path => function(this[path], other[path])), format ?? Format);
    }

    /// <summary>The difference path by path. On shared scenarios its mean is far more precise than either mean alone.</summary>
    public Distribution Minus(Distribution other) => Combine(other, $"Change in {Name}", (mine, theirs) => mine - theirs);

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues(
            Name,
            ("Mean", Mean, Format),
            ("Standard deviation", StandardDeviation, Format),
            ("5th percentile", Quantile(0.05), Format),
            ("Median", Median, Format),
            ("95th percentile", Quantile(0.95), Format))
        .WithNotes(Invariant($"{Count:N0} paths; ± is one Monte Carlo standard error."));

    [MethodImpl(Simd.Hot)]
    private static int FirstNotFinite(double[] values)
    {
        for (var path = 0; path < values.Length; path++)
        {
            if (!double.IsFinite(values[path]))
            {
                return path;
            }
        }

        return -1;
    }

    private double[] Copy() => stored is null ? Tabulate(derive!) : (double[])stored.Clone();

    [MethodImpl(Simd.Hot)]
    private double[] Tabulate(Func<int, double> value)
    {
        var values = GC.AllocateUninitializedArray<double>(Count);
        for (var path = 0; path < values.Length; path++)
        {
            values[path] = value(path);
        }

        return values;
    }

    private double At(OrderStatistics ranks, double probability)
    {
        var position = ((Count - 1) * probability) + 1;
        var whole = (int)position;
        var lower = ranks[whole - 1];
        return whole == Count ? lower : lower + ((position - whole) * (ranks[whole] - lower));
    }

    // Summed in path order, about the first value: the bits then never depend on vector width, and a constant has no spread.
    [MethodImpl(Simd.Hot)]
    private (double, double) Moments()
    {
        double first = this[0], total = 0, squares = 0;
        for (var path = 0; path < Count; path++)
        {
            var gap = this[path] - first;
            total += gap;
            squares += gap * gap;
        }

        return (first + (total / Count), Math.Max(0, squares - (total * total / Count)) / Math.Max(1, Count - 1));
    }

    [MethodImpl(Simd.Hot)]
    private double FourthMoment()
    {
        double mean = moments.Value.Mean, total = 0;
        for (var path = 0; path < Count; path++)
        {
            var gap = this[path] - mean;
            total += gap * gap * gap * gap;
        }

        return total / Count;
    }
}
