using System.Runtime.CompilerServices;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Simulation;

/// <summary>
/// One quantity's value on the paths of a run. Each statistic carries its Monte Carlo standard error.
/// </summary>
public sealed class Distribution : ITabular
{
    private readonly double[]? stored;
    private readonly Func<int, double>? derive;
    private readonly Lazy<Moments> moments;
    private readonly Lazy<double> fourthMoment;

    // Ranking copies the values, so the copy is let go when memory is wanted.
    private readonly WeakReference<OrderStatistics?> ranked = new(null);

    /// <summary>Takes ownership of the array.</summary>
    internal Distribution(string name, double[] values, string format = Formats.General)
        : this(name, values.Length, format)
    {
        stored = values;
        Guard.Require(values.Length > 0, $"{name} has no values. Give at least one.");

        var place = FirstNotFinite(values);
        const string remedy = "The model explodes over this horizon: check its parameters.";
        Guard.Require(place < 0, $"{name} is not a finite number on path {place}. {remedy}");
    }

    /// <summary>Keeps no values of its own. The function must always give the same finite number for a path.</summary>
    internal Distribution(string name, int count, Func<int, double> derive, string format)
        : this(name, count, format) => this.derive = derive;

    private Distribution(string name, int count, string format)
    {
        Name = name;
        Count = count;
        Format = format;
        moments = new(FindMoments);
        fourthMoment = new(FindFourthMoment);
    }

    /// <summary>What the quantity is, with its unit.</summary>
    public string Name { get; }

    /// <summary>How its values are shown: one of the <see cref="Formats"/>.</summary>
    public string Format { get; }

    /// <summary>The value on each path, in path order.</summary>
    public IReadOnlyList<double> Values => field ??= Array.AsReadOnly(stored ?? Copy());

    /// <summary>
    /// The path that each of the <see cref="Values"/> is from, counted from 0. Some quantities exist on only some of a
    /// run's paths, as spending does on those that reach retirement.
    /// </summary>
    public IReadOnlyList<int> PathIndexes =>
        field ??= Array.AsReadOnly(Subset?.Indexes ?? [.. Enumerable.Range(0, Count)]);

    /// <summary>The number of paths.</summary>
    public int Count { get; }

    /// <summary>
    /// How to repeat the run that this came from. Null for your own values, or for a blend of two runs.
    /// </summary>
    public RunRecord? Record => Origin.Record;

    /// <summary>The warnings of that run.</summary>
    public IReadOnlyList<string> Warnings => Origin.Warnings;

    /// <summary>The mean. Its error is s/√n.</summary>
    public Estimate Mean => new(moments.Value.Mean, Math.Sqrt(moments.Value.Variance / Count));

    /// <summary>The sample standard deviation, s.</summary>
    /// <remarks>Its error is √((m₄ − s⁴) / 4s²n), from the fourth moment m₄, so it does not assume normality.</remarks>
    public Estimate StandardDeviation
    {
        get
        {
            var variance = moments.Value.Variance;
            var varianceOfSquares = Math.Max(0, fourthMoment.Value - (variance * variance));
            var error = variance > 0 ? Math.Sqrt(varianceOfSquares / (4 * variance * Count)) : 0;
            return new(Math.Sqrt(variance), error);
        }
    }

    /// <summary>The median.</summary>
    public Estimate Median => Quantile(0.5);

    internal Origin Origin { get; init; } = Origin.None;

    /// <summary>The paths covered, or null for all of them.</summary>
    internal PathSubset? Subset { get; init; }

    internal int RunPaths => Subset?.RunPaths ?? Count;

