namespace Supa.Mortality;

/// <summary>Whether the ages share an overlay's shocks.</summary>
public enum ShockStructure
{
    /// <summary>One shock a year for all ages: Shi and Browne's Xₜ.</summary>
    Shared,

    /// <summary>
    /// A shock a year for each age, independently: their X. A cohort's shocks then largely cancel, and neighbouring
    /// ages cross over.
    /// </summary>
    ByAge,
}
