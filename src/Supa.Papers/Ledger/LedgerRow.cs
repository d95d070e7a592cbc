namespace Supa.Papers;

/// <summary>One printed figure or qualitative finding, beside its recomputation.</summary>
public sealed record LedgerRow
{
    internal LedgerRow(string key, string exhibit, string quantity, PrintedValue printed)
    {
        Key = key;
        Exhibit = exhibit;
        Quantity = quantity;
        Printed = printed;
    }

    /// <summary>A stable name for the row, unique within its paper.</summary>
    public string Key { get; }

    /// <summary>The table, figure or section that prints it.</summary>
    public string Exhibit { get; }

    /// <summary>What it measures or claims.</summary>
    public string Quantity { get; }

    /// <summary>The printed value, with rates as decimals; 1 for a finding.</summary>
    public double Published => Printed.Value;

    /// <summary>Whether the row is a qualitative finding, which is computed as 1 if it holds and 0 if not.</summary>
    public bool IsFinding => Printed.IsFinding;

    /// <summary>The recomputed value with its Monte Carlo error, or null if it cannot be computed here.</summary>
    public Estimate? Computed { get; internal init; }

    /// <summary>The verdict, or null once an assumption has been changed from the paper's.</summary>
    public Verdict? Verdict { get; internal init; }

    /// <summary>Whose inputs it rests on.</summary>
    public Basis Basis { get; internal init; }

    /// <summary>The cause of a gap, or how the figure was read.</summary>
    public string Note { get; internal init; } = "";

    internal PrintedValue Printed { get; }
}
