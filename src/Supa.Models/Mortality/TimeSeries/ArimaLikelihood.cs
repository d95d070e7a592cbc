using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// The exact Gaussian likelihood of an ARIMA model, at the mean and variance that are best for its coefficients. An
/// instance is working memory for one thread, and describes the last point that it was asked about.
/// </summary>
/// <remarks>
/// The differenced series is θ(B) x, where x is a stationary autoregression. Given the q values of x before the series
/// begins, the rest follow, and the Durbin-Levinson recursion turns them into independent shocks. Those shocks are
/// linear in the q values, in any missing values and in the mean. So one least-squares fit integrates out the first two
/// and estimates the third. The first values count too, with their wider stationary variances: leaving them out is
/// what gives a false peak beside a unit root.
/// </remarks>
internal sealed class ArimaLikelihood
{
    private const int Width = 8;

    private readonly IndexSeries series;
    private readonly ArimaOrder order;
    private readonly double centre;

    // The columns are the unknowns to integrate out, any mean, and then the series. They are filtered eight at a time.
    private readonly int unknowns;
    private readonly int columns;
    private readonly Lanes[][] inputs;
    private readonly Lanes[][] shocks;
    private readonly Lanes[] latent;
    private readonly double[] products;

    private readonly double[] lags;
    private readonly double[] negatedMovingAverages;

    public ArimaLikelihood(IndexSeries series, ArimaOrder order)
    {
        this.series = series;
        this.order = order;
        var differenced = series.Differenced(order.Differences);
        centre = order.Constant ? differenced.Average() : 0;
        Observations = series.Known - order.Differences;

        unknowns = order.MovingAverages + series.Missing.Count;
        columns = unknowns + (order.Constant ? 2 : 1);
        latent = new Lanes[order.MovingAverages + differenced.Length];
        inputs = NewPanels();
        shocks = NewPanels();
        products = new double[columns * columns];
        lags = new double[order.Lags];
        negatedMovingAverages = new double[order.MovingAverages];
        FillInputs(differenced);
    }

    public int Observations { get; }

    /// <summary>The variance of a shock: the sum of squared shocks over n.</summary>
    public double Variance => 1 / (Math.Pow(products[^1], 2) * Observations);

    /// <summary>The mean by generalised least squares, with the error that it would have were φ and θ known.</summary>
    public Estimate Mean
    {
        get
        {
            if (!order.Constant)
            {
                return 0;
            }

            var inversePivot = products[(unknowns * columns) + unknowns];
            return new(centre + (products[^2] * inversePivot), Math.Sqrt(Variance) * inversePivot);
        }
    }

    /// <summary>Each φ, each θ, and then the intercept.</summary>
    public double[] Coefficients() =>
        [.. lags, .. negatedMovingAverages.Select(negated => -negated), Mean.Value * (1 - lags.Sum())];

    /// <summary>The log-likelihood, or NaN where the series has no shocks to speak of.</summary>
    /// <param name="partials">
    /// The partial autocorrelations of φ, and then of −θ. Any between −1 and 1 give a stationary, invertible process.
    /// </param>
    [MethodImpl(Simd.Hot)]
    public double At(ReadOnlySpan<double> partials)
    {
        for (var lag = 0; lag < order.MovingAverages; lag++)
        {
            AddLag(negatedMovingAverages, lag, partials[order.Lags + lag]);
        }

        var precision = 1.0;
        for (var panel = 0; panel < inputs.Length; panel++)
        {
            UndoMovingAverage(inputs[panel]);
            precision = Whiten(partials[..order.Lags], shocks[panel]);
        }

        SumProducts();
        if (!Cholesky.Factor(products, columns))
        {
            return double.NaN;
        }

        // The factor keeps reciprocals on its diagonal.
        for (var i = 0; i < unknowns; i++)
        {
            precision *= products[(i * columns) + i];
        }

        var variance = 1 / (products[^1] * products[^1] * Observations);
        return Math.Log(precision) - (0.5 * Observations * (Math.Log(2 * Math.PI * variance) + 1));
    }

    /// <summary>The expected shocks, given the whole series.</summary>
    public double[] Shocks()
    {
        var estimates = Estimates();
        var expected = new double[latent.Length - order.MovingAverages];
        for (var t = 0; t < expected.Length; t++)
        {
            var row = order.MovingAverages + t;
            expected[t] = Cell(shocks, row, columns - 1);
            for (var column = 0; column < estimates.Length; column++)
            {
                expected[t] -= estimates[column] * Cell(shocks, row, column);
            }
        }

        return expected;
    }

