namespace Supa.Papers;

/// <summary>Tests of a paper's claims about the way a series moves.</summary>
internal static class Trends
{
    /// <summary>Each item with the one that follows it.</summary>
    public static IEnumerable<(T Before, T After)> Steps<T>(this IEnumerable<T> items) => items.Zip(items.Skip(1));

    public static bool AlwaysRises(this IEnumerable<double> values) =>
        values.Steps().All(step => step.After > step.Before);

    public static bool AlwaysFalls(this IEnumerable<double> values) =>
        values.Steps().All(step => step.After < step.Before);

    /// <summary>The greatest less the least.</summary>
    public static double Spread(this IEnumerable<double> values) => values.Max() - values.Min();
}
