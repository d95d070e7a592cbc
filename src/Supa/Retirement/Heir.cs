namespace Supa.Retirement;

/// <summary>Who receives the super that is left at the last death, which sets the tax on it.</summary>
public enum Heir
{
    /// <summary>A dependant, who pays no tax.</summary>
    Dependant = 0,

    /// <summary>
    /// A non-dependant such as an adult child, who pays the tax on death benefits and the Medicare levy.
    /// </summary>
    NonDependant = 1,

    /// <summary>A non-dependant who is paid through the estate, which spares the levy.</summary>
    NonDependantThroughEstate = 2,
}
