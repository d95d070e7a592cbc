using Supa.Data;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>A paper's printed figures beside the kit's, each with a verdict.</summary>
public sealed class Ledger : ITabular
{
    internal Ledger(string paper, IEnumerable<LedgerRow> rows, IEnumerable<string> warnings)
    {
        Paper = paper;
        Rows = Frozen.List(rows);
        Warnings = Frozen.List(warnings);
    }

    /// <summary>The paper's name on the command line.</summary>
    public string Paper { get; }

    /// <summary>The rows, in the paper's order.</summary>
    public IReadOnlyList<LedgerRow> Rows { get; }

    /// <summary>What a reader must know, such as that assumptions were changed.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal string[] Exhibits => [.. Rows.Select(row => row.Exhibit).Distinct()];

    /// <summary>A row by its key.</summary>
    /// <exception cref="InputException">No row has that key.</exception>
    public LedgerRow this[string key] =>
        Rows.FirstOrDefault(row => row.Key == key)
        ?? throw Guard.Error($"The {Paper} ledger has no row '{key}'. See the keys in its Rows.");

    /// <summary>The rows of one or more exhibits, such as "Table 8".</summary>
    /// <exception cref="InputException">The ledger has no such exhibit.</exception>
    public Ledger Exhibit(params string[] exhibits)
    {
        var wanted = Frozen.List(exhibits);
        var unknown = wanted.Except(Exhibits).FirstOrDefault();
        Guard.Require(
            unknown is null,
            $"The {Paper} ledger has no exhibit '{unknown}'. Use one of: {string.Join(", ", Exhibits)}."
        );
        return Where(row => wanted.Contains(row.Exhibit));
    }

    /// <summary>The rows that meet a condition.</summary>
    public Ledger Where(Func<LedgerRow, bool> condition) => new(Paper, Rows.Where(Guard.NotNull(condition)), Warnings);

    /// <summary>How many rows have each verdict, with numbers apart from findings and each basis apart.</summary>
    public Table Summary() => LedgerTables.Summary(this);

    /// <summary>One row in full, with the names, publishers and hashes of the data files that it reads.</summary>
    /// <param name="key">The row.</param>
    /// <param name="data">The study's data folder, if not the usual one.</param>
    /// <exception cref="InputException">No row has that key.</exception>
    public Table Trace(string key, DataFolder? data = null) =>
        RowTrace.Of(this, this[Guard.NotNull(key)], data ?? DataFolder.Default);

    /// <summary>The rows, with their notes as numbered footnotes.</summary>
    public Table ToTable() => LedgerTables.Rows(this);
}