    /// <summary>The undifferenced series, with each missing value at its expectation.</summary>
    public double[] Values()
    {
        var estimates = Estimates();
        double[] values = [.. series.Values];
        foreach (var (i, place) in series.Missing.Index())
        {
            values[place] -= estimates[order.MovingAverages + i];
        }

        return values;
    }

    private static ref double Cell(Lanes[][] panels, int row, int column) =>
        ref MemoryMarshal.Cast<Lanes, double>(panels[column / Width].AsSpan())[(row * Width) + (column % Width)];

    // One step of the Durbin-Levinson recursion, in place.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddLag(double[] coefficients, int known, double partial)
    {
        for (int near = 0, far = known - 1; near <= far; near++, far--)
        {
            var nearer = coefficients[near];
            var farther = coefficients[far];
            coefficients[near] = nearer - (partial * farther);
            coefficients[far] = farther - (partial * nearer);
        }

        coefficients[known] = partial;
    }

    private Lanes[][] NewPanels() =>
        [.. Enumerable.Range(0, LaneMatrix.Vectors(columns)).Select(_ => new Lanes[latent.Length])];

    private void FillInputs(double[] differenced)
    {
        var before = order.MovingAverages;
        for (var row = 0; row < before; row++)
        {
            Cell(inputs, row, row) = 1;
        }

        foreach (var (i, place) in series.Missing.Index())
        {
            var unit = new double[series.Values.Count];
            unit[place] = 1;
            foreach (var (t, effect) in (series with { Values = unit }).Differenced(order.Differences).Index())
            {
                Cell(inputs, before + t, before + i) = effect;
            }
        }

        for (var t = 0; t < differenced.Length; t++)
        {
            // With no mean, the series takes that column.
            Cell(inputs, before + t, unknowns) = 1;
            Cell(inputs, before + t, columns - 1) = differenced[t] - centre;
        }
    }

    // x(t) = y(t) − Σ θₖ x(t − k).
    [MethodImpl(Simd.Hot)]
    private void UndoMovingAverage(Lanes[] input)
    {
        var weights = negatedMovingAverages;
        var x = latent;
        input.AsSpan(0, weights.Length).CopyTo(x);
        for (var t = weights.Length; t < x.Length; t++)
        {
            var value = input[t];
            for (var lag = weights.Length; lag > 0; lag--)
            {
                value = Simd.MultiplyAdd(x[t - lag], Simd.All(weights[lag - 1]), value);
            }

            x[t] = value;
        }
    }

    // Each x less its prediction from those before it, in units of a shock. Returns the product of those units.
    [MethodImpl(Simd.Hot)]
    private double Whiten(ReadOnlySpan<double> partials, Lanes[] result)
    {
        var product = 1.0;
        for (var t = 0; t < partials.Length; t++)
        {
            var precision = 1.0;
            foreach (var unused in partials[t..])
            {
                precision *= 1 - (unused * unused);
            }

            var scale = Math.Sqrt(precision);
            result[t] = Surprise(t, known: t) * scale;
            product *= scale;
            AddLag(lags, known: t, partials[t]);
        }

        for (var t = partials.Length; t < result.Length; t++)
        {
            result[t] = Surprise(t, known: partials.Length);
        }

        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Surprise(int t, int known)
    {
        var value = latent[t];
        for (var lag = 1; lag <= known; lag++)
        {
            value = Simd.MultiplyAdd(latent[t - lag], Simd.All(-lags[lag - 1]), value);
        }

        return value;
    }

    // The lower triangle of the columns' sums of products.
    [MethodImpl(Simd.Hot)]
    private void SumProducts()
    {
        for (var column = 0; column < columns; column++)
        {
            var own = MemoryMarshal.Cast<Lanes, double>(shocks[column / Width].AsSpan())[(column % Width)..];
            for (var first = 0; first <= column; first += Width)
            {
                var others = shocks[first / Width];
                var total = Lanes.Zero;
                for (var t = 0; t < others.Length; t++)
                {
                    total = Simd.MultiplyAdd(others[t], Simd.All(own[t * Width]), total);
                }

                for (var other = first; other <= column && other < first + Width; other++)
                {
                    products[(column * columns) + other] = total[other - first];
                }
            }
        }
    }

    // The regression of the series on the other columns. The factor's last row is half of its solution.
    private double[] Estimates()
    {
        double[] solution = [.. products.AsSpan(products.Length - columns, columns - 1), 0];
        Cholesky.SubstituteBack(products, solution);
        return solution[..^1];
    }
}
