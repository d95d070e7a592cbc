using Supa.Simulation;
using Supa.Tables;

namespace Supa.Review;

/// <summary>A result over the values of one assumption, or over a grid of two.</summary>
public sealed class Sweep : ITabular
{
    private readonly Estimate[][] results;

    internal Sweep(
        Quantity first,
        double[] firstValues,
        Quantity? second,
        double[] secondValues,
        Quantity result,
        Func<double, double, Estimate> run
    )
    {
        Guard.Require(
            firstValues.Length > 0 && secondValues.Length > 0,
            $"The sweep of {first.Name} has no values. Give at least one for each assumption."
        );
        First = first;
        FirstValues = firstValues;
        Second = second;
        SecondValues = secondValues;
        Result = result;
        results = SharedScenarios.During(() => Array.ConvertAll(firstValues, Row));

        Estimate[] Row(double row) => Array.ConvertAll(secondValues, column => run(row, column));
    }

    internal Quantity First { get; }

    internal double[] FirstValues { get; }

    internal Quantity? Second { get; }

    internal double[] SecondValues { get; }

    internal Quantity Result { get; }

    /// <summary>The result at one of the values swept, and in a grid at one of the second assumption's.</summary>
    /// <exception cref="InputException">The sweep was not run there.</exception>
    public Estimate At(double first, double second = 0)
    {
        var row = Array.IndexOf(FirstValues, first);
        var column = Array.IndexOf(SecondValues, second);
        if (row < 0 || column < 0)
        {
            var place = Second is null ? Invariant($"{first}") : Invariant($"{first}, {second}");
            throw Guard.Error($"The sweep was not run at {place}. Use one of its values.");
        }

        return results[row][column];
    }

    /// <inheritdoc/>
    public Table ToTable() => ReviewTables.Of(this);

    internal string Label(double secondValue) => ReviewTables.Label(this, secondValue);
}
