namespace Supa.Data;

/// <summary>How often a series is observed. Each value is the number of months between observations.</summary>
public enum Frequency
{
    /// <summary>Every month.</summary>
    Monthly = 1,

    /// <summary>Every three months.</summary>
    Quarterly = 3,

    /// <summary>Every six months.</summary>
    HalfYearly = 6,

    /// <summary>Every twelve months.</summary>
    Yearly = 12,
}
