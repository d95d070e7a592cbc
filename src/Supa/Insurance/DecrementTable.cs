using Supa.Mortality;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// A multiple-decrement table: the chance at each whole age of leaving within a year by each of several causes, while
/// the others are at work too.
/// </summary>
/// <example><code>
/// DecrementTable.FromProbabilities("Staff", 60, ("death", [0.005, 0.006]), ("retirement", [0.2, 0.994]))
/// </code></example>
public sealed class DecrementTable : ITabular
{
    private const double Rounding = 1e-12;

    // By cause, and then by age.
    private readonly double[][] probabilities;

    private DecrementTable(string name, int firstAge, IReadOnlyList<string> causes, double[][] probabilities)
    {
        Name = name;
        Causes = causes;
        Ages = Ages.From(firstAge, firstAge + probabilities[0].Length - 1);
        this.probabilities = probabilities;

        double[] totals = [.. Ages.Select(Total)];
        var closure = Invariant(
            $"{name} stops at age {Ages.Last}, so all who reach {Ages.Last + 1} are taken to leave within that year, "
                + $"by none of its causes."
        );
        IsClosed = totals[^1] == 1;
        AllCauses = IsClosed
            ? LifeTable.FromDeathProbabilities(name, firstAge, totals)
            : LifeTable.FromDeathProbabilities(name, firstAge, [.. totals, 1]).WithWarnings(closure);
    }

    /// <summary>A short name for tables and messages.</summary>
    public string Name { get; }

    /// <summary>The ages covered.</summary>
    public Ages Ages { get; }

    /// <summary>The causes, in the order given.</summary>
    public IReadOnlyList<string> Causes { get; }

    /// <summary>
    /// The table of leaving by any cause. If some outlast the last age, one more closes it, with a warning.
    /// </summary>
    public LifeTable AllCauses { get; }

    /// <summary>Whether all have left by the end of the last age.</summary>
    internal bool IsClosed { get; }

    /// <summary>A table from each cause's dependent probabilities, q⁽ʲ⁾, at consecutive ages.</summary>
    /// <exception cref="InputException">
    /// A cause is repeated, the lists are empty or differ in length, or an age's chances are negative or sum to over 1.
    /// </exception>
    public static DecrementTable FromProbabilities(
        string name,
        int firstAge,
        params IEnumerable<(string Cause, double[] Values)> causes
    )
    {
        var (names, values) = Checked(name, firstAge, Frozen.List(causes), Guard.Fraction);
        return new(name, firstAge, names, values);
    }

    /// <summary>A table from the number who leave by each cause at consecutive ages: q⁽ʲ⁾ = d⁽ʲ⁾ / l.</summary>
    /// <param name="name">A short name for tables and messages.</param>
    /// <param name="firstAge">The age of each list's first number.</param>
    /// <param name="starters">The number present at that age.</param>
    /// <param name="causes">Each cause's exits.</param>
    /// <exception cref="InputException">
    /// A cause is repeated, the lists are empty or differ in length, a number is negative, or more leave than started.
    /// </exception>
    public static DecrementTable FromCounts(
        string name,
        int firstAge,
        double starters,
        params IEnumerable<(string Cause, double[] Values)> causes
    )
    {
        var (names, values) = Checked(name, firstAge, Frozen.List(causes), Guard.NotNegative);
        var present = Guard.Positive(starters, $"{name}: the number of starters");
        for (var i = 0; i < values[0].Length; i++)
        {
            var leaving = values.Sum(cause => cause[i]);
            Guard.Require(
                present > 0 && leaving <= present + (Rounding * starters),
                $"{name}: {leaving} leave at age {firstAge + i}, of {present} present. "
                    + $"Check the number of starters, and end the table when none are left."
            );
            Array.ForEach(values, cause => cause[i] /= Math.Max(present, leaving));
            present -= leaving;
        }

        return new(name, firstAge, names, values);
    }

