using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Curves;

/// <summary>The linear equations Q′HQ b = price − value at the long-term rate, which make a Smith-Wilson curve pass through some prices.</summary>
internal sealed class WilsonSystem
{
    private const int MostTerms = 5000;

    private readonly double longTermRate;
    private readonly double[] terms, gaps;
    private readonly (int Node, double Value)[][] payments;

    public WilsonSystem(Instrument[] instruments, double longTermRate)
    {
        this.longTermRate = longTermRate;
        terms = [.. instruments.SelectMany(instrument => instrument.Payments).Select(payment => payment.Term).Distinct().Order()];
        Guard.Require(terms.Length <= MostTerms, $"Smith-Wilson takes at most {MostTerms} payment dates, and these bonds have {terms.Length}. Use fewer bonds, or another model.");
        payments = Array.ConvertAll(
            instruments, instrument => Array.ConvertAll(instrument.Payments, payment => (Array.BinarySearch(terms, payment.Term), payment.Amount * Math.Exp(-longTermRate * payment.Term))));
        gaps = [.. instruments.Select((instrument, j) => instrument.Price - payments[j].Sum(payment => payment.Value))];
    }

    public double LastTerm => terms[^1];

    [MethodImpl(Simd.Hot)]
    public SmithWilsonCurve Curve(double alpha)
    {
        var (size, nodes) = (payments.Length, terms.Length);
        double[] matrix = new double[size * size], row = new double[nodes], weights = new double[nodes], solution = [.. gaps];

        // H(t, u) = αt − sinh(αt) exp(−αu) for t ≤ u, so each α needs two functions of each term and not one of each pair.
        double[] rising = Array.ConvertAll(terms, term => Math.Sinh(alpha * term)), falling = Array.ConvertAll(terms, term => Math.Exp(-alpha * term));
        for (var i = 0; i < size; i++)
        {
            Array.Clear(row);
            foreach (var (node, value) in payments[i])
            {
                for (var k = 0; k < nodes; k++)
                {
                    var (near, far) = (Math.Min(node, k), Math.Max(node, k));
                    row[k] += value * ((alpha * terms[near]) - (rising[near] * falling[far]));
                }
            }

            for (var j = 0; j <= i; j++)
            {
                foreach (var (node, value) in payments[j])
                {
                    matrix[(i * size) + j] += value * row[node];
                }
            }
        }

        Guard.Require(
            Cholesky.Factor(matrix, size),
            $"Smith-Wilson cannot pass through every price, because one bond's payments are a mix of the others'. Keep one bond for each maturity, or use another model.");
        Cholesky.Solve(matrix, solution);
        for (var j = 0; j < size; j++)
        {
            foreach (var (node, value) in payments[j])
            {
                weights[node] += value * solution[j];
            }
        }

        return new(longTermRate, alpha, terms.Zip(weights));
    }

    /// <summary>Something with a price that the curve must match.</summary>
    internal sealed record Instrument((double Term, double Amount)[] Payments, double Price);
}