    /// <summary>One of the <see cref="Values"/>.</summary>
    internal double this[int place]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => stored is null ? derive!(place) : stored[place];
    }

    /// <summary>A distribution of your own values.</summary>
    /// <exception cref="InputException">There are no values, or one is not finite.</exception>
    public static Distribution Of(string name, IEnumerable<double> values, string format = Formats.General) =>
        new(name, [.. Guard.NotNull(values)], format);

    /// <summary>The value that a share <paramref name="probability"/> of paths fall below.</summary>
    /// <remarks>
    /// It is interpolated as R's default is (type 7). Its error is a quarter of the distance between the order
    /// statistics two binomial deviations either side.
    /// </remarks>
    /// <exception cref="InputException">The probability is not from 0 to 1.</exception>
    public Estimate Quantile(double probability)
    {
        Guard.Fraction(probability, "The quantile's probability");
        var ranks = Ranks();
        var twoDeviations = 2 * Math.Sqrt(probability * (1 - probability) / Count);
        var above = Interpolate(ranks, Math.Min(1, probability + twoDeviations));
        var below = Interpolate(ranks, Math.Max(0, probability - twoDeviations));
        return new(Interpolate(ranks, probability), (above - below) / 4);
    }

    /// <summary>The share of paths, p, whose value meets a condition. Its error is √(p(1 − p)/n).</summary>
    [MethodImpl(Simd.Hot)]
    public Estimate Probability(Func<double, bool> condition)
    {
        Guard.NotNull(condition);
        var met = 0;
        for (var place = 0; place < Count; place++)
        {
            met += condition(this[place]) ? 1 : 0;
        }

        var share = (double)met / Count;
        return new(share, Math.Sqrt(share * (1 - share) / Count));
    }

    /// <summary>A function of each path's value.</summary>
    /// <exception cref="InputException">The function is not finite on some path.</exception>
    public Distribution Select(string name, Func<double, double> function, string? format = null)
    {
        Guard.NotNull(function);
        return new(name, Tabulate(place => function(this[place])), format ?? Format)
        {
            Subset = Subset,
            Origin = Origin,
        };
    }

    /// <summary>A function of this and another quantity, on the paths that both cover.</summary>
    /// <exception cref="InputException">
    /// The runs differ in size, the two have no path in common, or the function is not finite on some path.
    /// </exception>
    public Distribution Combine(
        Distribution other,
        string name,
        Func<double, double, double> function,
        string? format = null
    )
    {
        Guard.NotNull(other);
        Guard.NotNull(function);
        format ??= Format;
        var origin = Origin.With(other.Origin);
        if (LinesUpWith(other))
        {
            var values = Tabulate(place => function(this[place], other[place]));
            return new(name, values, format) { Subset = Subset ?? other.Subset, Origin = origin };
        }

        var shared = PathsSharedWith(other);
        var paired = Array.ConvertAll(shared.Indexes, path => function(OnPath(path), other.OnPath(path)));
        return new(name, paired, format) { Subset = shared, Origin = origin };
    }

    /// <summary>
    /// The difference path by path. On shared scenarios its mean is far more precise than either mean alone.
    /// </summary>
    /// <exception cref="InputException">The runs differ in size, or the two have no path in common.</exception>
    public Distribution Minus(Distribution other) =>
        Combine(other, $"Change in {Name}", (mine, theirs) => mine - theirs);

    /// <inheritdoc/>
    public Table ToTable() => SimulationTables.Of(this);

    /// <summary>A quantity that exists on only some of a run's paths.</summary>
    internal static Distribution On(
        PathSubset paths,
        string name,
        Func<int, double> valueOnPath,
        string format,
        Origin? origin = null
    ) =>
        new(name, Array.ConvertAll(paths.Indexes, path => valueOnPath(path)), format)
        {
            Subset = paths,
            Origin = origin ?? Origin.None,
        };

    /// <summary>
    /// Whether the two pair off place by place. A list of a user's own does so with any of its length.
    /// </summary>
    internal bool LinesUpWith(Distribution other) =>
        Count == other.Count
        && (Subset is null || other.Subset is null || Subset.Indexes.SequenceEqual(other.Subset.Indexes));

    /// <summary>A quantile of stored values, ranked in an array of the same length.</summary>
    internal double Quantile(double probability, double[] scratch)
    {
        Guard.Fraction(probability, "The quantile's probability");
        stored!.CopyTo(scratch, 0);
        return Interpolate(new(scratch), probability);
    }

    [MethodImpl(Simd.Hot)]
    private static int FirstNotFinite(double[] values)
    {
        for (var place = 0; place < values.Length; place++)
        {
            if (!double.IsFinite(values[place]))
            {
                return place;
            }
        }

        return -1;
    }

    private PathSubset PathsSharedWith(Distribution other)
    {
        Guard.Require(
            other.RunPaths == RunPaths,
            $"{Name} has {RunPaths} paths and {other.Name} has {other.RunPaths}. Run both with the same paths and seed."
        );
        var shared = PathSubset.Where(RunPaths, path => Covers(path) && other.Covers(path));
        Guard.Require(shared.Indexes.Length > 0, $"{Name} and {other.Name} have no path in common. Run more paths.");
        return shared;
    }

    private bool Covers(int path) => Subset?.Contains(path) ?? true;

    private double OnPath(int path) => this[Subset?.PlaceOf(path) ?? path];

    private double[] Copy() => stored is null ? Tabulate(derive!) : (double[])stored.Clone();

    [MethodImpl(Simd.Hot)]
    private double[] Tabulate(Func<int, double> value)
    {
        var values = GC.AllocateUninitializedArray<double>(Count);
        for (var place = 0; place < values.Length; place++)
        {
            values[place] = value(place);
        }

        return values;
    }

    private OrderStatistics Ranks()
    {
        if (!ranked.TryGetTarget(out var ranks))
        {
            ranks = new(Copy());
            ranked.SetTarget(ranks);
        }

        return ranks;
    }

    private double Interpolate(OrderStatistics ranks, double probability)
    {
        var position = ((Count - 1) * probability) + 1;
        var whole = (int)position;
        var lower = ranks[whole - 1];
        return whole == Count ? lower : lower + ((position - whole) * (ranks[whole] - lower));
    }

    // Summed in path order, about the first value: the bits then never depend on vector width, and a constant has no
    // spread.
    [MethodImpl(Simd.Hot)]
    private Moments FindMoments()
    {
        var origin = this[0];
        var total = 0.0;
        var squares = 0.0;
        for (var place = 0; place < Count; place++)
        {
            var gap = this[place] - origin;
            total += gap;
            squares += gap * gap;
        }

        var squaresAboutMean = Math.Max(0, squares - (total * total / Count));
        return new(Mean: origin + (total / Count), Variance: squaresAboutMean / Math.Max(1, Count - 1));
    }

    [MethodImpl(Simd.Hot)]
    private double FindFourthMoment()
    {
        var mean = moments.Value.Mean;
        var total = 0.0;
        for (var place = 0; place < Count; place++)
        {
            var gap = this[place] - mean;
            total += gap * gap * gap * gap;
        }

        return total / Count;
    }

    private sealed record Moments(double Mean, double Variance);
}
