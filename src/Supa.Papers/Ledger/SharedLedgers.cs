using System.Collections.Concurrent;
using Supa.Data;

namespace Supa.Papers;

/// <summary>
/// Lets a report's index take the ledger that a notebook has just built, where that is the very one it would build.
/// </summary>
internal static class SharedLedgers
{
    private static readonly AsyncLocal<ConcurrentDictionary<(string Paper, DataFolder? Data), Ledger>?> Built = new();

    /// <summary>Shares ledgers until the calling asynchronous method ends.</summary>
    public static void Begin() => Built.Value = [];

    /// <param name="paper">The paper's name.</param>
    /// <param name="isAudit">Whether the study has the assumptions that <see cref="IPaper.Audit"/> gives it.</param>
    /// <param name="data">The data that it reads, if any.</param>
    /// <param name="build">Builds the ledger.</param>
    public static Ledger Of(string paper, bool isAudit, DataFolder? data, Func<Ledger> build) =>
        isAudit && Built.Value is { } built ? built.GetOrAdd((paper, data), _ => build()) : build();
}
