using System.Numerics.Tensors;
using MathNet.Numerics;
using Supa.Finance;

namespace Supa.Insurance;

/// <summary>
/// The distribution of a compound Poisson total, on a grid whose unit is the largest that divides every claim size.
/// </summary>
internal static class PanjerRecursion
{
    private const double CentsInDollar = 100;
    private const double Rounding = 1e-9;
    private const double MostCents = 1e18;
    private const double StepLimit = 2e9;

    // -ln of the probability that the recursion may leave beyond its last point.
    private const double TailExponent = 35;
    private const double Rescale = 1e200;

    public static DiscreteDistribution Total(CompoundPoisson claims)
    {
        var sizes = claims.Size.Outcomes;
        if (!sizes.All(size => IsWholeCents(size.Value)))
        {
            throw TooManyValues();
        }

        var unitInCents = Math.Max(1, Euclid.GreatestCommonDivisor([.. sizes.Select(size => (long)Cents(size.Value))]));
        var lastPoint = CentsInDollar * HighestTotal(claims) / unitInCents;
        var isWithinReach = lastPoint <= DiscreteDistribution.OutcomeLimit && lastPoint * sizes.Count <= StepLimit;
        if (!isWithinReach)
        {
            throw TooManyValues();
        }

        var weights = Recurse([.. sizes.Select(KindOf)], points: (int)lastPoint + 1);
        return DiscreteDistribution.FromWeights(weights.Select((weight, point) => (Dollars(point), weight)));

        ClaimKind KindOf((double Value, double Probability) size) =>
            new((int)(Cents(size.Value) / unitInCents), claims.Frequency * size.Probability);

        double Dollars(double point) => point * unitInCents / CentsInDollar;
    }

    private static double Cents(double dollars) => Math.Round(CentsInDollar * dollars);

    private static bool IsWholeCents(double dollars)
    {
        var cents = Cents(dollars);
        return Math.Abs(cents - (CentsInDollar * dollars)) <= Rounding * cents && cents < MostCents;
    }

    /// <summary>
    /// The total beyond which Bernstein's inequality leaves a probability under e^−<see cref="TailExponent"/>.
    /// </summary>
    private static double HighestTotal(CompoundPoisson claims)
    {
        var largestClaim = claims.Size.Outcomes[^1].Value;
        var jump = TailExponent * largestClaim / 3;
        var spread = 2 * TailExponent * claims.StandardDeviation * claims.StandardDeviation;
        return claims.Mean + jump + Math.Sqrt((jump * jump) + spread);
    }

    // exp(-λ) underflows in a large book, so the recursion starts from 1 and is rescaled as it grows.
    private static double[] Recurse(ClaimKind[] kinds, int points)
    {
        var weights = new double[points];
        weights[0] = 1;
        var firstNonZero = 0;
        for (var total = 1; total < points; total++)
        {
            foreach (var (size, frequency) in kinds)
            {
                weights[total] += size <= total ? frequency * size * weights[total - size] / total : 0;
            }

            if (weights[total] > Rescale)
            {
                var soFar = weights.AsSpan(firstNonZero..(total + 1));
                TensorPrimitives.Divide(soFar, Rescale, soFar);
                firstNonZero += soFar.IndexOfAnyExcept(0);
            }
        }

        return weights;
    }

    private static InputException TooManyValues() =>
        new(
            "The total can take too many values to list. "
                + "Round the claim sizes to a coarser unit, such as $100, or use fewer policies."
        );

    /// <summary>The claims of one size, in the grid's units, and their expected number.</summary>
    private readonly record struct ClaimKind(int Size, double Frequency);
}
