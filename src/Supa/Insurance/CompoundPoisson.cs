using Supa.Finance;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// A year's claims: a Poisson number of them, with independent sizes in dollars from one distribution.
/// </summary>
/// <example><code>
/// CompoundPoisson.Of(0.1, DiscreteDistribution.Of((500, 0.7), (8_000, 0.3))).Covering(deductible: 600).Mean
/// </code></example>
public sealed class CompoundPoisson : ITabular
{
    private CompoundPoisson(double frequency, DiscreteDistribution size)
    {
        Frequency = frequency;
        Size = size.WithName("Size of a claim", Formats.Dollars);
    }

    /// <summary>The expected number of claims that cost anything, λ.</summary>
    public double Frequency { get; }

    /// <summary>The size of such a claim, X.</summary>
    public DiscreteDistribution Size { get; }

    /// <summary>The expected total, λ E[X], which is the risk premium.</summary>
    public double Mean => Frequency * Size.Mean;

    /// <summary>The standard deviation of the total, √(λ E[X²]).</summary>
    public double StandardDeviation => Math.Sqrt(Frequency * Size.Expect(size => size * size));

    /// <summary>Claims at this expected number a year. A size of 0 is no claim, and lowers the frequency.</summary>
    /// <exception cref="InputException">The frequency is not from 0 to 100 million, or a size is negative.</exception>
    public static CompoundPoisson Of(double frequency, DiscreteDistribution size)
    {
        Guard.NotNull(size);
        Guard.InRange(frequency, 0, 1e8, "The expected number of claims");
        Guard.NotNegative(size.Outcomes[0].Value, "The smallest claim");

        var paid = size.Outcomes.Where(outcome => outcome.Value > 0).ToArray();
        if (paid.Length == 0)
        {
            return new(frequency: 0, size: 0);
        }

        var sharePaid = size.Probability(value => value > 0);
        return new(frequency * sharePaid, DiscreteDistribution.FromWeights(paid));
    }

    /// <summary>
    /// What a policy pays when the customer bears the first part of each loss, and no payment exceeds a limit.
    /// </summary>
    /// <exception cref="InputException">The deductible or the limit is negative.</exception>
    public CompoundPoisson Covering(double deductible = 0, double limit = double.PositiveInfinity)
    {
        Guard.NotNegative(deductible, "The deductible");
        Guard.Require(limit >= 0, $"The limit is {limit}. Use 0 or more.");
        return Of(Frequency, Size.Select(loss => Math.Clamp(loss - deductible, 0, limit)));
    }

    /// <summary>
    /// The insurer's and the reinsurer's claims, when the reinsurer pays the part of each claim above a retention.
    /// </summary>
    /// <exception cref="InputException">The retention is negative.</exception>
    public (CompoundPoisson Retained, CompoundPoisson Ceded) ExcessOfLoss(double retention)
    {
        Guard.NotNegative(retention, "The retention");
        return (Covering(limit: retention), Covering(deductible: retention));
    }

    /// <summary>The claims of this many independent policies together.</summary>
    /// <exception cref="InputException">The number is negative, or gives over 100 million claims.</exception>
    public CompoundPoisson ForPolicies(int policies)
    {
        Guard.InRange(policies, 0, int.MaxValue, "The number of policies");
        return Of(Frequency * policies, Size);
    }

    /// <summary>The distribution of the year's total. It leaves out less than 1e-15 of the upper tail.</summary>
    /// <remarks>Panjer's recursion: P(S = s) = (λ / s) Σ x P(X = x) P(S = s − x).</remarks>
    /// <exception cref="InputException">
    /// A size is not whole cents, or the total can take too many values to list.
    /// </exception>
    public DiscreteDistribution Total() =>
        PanjerRecursion.Total(this).WithName("Total claims in a year", Formats.Dollars);

    /// <inheritdoc/>
    public Table ToTable() => PricingTables.Of(this);
}
