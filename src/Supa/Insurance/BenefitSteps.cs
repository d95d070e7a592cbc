namespace Supa.Insurance;

/// <summary>How a benefit changes: (first + increase × k) × (1 + indexation)ᵏ, after k years of cover.</summary>
internal readonly record struct BenefitSteps(double First, double Increase, double Indexation, bool IsSmooth)
{
    // A benefit that is meant to run down to nothing may overshoot by rounding.
    private const double Rounding = 1e-12;

    /// <summary>The amount in one year of cover, counted from 0, and at an exact time since the cover began.</summary>
    public double At(int year, double exactYears)
    {
        var k = IsSmooth ? exactYears : year;
        var level = First + (Increase * k);
        Guard.Require(
            level >= -Rounding * First,
            $"A benefit of {First} that falls by {-Increase} a year is below 0 in year {year + 1}. "
                + $"Shorten its term, or let it fall more slowly."
        );
        return Math.Max(0, level) * Math.Pow(1 + Indexation, k);
    }
}
