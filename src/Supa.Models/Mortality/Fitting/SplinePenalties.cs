namespace Supa.Mortality;

/// <summary>The weights, λ, on a spline surface's squared second differences in each direction.</summary>
internal readonly record struct SplinePenalties(double Age, double Year)
{
    public const double Least = 1e-4;
    public const double Greatest = 1e8;

    public bool IsAtLimit => Math.Max(Age, Year) >= Greatest || Math.Min(Age, Year) <= Least;
}
