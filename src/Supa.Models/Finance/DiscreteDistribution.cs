using Supa.Simulation;
using Supa.Tables;
using Outcome = (double Value, double Probability);
using BinomialLaw = MathNet.Numerics.Distributions.Binomial;
using PoissonLaw = MathNet.Numerics.Distributions.Poisson;

namespace Supa.Finance;

/// <summary>
/// A random quantity with finitely many values, each with a known probability. Its statistics are exact.
/// </summary>
/// <example><code>DiscreteDistribution.Of((100, 0.5), (200, 0.3), (300, 0.2)).Mean</code></example>
public sealed class DiscreteDistribution : ITabular, IHasSettings
{
    /// <summary>The most outcomes that one calculation will list.</summary>
    internal const int OutcomeLimit = 2_000_000;

    // The same product taken in another order differs in its last bits, but is the same outcome.
    private const double SameValue = 1e-13;

    // Likewise a sum of probabilities that is on a step of the distribution function but for rounding.
    private const double SameProbability = 1e-12;

    // Bernstein's inequality puts less than 1e-30 beyond this many standard deviations plus this many counts.
    private const double TailDeviations = 12;
    private const double TailCounts = 50;

    private DiscreteDistribution(IEnumerable<Outcome> outcomes, string name = "Value", string format = Formats.General)
    {
        Outcomes = Merged(outcomes).AsReadOnly();
        Name = name;
        Format = format;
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

    /// <summary>What its table must say of the inputs behind it.</summary>
    internal IReadOnlyList<string> Warnings { get; private init; } = [];

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            new("Values", Outcomes.Select(outcome => outcome.Value)),
            new("Probabilities", Outcomes.Select(outcome => outcome.Probability)),
        ];

    /// <summary>A value that is certain.</summary>
    /// <exception cref="InputException">It is not finite.</exception>
    public static implicit operator DiscreteDistribution(double value) => new([(value, 1)]);

    /// <summary>Values with their probabilities.</summary>
    /// <exception cref="InputException">
    /// A value is not finite, or the probabilities are not from 0 to 1 with a sum of 1.
    /// </exception>
    public static DiscreteDistribution Of(params IEnumerable<(double Value, double Probability)> outcomes)
    {
        var all = Frozen.List(outcomes);
        foreach (var (value, probability) in all)
        {
            Guard.Fraction(probability, Invariant($"The probability of {value}"));
        }

        Guard.SumsToOne(all.Select(outcome => outcome.Probability), "The probabilities");
        return new(all);
    }

    /// <summary>Values that are equally likely.</summary>
    /// <exception cref="InputException">There are no values, or one is not finite.</exception>
    public static DiscreteDistribution EquallyLikely(params IEnumerable<double> values)
    {
        var all = Frozen.List(values);
        Guard.Require(all.Count > 0, $"There are no values to choose from. Give at least one.");
        return FromWeights(all.Select(value => (value, 1.0)));
    }

    /// <summary>
    /// The number of successes in independent trials. Tails that hold less than 1e-30 of the probability are left out.
    /// </summary>
    /// <exception cref="InputException">
    /// There are not 0 to 100 million trials, or the probability is not from 0 to 1.
    /// </exception>
    public static DiscreteDistribution Binomial(int trials, double probability)
    {
        Guard.InRange(trials, 0, 100_000_000, "The number of trials");
        Guard.Fraction(probability, "The probability");
        var mean = trials * probability;
        var variance = mean * (1 - probability);
        return Counts(mean, variance, most: trials, count => BinomialLaw.PMF(probability, trials, count));
    }

    /// <summary>
    /// The number of events that occur independently at a steady rate, with its tails cut as for
    /// <see cref="Binomial"/>.
    /// </summary>
    /// <exception cref="InputException">The mean is not from 0 to 100 million.</exception>
    public static DiscreteDistribution Poisson(double mean)
    {
        Guard.InRange(mean, 0, 1e8, "The Poisson mean");
        return mean == 0 ? 0 : Counts(mean, variance: mean, most: int.MaxValue, count => PoissonLaw.PMF(mean, count));
    }

    /// <summary>The same distribution under another name, for tables and charts.</summary>
    public DiscreteDistribution WithName(string name, string format = Formats.General) =>
        Described(name, format, Warnings);

    /// <summary>The expected value of a function of the quantity.</summary>
    public double Expect(Func<double, double> function)
    {
        Guard.NotNull(function);
        return Outcomes.Sum(outcome => outcome.Probability * function(outcome.Value));
    }

