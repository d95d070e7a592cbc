namespace Supa.Mortality;

/// <summary>When deaths fall within an age or band, which links its death rate to its death probability.</summary>
public enum DeathTiming
{
    /// <summary>
    /// As in the Human Mortality Database: Andreev and Kingkade's rule for infants, and mid-year at other single ages.
    /// Ages 1-4 follow Coale and Demeny's rule, and other bands have a constant force.
    /// </summary>
    Demographic,

    /// <summary>The force is constant within each age or band, as the kit's models assume: q = 1 − e^(−nm).</summary>
    ConstantForce,
}
