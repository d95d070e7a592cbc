namespace Supa.Papers;

/// <summary>The rows of Tables A and B. In lower case, these are their names in the ledger's keys.</summary>
internal enum TreasurySeries
{
    Inflation,
    Wages,
    Defensive,
    Growth,
    Portfolio,
}
