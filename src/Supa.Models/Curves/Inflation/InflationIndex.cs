namespace Supa.Curves;

/// <summary>What payments grow with.</summary>
public enum InflationIndex
{
    /// <summary>The consumer price index.</summary>
    Cpi,

    /// <summary>The labour price index, now published as the wage price index.</summary>
    Lpi,

    /// <summary>Average weekly earnings.</summary>
    Awe,
}
