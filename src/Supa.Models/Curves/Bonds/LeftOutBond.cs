namespace Supa.Curves;

/// <summary>A bond that a source holds but that is not fitted.</summary>
public sealed record LeftOutBond(Bond Bond, double Yield, string Reason)
{
    /// <summary>The bond.</summary>
    public Bond Bond
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Bond);

    /// <summary>Its yield in the source, as a decimal, or NaN if its price implies none.</summary>
    public double Yield { get; init; } = Yield;

    /// <summary>Why, as a clause.</summary>
    public string Reason { get; init; } = Reason;
}