    /// <summary>A table from each cause's independent rates, q′⁽ʲ⁾: its chances if it were the only cause.</summary>
    /// <remarks>
    /// With a constant force, q⁽ʲ⁾ = q ln p′⁽ʲ⁾ / ln p, where p = 1 − q = Π p′. With uniform deaths in each cause's own
    /// table, q⁽ʲ⁾ = q′⁽ʲ⁾ ∫ Π (1 − s q′⁽ⁱ⁾) ds, over the other causes.
    /// </remarks>
    /// <exception cref="InputException">
    /// A cause is repeated, the lists are empty or differ in length, a rate is not from 0 to 1, the assumption is
    /// hyperbolic, or two causes at one age have a constant force and a rate of 1.
    /// </exception>
    public static DecrementTable FromIndependentRates(
        string name,
        int firstAge,
        FractionalAges inEachCause,
        params IEnumerable<(string Cause, double[] Values)> causes
    )
    {
        var (names, values) = Checked(name, firstAge, Frozen.List(causes), Guard.Fraction);
        for (var i = 0; i < values[0].Length; i++)
        {
            var rates = Array.ConvertAll(values, cause => cause[i]);
            var dependent = CompetingRisks.Dependent(rates, inEachCause, Invariant($"{name}, age {firstAge + i}"));
            foreach (var (cause, probability) in values.Zip(dependent))
            {
                cause[i] = probability;
            }
        }

        return new(name, firstAge, names, values);
    }

    /// <summary>The chance, q⁽ʲ⁾, that a member of exactly this age leaves by a cause within a year.</summary>
    /// <exception cref="InputException">The table lacks the age or the cause.</exception>
    public double Probability(int age, string cause) => probabilities[PlaceOf(Guard.NotNull(cause))][PlaceOf(age)];

    /// <summary>The chance, q′⁽ʲ⁾, of leaving by a cause within a year if there were no other.</summary>
    /// <remarks>
    /// 1 − (1 − q)^(q⁽ʲ⁾ / q), which holds if each cause keeps its share of the exits through the year.
    /// </remarks>
    /// <exception cref="InputException">
    /// The table lacks the age or the cause, or everyone leaves at that age and not all by that cause.
    /// </exception>
    public double IndependentRate(int age, string cause)
    {
        var chance = Probability(age, cause);
        Guard.Require(
            Total(age) < 1 - 1e-12 || chance >= Total(age),
            $"Everyone leaves at {age}, so the table cannot show how often '{cause}' would act alone. Use a younger age."
        );
        return chance == 0 ? 0 : 1 - Math.Pow(1 - Total(age), ShareOf(cause, age));
    }

    /// <inheritdoc/>
    public Table ToTable() => ContingencyTables.Of(this);

    /// <summary>A cause's share of the exits at an age. Those at the age that closes the table have no cause.</summary>
    internal double ShareOf(string cause, int age)
    {
        var ofCause = probabilities[PlaceOf(cause)];
        var chance = Ages.Contains(age) ? ofCause[PlaceOf(age)] : 0;
        return chance > 0 ? Math.Min(1, chance / Total(age)) : 0;
    }

    private static Columns Checked(
        string name,
        int firstAge,
        IReadOnlyList<(string Cause, double[] Values)> causes,
        Func<double, string, double> check
    )
    {
        var names = Frozen.List(causes.Select(one => Guard.NotNull(one.Cause)));
        var lengths = causes.Select(one => Guard.NotNull(one.Values).Length).Distinct().ToArray();
        Guard.Require(
            lengths is [> 0] && names.Distinct().Count() == names.Count,
            $"{name} needs at least one cause, each named once, and all with a value for each of the same ages."
        );

        double[] Copy((string Cause, double[] Values) one) =>
            [.. one.Values.Select((value, i) => check(value, Invariant($"{name}: {one.Cause} at age {firstAge + i}")))];
        return new(names, [.. causes.Select(Copy)]);
    }

    private double Total(int age)
    {
        var total = probabilities.Sum(cause => cause[PlaceOf(age)]);
        Guard.Require(
            total <= 1 + Rounding,
            $"{Name}: the chances of leaving at age {age} sum to {total:0.######}. Keep their sum to 1 or less, or "
                + $"use FromIndependentRates if each is for its cause alone."
        );
        return total > 1 - Rounding ? 1 : total;
    }

    private int PlaceOf(int age) => Guard.InRange(age, Ages.First, Ages.Last, "The age") - Ages.First;

    private int PlaceOf(string cause)
    {
        var place = Causes.TakeWhile(other => other != cause).Count();
        Guard.Require(place < Causes.Count, $"{Name} has no cause '{cause}'. Use one of: {string.Join(", ", Causes)}.");
        return place;
    }

    private sealed record Columns(IReadOnlyList<string> Names, double[][] Values);
}
