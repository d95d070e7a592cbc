namespace Supa.Curves;

/// <summary>A bond that a source holds but that is not fitted.</summary>
/// <param name="Bond">The bond.</param>
/// <param name="Yield">Its yield in the source, or NaN if its price implies none.</param>
/// <param name="Reason">Why, as a clause.</param>
public sealed record LeftOutBond(Bond Bond, double Yield, string Reason);
