namespace Supa.Insurance;

/// <summary>
/// The sources of variation that are switched on. One that is off takes its expected value, and the others keep their
/// scenarios.
/// </summary>
[Flags]
public enum Variation
{
    /// <summary>Everything goes as expected.</summary>
    None = 0,

    /// <summary>Asset returns and the yields that value the liabilities.</summary>
    Investments = 1,

    /// <summary>The cost of claims.</summary>
    Claims = 2,

    /// <summary>Lapses and surrenders.</summary>
    Lapses = 4,

    /// <summary>Every source.</summary>
    All = Investments | Claims | Lapses,
}
