using MathNet.Numerics;
using Supa.Finance;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>A year's claims: a Poisson number of them, with independent sizes from one distribution.</summary>
/// <example><code>CompoundPoisson.Of(0.1, DiscreteDistribution.Of((500, 0.7), (8_000, 0.3))).Covering(deductible: 600).Mean</code></example>
public sealed class CompoundPoisson : ITabular
{
    private const double StepLimit = 2e9;

    // -ln of the probability that the recursion may leave beyond its last point.
    private const double TailExponent = 35;
    private const double Rescale = 1e200;

    private CompoundPoisson(double frequency, DiscreteDistribution size) => (Frequency, Size) = (frequency, size.WithName("Size of a claim", Formats.Dollars));

    /// <summary>The expected number of claims that cost anything, λ.</summary>
    public double Frequency { get; }

    /// <summary>The size of such a claim.</summary>
    public DiscreteDistribution Size { get; }

    /// <summary>The expected total, λ E[X], which is the risk premium.</summary>
    public double Mean => Frequency * Size.Mean;

    /// <summary>The standard deviation of the total, √(λ E[X²]).</summary>
    public double StandardDeviation => Math.Sqrt(Frequency * Size.Expect(size => size * size));

    /// <summary>Claims at this expected number a year. A size of 0 is no claim, and lowers the frequency.</summary>
    public static CompoundPoisson Of(double frequency, DiscreteDistribution size)
    {
        Guard.InRange(frequency, 0, 1e8, "The expected number of claims");
        Guard.NotNegative(size.Outcomes[0].Value, "The smallest claim");
        var paid = size.Outcomes.Where(outcome => outcome.Value > 0).ToArray();
        return paid.Length == 0 ? new(0, 0) : new(frequency * size.Probability(value => value > 0), DiscreteDistribution.FromWeights(paid));
    }

    /// <summary>What a policy pays when the customer bears the first part of each loss, and no payment exceeds a limit.</summary>
    public CompoundPoisson Covering(double deductible = 0, double limit = double.PositiveInfinity)
    {
        Guard.NotNegative(deductible, "The deductible");
        Guard.Require(limit >= 0, $"The limit is {limit}. Use 0 or more.");
        return Of(Frequency, Size.Select(loss => Math.Clamp(loss - deductible, 0, limit)));
    }

    /// <summary>The insurer's and the reinsurer's claims, when the reinsurer pays the part of each claim above a retention.</summary>
    public (CompoundPoisson Retained, CompoundPoisson Ceded) ExcessOfLoss(double retention) =>
        (Covering(limit: Guard.NotNegative(retention, "The retention")), Covering(deductible: retention));

    /// <summary>The claims of this many independent policies together.</summary>
    public CompoundPoisson ForPolicies(int policies) => Of(Frequency * Guard.InRange(policies, 0, int.MaxValue, "The number of policies"), Size);

    /// <summary>The distribution of the year's total, by Panjer's recursion. It leaves out less than 1e-15 of the upper tail.</summary>
    public DiscreteDistribution Total()
    {
        var cents = Size.Outcomes.Select(outcome => Math.Round(100 * outcome.Value)).ToArray();
        var whole = cents.Zip(Size.Outcomes).All(pair => Math.Abs(pair.First - (100 * pair.Second.Value)) <= 1e-9 * pair.First && pair.First < 1e18);
        var unit = whole ? Math.Max(1, Euclid.GreatestCommonDivisor([.. cents.Select(amount => (long)amount)])) : double.NaN;

        // Bernstein's inequality bounds the tail.
        var jump = TailExponent * Size.Outcomes[^1].Value / 3;
        var points = 100 * (Mean + jump + Math.Sqrt((jump * jump) + (2 * TailExponent * StandardDeviation * StandardDeviation))) / unit;
        Guard.Require(
            points <= DiscreteDistribution.OutcomeLimit && points * cents.Length <= StepLimit,
            $"The total can take too many values to list. Round the claim sizes to a coarser unit, such as $100, or use fewer policies.");
        var weights = Recurse([.. cents.Zip(Size.Outcomes, (amount, outcome) => ((int)(amount / unit), Frequency * outcome.Probability))], (int)points + 1);
        return DiscreteDistribution.FromWeights(weights.Select((weight, k) => (k * unit / 100, weight))).WithName("Total claims in a year", Formats.Dollars);
    }

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues(
        "A year's claims",
        ("Expected number of claims", Frequency, Formats.General),
        ("Chance of no claim", Math.Exp(-Frequency), Formats.Percent2),
        ("Mean size of a claim", Size.Mean, Formats.Cents),
        ("Expected total (the risk premium)", Mean, Formats.Cents),
        ("Standard deviation of the total", StandardDeviation, Formats.Cents));

    // exp(-λ) underflows in a large book, so the recursion starts from 1 and is rescaled as it grows.
    private static double[] Recurse((int Size, double Frequency)[] claims, int points)
    {
        var (weights, firstAlive) = (new double[points], 0);
        weights[0] = 1;
        for (var total = 1; total < points; total++)
        {
            foreach (var (size, frequency) in claims)
            {
                weights[total] += size <= total ? frequency * size * weights[total - size] / total : 0;
            }

            if (weights[total] > Rescale)
            {
                var alive = weights.AsSpan(firstAlive..(total + 1));
                System.Numerics.Tensors.TensorPrimitives.Divide(alive, Rescale, alive);
                firstAlive += alive.IndexOfAnyExcept(0);
            }
        }

        return weights;
    }
}
