using Supa.Economy;

namespace Supa.Review;

/// <summary>How one economy forecast one series, over all the years of an <see cref="EconomyScores"/>.</summary>
/// <param name="Economy">The economy's name.</param>
/// <param name="Series">The series.</param>
/// <param name="Years">The number of years scored.</param>
/// <param name="Covered">How many fell inside their 90% interval.</param>
/// <param name="Score">The mean continuous ranked probability score. Lower is better.</param>
/// <param name="BehindBest">That less the best economy's, with the standard error of their yearly gaps.</param>
public sealed record EconomyScore(
    string Economy,
    Series Series,
    int Years,
    int Covered,
    double Score,
    Estimate BehindBest
);
