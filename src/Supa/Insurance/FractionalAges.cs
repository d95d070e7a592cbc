namespace Supa.Insurance;

/// <summary>How a table of whole ages is read between birthdays. Below, s is the part of the year gone.</summary>
public enum FractionalAges
{
    /// <summary>The number alive falls in a straight line: ₛp = 1 − s q.</summary>
    UniformDeaths,

    /// <summary>
    /// The force of mortality is level: ₛp = (1 − q)ˢ. Where q is 1, all die just after the birthday.
    /// </summary>
    ConstantForce,

    /// <summary>Balducci's assumption, that 1 / l is a straight line: ₛp = (1 − q) / (1 − (1 − s) q).</summary>
    Hyperbolic,
}
