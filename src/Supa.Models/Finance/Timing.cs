namespace Supa.Finance;

/// <summary>When in each period a regular payment falls.</summary>
public enum Timing
{
    /// <summary>At the end of the period.</summary>
    Arrears,

    /// <summary>At the start of the period.</summary>
    Advance,
}
