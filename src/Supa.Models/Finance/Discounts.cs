namespace Supa.Finance;

/// <summary>A discount that may have been fitted to files.</summary>
internal interface ISourcedDiscount : IDiscount
{
    IReadOnlyList<DataSource> Sources { get; }
}

/// <summary>What a run's record needs of any rate or curve.</summary>
internal static class Discounts
{
    /// <summary>The files that a curve was fitted to. A flat rate has none.</summary>
    public static IReadOnlyList<DataSource> Sources(this IDiscount discount) =>
        discount is ISourcedDiscount sourced ? sourced.Sources : [];
}
