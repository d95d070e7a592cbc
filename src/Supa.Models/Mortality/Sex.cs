namespace Supa.Mortality;

/// <summary>The population that mortality figures describe.</summary>
public enum Sex
{
    /// <summary>Females.</summary>
    Female,

    /// <summary>Males.</summary>
    Male,

    /// <summary>Both together.</summary>
    Total,
}
