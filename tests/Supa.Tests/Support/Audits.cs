using System.Collections.Concurrent;
using Supa.Data;
using Supa.Papers;

namespace Supa.Tests;

/// <summary>Each paper's ledger, worked out once for all the tests that read it.</summary>
internal static class Audits
{
    private static readonly ConcurrentDictionary<(string, DataFolder), Lazy<Ledger>> Ledgers = [];

    public static Ledger Of(string paper, bool withData)
    {
        var data = withData ? Outside.AllData : DataFolder.None;
        var audit = new Lazy<Ledger>(() => Replications.Named(paper).Audit(data));
        return Ledgers.GetOrAdd((paper, data), audit).Value;
    }
}
