using Supa.Tables;

namespace Supa.Review;

/// <summary>A result over the values of one assumption, or over a grid of two.</summary>
public sealed class Sweep : ITabular
{
    private readonly Estimate[][] results;

    internal Sweep(Quantity first, double[] firstValues, Quantity? second, double[] secondValues, Quantity result, Func<double, double, Estimate> run)
    {
        Guard.Require(firstValues.Length > 0 && secondValues.Length > 0, $"The sweep of {first.Name} has no values. Give at least one for each assumption.");
        (First, FirstValues, Second, SecondValues, Result) = (first, firstValues, second, secondValues, result);
        results = Array.ConvertAll(firstValues, row => Array.ConvertAll(secondValues, column => run(row, column)));
    }

    internal Quantity First { get; }

    internal double[] FirstValues { get; }

    internal Quantity? Second { get; }

    internal double[] SecondValues { get; }

    internal Quantity Result { get; }

    /// <summary>The result at one of the values swept, and in a grid at one of the second assumption's.</summary>
    public Estimate At(double first, double second = 0) => (Array.IndexOf(FirstValues, first), Array.IndexOf(SecondValues, second)) is ( >= 0 and var row, >= 0 and var column)
        ? results[row][column]
        : throw Guard.Error($"The sweep was not run at {first}{(Second is null ? "" : Invariant($", {second}"))}. Use one of its values.");

    /// <inheritdoc/>
    public Table ToTable() => Table.Of($"{Result.Name}, by {InSentence(First.Name)}{(Second is null ? "" : $" and {InSentence(Second.Name)}")}", FirstValues)
        .Column(First.Name, value => value, First.Format)
        .ColumnForEach(SecondValues, Label, (row, column) => At(row, column), Result.Format);

    internal string Label(double secondValue) => Second is null ? Result.Name : $"{Second.Name} {Formats.Apply(secondValue, Second.Format)}";

    // A name with another capital, such as "Age Pension" or "CPI", keeps its first.
    private static string InSentence(string name) => name.Skip(1).Any(char.IsUpper) ? name : name.ToLowerInvariant();
}
