using Supa.Tables;

namespace Supa.Finance;

/// <summary>A random quantity with finitely many values, each with a known probability. Its statistics are exact.</summary>
/// <example><code>DiscreteDistribution.Of((100, 0.5), (200, 0.3), (300, 0.2)).Mean</code></example>
public sealed class DiscreteDistribution : ITabular
{
    /// <summary>The most outcomes that one calculation will list.</summary>
    internal const int OutcomeLimit = 2_000_000;

    // The same product taken in another order differs in its last bits, but is the same outcome.
    private const double SameValue = 1e-13;

    private DiscreteDistribution(IEnumerable<(double Value, double Probability)> outcomes, string name = "Value", string format = Formats.General)
    {
        var merged = new List<(double Value, double Probability)>();
        foreach (var (value, probability) in outcomes.Where(outcome => outcome.Probability > 0).OrderBy(outcome => Guard.Finite(outcome.Value, "An outcome")))
        {
            if (merged.Count > 0 && value - merged[^1].Value <= SameValue * Math.Abs(value))
            {
                merged[^1] = (merged[^1].Value, merged[^1].Probability + probability);
            }
            else
            {
                merged.Add((value, probability));
            }
        }

        (Outcomes, Name, Format) = (merged.AsReadOnly(), name, format);
    }

    /// <summary>What the quantity is, with its unit.</summary>
    public string Name { get; }

    /// <summary>How its values are shown: one of the <see cref="Formats"/>.</summary>
    public string Format { get; }

    /// <summary>The possible values in rising order, each with its probability.</summary>
    public IReadOnlyList<(double Value, double Probability)> Outcomes { get; }

    /// <summary>The expected value.</summary>
    public double Mean => Expect(value => value);

    /// <summary>The variance.</summary>
    public double Variance
    {
        get
        {
            var mean = Mean;
            return Expect(value => (value - mean) * (value - mean));
        }
    }

    /// <summary>The standard deviation.</summary>
    public double StandardDeviation => Math.Sqrt(Variance);

    /// <summary>A value that is certain.</summary>
    public static implicit operator DiscreteDistribution(double value) => new([(value, 1)]);

    /// <summary>Values with their probabilities, which must sum to 1.</summary>
    public static DiscreteDistribution Of(params IEnumerable<(double Value, double Probability)> outcomes)
    {
        var all = outcomes.ToArray();
        Guard.SumsToOne(all.Select(outcome => Guard.Fraction(outcome.Probability, Invariant($"The probability of {outcome.Value}"))), "The probabilities");
        return new(all);
    }

    /// <summary>Values that are equally likely.</summary>
    public static DiscreteDistribution EquallyLikely(params IEnumerable<double> values)
    {
        var all = values.ToArray();
        Guard.Require(all.Length > 0, $"There are no values to choose from. Give at least one.");
        return FromWeights(all.Select(value => (value, 1.0)));
    }

    /// <summary>The number of successes in independent trials. Tails that hold less than 1e-30 of the probability are left out.</summary>
    public static DiscreteDistribution Binomial(int trials, double probability)
    {
        Guard.InRange(trials, 0, 100_000_000, "The number of trials");
        var mean = trials * Guard.Fraction(probability, "The probability");
        return Counts(mean, mean * (1 - probability), trials, count => MathNet.Numerics.Distributions.Binomial.PMF(probability, trials, count));
    }

    /// <summary>The number of events that occur independently at a steady rate, with its tails cut as for <see cref="Binomial"/>.</summary>
    public static DiscreteDistribution Poisson(double mean) =>
        Guard.InRange(mean, 0, 1e8, "The Poisson mean") == 0 ? 0 : Counts(mean, mean, int.MaxValue, count => MathNet.Numerics.Distributions.Poisson.PMF(mean, count));

    /// <summary>The same distribution under another name, for tables and charts.</summary>
    public DiscreteDistribution WithName(string name, string format = Formats.General) => new(Outcomes, name, format);

    /// <summary>The expected value of a function of the quantity.</summary>
    public double Expect(Func<double, double> function) => Outcomes.Sum(outcome => outcome.Probability * function(outcome.Value));

    /// <summary>The chance that the value meets a condition.</summary>
    public double Probability(Func<double, bool> condition) => Math.Min(1, Expect(value => condition(value) ? 1 : 0));

    /// <summary>The least value that is not exceeded with at least this probability.</summary>
    public double Quantile(double probability)
    {
        // Counted from the top, so that the small probabilities of a far tail are not lost beside 1.
        var (allowed, above, index) = ((1 - Guard.Fraction(probability, "The quantile's probability")) * (1 + 1e-12), 0.0, Outcomes.Count - 1);
        while (index > 0 && (above += Outcomes[index].Probability) <= allowed)
        {
            index--;
        }

        return Outcomes[index].Value;
    }

    /// <summary>The distribution of a function of the quantity.</summary>
    public DiscreteDistribution Select(Func<double, double> function) => new(Outcomes.Select(outcome => (function(outcome.Value), outcome.Probability)), Name, Format);

    /// <summary>The distribution of a function of this and an independent quantity.</summary>
    public DiscreteDistribution Combine(DiscreteDistribution independent, Func<double, double, double> function)
    {
        var pairs = (long)Outcomes.Count * independent.Outcomes.Count;
        Guard.Require(pairs <= OutcomeLimit, $"An exact answer would list {pairs:N0} outcomes, above the limit of {OutcomeLimit:N0}. Simulate it, or use fewer values or years.");
        return new(Outcomes.SelectMany(_ => independent.Outcomes, (mine, theirs) => (function(mine.Value, theirs.Value), mine.Probability * theirs.Probability)), Name, Format);
    }

    /// <inheritdoc/>
    public Table ToTable()
    {
        var total = 0.0;
        return Table.Of(Name, Outcomes.Select(outcome => (outcome.Value, outcome.Probability, Cumulative: total += outcome.Probability)))
            .Column(Name, row => row.Value, Format)
            .Column("Probability", row => row.Probability, "0.000000")
            .Column("Chance of this or less", row => row.Cumulative, "0.000000")
            .WithNotes($"Mean {Formats.Apply(Mean, Format)}; standard deviation {Formats.Apply(StandardDeviation, Format)}.");
    }

    /// <summary>Probabilities in proportion to the weights.</summary>
    internal static DiscreteDistribution FromWeights(IEnumerable<(double Value, double Weight)> weights)
    {
        var all = weights.ToArray();
        var total = all.Sum(outcome => outcome.Weight);
        return new(all.Select(outcome => (outcome.Value, outcome.Weight / total)));
    }

    /// <summary>A two-stage draw: this quantity, and then one whose distribution depends on it.</summary>
    internal DiscreteDistribution Then(Func<double, DiscreteDistribution> next) =>
        new(Outcomes.SelectMany(first => next(first.Value).Outcomes, (first, second) => (second.Value, first.Probability * second.Probability)));

    // Bernstein's inequality puts less than 1e-30 beyond this reach.
    private static DiscreteDistribution Counts(double mean, double variance, int most, Func<int, double> probability)
    {
        var reach = (12 * Math.Sqrt(variance)) + 50;
        var (first, last) = ((int)Math.Max(0, mean - reach), (int)Math.Min(most, mean + reach));
        return FromWeights(Enumerable.Range(first, last - first + 1).Select(count => ((double)count, probability(count))));
    }
}
