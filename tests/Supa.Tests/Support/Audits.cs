using System.Collections.Concurrent;
using Supa.Data;
using Supa.Papers;

namespace Supa.Tests;

/// <summary>Each paper's ledger, worked out once for all the tests that read it.</summary>
internal static class Audits
{
    private static readonly ConcurrentDictionary<(string, DataFolder), Lazy<Ledger>> Ledgers = [];

    public static Ledger Of(string paper, bool withData) =>
        Ledgers.GetOrAdd((paper, withData ? Outside.AllData : DataFolder.None), key => new(() => Replications.Named(paper).Audit(key.Item2))).Value;
}
