using Supa.Economy;

namespace Supa.Review;

/// <summary>One series' forecast for one year, beside the outcome. Growth rates and returns are logarithmic.</summary>
/// <param name="Series">The series.</param>
/// <param name="Year">The year.</param>
/// <param name="Observed">What happened.</param>
/// <param name="Lower">The bottom of the interval.</param>
/// <param name="Median">The median forecast.</param>
/// <param name="Upper">The top of the interval.</param>
/// <param name="Score">The continuous ranked probability score.</param>
/// <param name="NoChangeScore">The score of forecasting the last fitted year's value with certainty.</param>
public sealed record ScoredForecast(
    Series Series,
    int Year,
    double Observed,
    double Lower,
    double Median,
    double Upper,
    double Score,
    double NoChangeScore
)
{
    /// <summary>Whether the interval held the outcome.</summary>
    public bool Covered => Observed >= Lower && Observed <= Upper;
}