    /// <summary>The chance that the value meets a condition.</summary>
    public double Probability(Func<double, bool> condition)
    {
        Guard.NotNull(condition);
        return Math.Min(1, Expect(value => condition(value) ? 1 : 0));
    }

    /// <summary>The least value that is not exceeded with at least this probability.</summary>
    /// <exception cref="InputException">The probability is not from 0 to 1.</exception>
    public double Quantile(double probability)
    {
        Guard.Fraction(probability, "The quantile's probability");

        // Counted from the top, so that the small probabilities of a far tail are not lost beside 1.
        var allowedAbove = (1 - probability) * (1 + SameProbability);
        var atOrAbove = 0.0;
        for (var index = Outcomes.Count - 1; index > 0; index--)
        {
            atOrAbove += Outcomes[index].Probability;
            if (atOrAbove > allowedAbove)
            {
                return Outcomes[index].Value;
            }
        }

        return Outcomes[0].Value;
    }

    /// <summary>The distribution of a function of the quantity.</summary>
    /// <exception cref="InputException">The function is not finite at some value.</exception>
    public DiscreteDistribution Select(Func<double, double> function)
    {
        Guard.NotNull(function);
        var mapped = Outcomes.Select(outcome => (function(outcome.Value), outcome.Probability));
        return new(mapped, Name, Format) { Warnings = Warnings };
    }

    /// <summary>The distribution of a function of this and an independent quantity.</summary>
    /// <exception cref="InputException">
    /// There are over 2,000,000 pairs of values, or the function is not finite at one.
    /// </exception>
    public DiscreteDistribution Combine(DiscreteDistribution independent, Func<double, double, double> function)
    {
        Guard.NotNull(independent);
        Guard.NotNull(function);
        var pairs = (long)Outcomes.Count * independent.Outcomes.Count;
        Guard.Require(
            pairs <= OutcomeLimit,
            $"An exact answer would list {pairs:N0} outcomes, above the limit of {OutcomeLimit:N0}. "
                + $"Simulate it, or use fewer values or years."
        );

        var combined =
            from mine in Outcomes
            from theirs in independent.Outcomes
            select (function(mine.Value, theirs.Value), mine.Probability * theirs.Probability);
        return new(combined, Name, Format) { Warnings = [.. Warnings.Union(independent.Warnings)] };
    }

    /// <inheritdoc/>
    public Table ToTable() => FinanceTables.Of(this);

    /// <summary>Probabilities in proportion to the weights.</summary>
    internal static DiscreteDistribution FromWeights(IEnumerable<(double Value, double Weight)> weights)
    {
        var all = weights.ToArray();
        var total = all.Sum(outcome => outcome.Weight);
        return new(all.Select(outcome => (outcome.Value, outcome.Weight / total)));
    }

    /// <summary>A two-stage draw: this quantity, and then one whose distribution depends on it.</summary>
    internal DiscreteDistribution Then(Func<double, DiscreteDistribution> next)
    {
        var outcomes =
            from first in Outcomes
            from second in next(first.Value).Outcomes
            select (second.Value, first.Probability * second.Probability);
        return new(outcomes) { Warnings = Warnings };
    }

    internal DiscreteDistribution Described(string name, string format, IEnumerable<string> warnings) =>
        new(Outcomes, name, format) { Warnings = [.. Warnings.Union(warnings)] };

    /// <summary>The outcomes that can occur, in rising order, with equal values made one.</summary>
    private static List<Outcome> Merged(IEnumerable<Outcome> outcomes)
    {
        var possible = outcomes.Where(outcome => outcome.Probability > 0);
        var merged = new List<Outcome>();
        foreach (var (value, probability) in possible.OrderBy(outcome => outcome.Value))
        {
            Guard.Finite(value, "An outcome");
            var isRepeat = merged.Count > 0 && value - merged[^1].Value <= SameValue * Math.Abs(value);
            if (isRepeat)
            {
                merged[^1] = (merged[^1].Value, merged[^1].Probability + probability);
            }
            else
            {
                merged.Add((value, probability));
            }
        }

        return merged;
    }

    private static DiscreteDistribution Counts(double mean, double variance, int most, Func<int, double> probability)
    {
        var reach = (TailDeviations * Math.Sqrt(variance)) + TailCounts;
        var first = (int)Math.Max(0, mean - reach);
        var last = (int)Math.Min(most, mean + reach);
        var counts = Enumerable.Range(first, last - first + 1);
        return FromWeights(counts.Select(count => ((double)count, probability(count))));
    }
}
