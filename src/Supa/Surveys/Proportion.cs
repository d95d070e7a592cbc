using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Supa.Tables;

namespace Supa.Surveys;

/// <summary>
/// So many respondents out of so many. Its interval and test treat them as a random sample, and allow nothing for who
/// chose to reply.
/// </summary>
public sealed record Proportion : ITabular
{
    /// <summary><paramref name="count"/> out of <paramref name="total"/>.</summary>
    /// <exception cref="InputException">The total is below 1, or the count is not from 0 to the total.</exception>
    public Proportion(int count, int total)
    {
        Total = Guard.InRange(total, 1, int.MaxValue, "The number of respondents");
        Count = Guard.InRange(count, 0, total, "The count");
    }

    /// <summary>The number who gave the answer.</summary>
    public int Count { get; }

    /// <summary>The number who answered.</summary>
    public int Total { get; }

    /// <summary>The share who gave the answer, from 0 to 1.</summary>
    public double Share => (double)Count / Total;

    /// <summary>
    /// The exact chance of a count this high if the population were evenly split: the one-sided p-value for a majority.
    /// </summary>
    public double MajorityPValue => Count == 0 ? 1 : SpecialFunctions.BetaRegularized(Count, Total - Count + 1, 0.5);

    /// <summary>Wilson's score interval for the share.</summary>
    /// <remarks>(k + z²/2 ± z √(k(1 − k/n) + z²/4)) / (n + z²), for k out of n and the normal quantile z.</remarks>
    /// <exception cref="InputException">The confidence is not from 0.5 to 0.9999.</exception>
    public (double Lower, double Upper) Interval(double confidence = 0.95)
    {
        Guard.Rate(confidence, 0.5, 0.9999, "The confidence");
        var z = Normal.InvCDF(0, 1, (1 + confidence) / 2);
        var centre = Count + (z * z / 2);
        var reach = z * Math.Sqrt((Count * (1 - Share)) + (z * z / 4));
        var divisor = Total + (z * z);

        // The formula gives 0 and 1 at the ends only to rounding.
        var lower = Count == 0 ? 0 : (centre - reach) / divisor;
        var upper = Count == Total ? 1 : (centre + reach) / divisor;
        return (lower, upper);
    }

    /// <inheritdoc/>
    public Table ToTable() => SurveyTables.Of(this);

    /// <summary>The share and the count.</summary>
    public override string ToString() => Invariant($"{Share:0.0%} ({Count} of {Total})");
}
