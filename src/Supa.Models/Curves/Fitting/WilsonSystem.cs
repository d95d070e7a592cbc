using System.Runtime.CompilerServices;
using Supa.Finance;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Curves;

/// <summary>
/// The linear equations Q′HQ b = price − value at the long-term rate, which make a Smith-Wilson curve pass through some
/// prices.
/// </summary>
internal sealed class WilsonSystem
{
    private const int MostTerms = 5000;

    private readonly double longTermRate;

    // The nodes: every term at which something is paid.
    private readonly double[] terms;

    // For each instrument, its column of Q and its right-hand side.
    private readonly Entry[][] columns;
    private readonly double[] priceGaps;

    public WilsonSystem(Instrument[] instruments, double longTermRate)
    {
        this.longTermRate = longTermRate;

        var payments = instruments.SelectMany(instrument => instrument.Payments);
        terms = [.. payments.Select(payment => payment.Term).Distinct().Order()];
        Guard.Require(
            terms.Length <= MostTerms,
            $"Smith-Wilson takes at most {MostTerms} payment dates, and these bonds have {terms.Length}. "
                + $"Use fewer bonds, or another model."
        );

        columns = Array.ConvertAll(instruments, instrument => Array.ConvertAll(instrument.Payments, EntryFor));
        priceGaps = [.. instruments.Select((instrument, j) => instrument.Price - columns[j].Sum(entry => entry.Value))];
    }

    public double LastTerm => terms[^1];

    [MethodImpl(Simd.Hot)]
    public SmithWilsonCurve Curve(double alpha)
    {
        var matrix = LowerTriangle(alpha);
        var isSolvable = Cholesky.Factor(matrix, columns.Length);
        Guard.Require(
            isSolvable,
            $"Smith-Wilson cannot pass through every price, because one bond's payments are a mix of the others'. "
                + $"Keep one bond for each maturity, or use another model."
        );

        double[] b = [.. priceGaps];
        Cholesky.Solve(matrix, b);

        // The calibration vector is Qb.
        var weights = new double[terms.Length];
        for (var j = 0; j < columns.Length; j++)
        {
            foreach (var (node, value) in columns[j])
            {
                weights[node] += value * b[j];
            }
        }

        return new(longTermRate, alpha, terms.Zip(weights));
    }

    private Entry EntryFor(CashFlow payment) =>
        new(Array.BinarySearch(terms, payment.Term), payment.Amount * Math.Exp(-longTermRate * payment.Term));

    /// <summary>Q′HQ, row-major, made from one row of Q′H at a time.</summary>
    [MethodImpl(Simd.Hot)]
    private double[] LowerTriangle(double alpha)
    {
        // H(t, u) = αt − sinh(αt) exp(−αu) for t ≤ u, so each α needs two functions of each term and not one of each
        // pair.
        var rising = Array.ConvertAll(terms, term => Math.Sinh(alpha * term));
        var falling = Array.ConvertAll(terms, term => Math.Exp(-alpha * term));

        var size = columns.Length;
        var matrix = new double[size * size];
        var row = new double[terms.Length];
        for (var i = 0; i < size; i++)
        {
            Array.Clear(row);
            foreach (var (node, value) in columns[i])
            {
                for (var k = 0; k < row.Length; k++)
                {
                    var near = Math.Min(node, k);
                    var far = Math.Max(node, k);
                    row[k] += value * ((alpha * terms[near]) - (rising[near] * falling[far]));
                }
            }

            for (var j = 0; j <= i; j++)
            {
                foreach (var (node, value) in columns[j])
                {
                    matrix[(i * size) + j] += value * row[node];
                }
            }
        }

        return matrix;
    }

    /// <summary>Something with a price that the curve must match.</summary>
    internal sealed record Instrument(CashFlow[] Payments, double Price);

    /// <summary>A payment's node, and its value at the long-term rate.</summary>
    private readonly record struct Entry(int Node, double Value);
}
