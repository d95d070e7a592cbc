namespace Supa.Mortality;

/// <summary>The rates from which a forecast sets out.</summary>
public enum JumpOff
{
    /// <summary>
    /// The model's rates for the last year (Lee and Carter, 1992). They are smooth, but may miss the latest data.
    /// </summary>
    Fitted,

    /// <summary>
    /// The crude rates for the last year (Lee and Miller, 2001). They join the data, but keep that year's noise for
    /// ever.
    /// </summary>
    Observed,
}
