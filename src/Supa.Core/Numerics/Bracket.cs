namespace Supa.Numerics;

/// <summary>An interval in which to look for a root.</summary>
internal readonly record struct Bracket(double Lower, double Upper)
{
    public double Width => Upper - Lower;

    public double Middle => 0.5 * (Lower + Upper);

    public static Bracket Around(double centre, double reach) => new(centre - reach, centre + reach);
}
