using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(Supa.Tests.LongestFirst))]

namespace Supa.Tests;

/// <summary>Starts the longest classes first, so that none is left to run alone at the end.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] Longest = [".OfflineReportTests", ".PackagingTests", ".JupyterLabTests"];

    public IReadOnlyCollection<TTestCollection> OrderTestCollections<TTestCollection>(
        IReadOnlyCollection<TTestCollection> testCollections
    )
        where TTestCollection : ITestCollection => [.. testCollections.OrderBy(one => !IsLong(one))];

    private static bool IsLong(ITestCollection collection) =>
        Longest.Any(name => collection.TestCollectionDisplayName.Contains(name, StringComparison.Ordinal));
}
