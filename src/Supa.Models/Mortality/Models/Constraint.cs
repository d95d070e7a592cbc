namespace Supa.Mortality;

/// <summary>
/// A weighted sum of one term's parameters that is set to zero, to choose among parameters that give the same rates.
/// </summary>
public sealed class Constraint
{
    private static readonly string[] TrendWeights = ["", "(c − c̄) ", "(c − c̄)² ", "(c − c̄)³ "];

    private readonly string text;

    private Constraint(string text, int? periodTerm, Func<double, double> weight)
    {
        this.text = text;
        PeriodTerm = periodTerm;
        Weight = weight;
    }

    /// <summary>The period term, counted from 1, or null for the cohort term.</summary>
    internal int? PeriodTerm { get; }

    internal Func<double, double> Weight { get; }

    /// <summary>Whether the weight takes the distance from the middle of the index, not the year itself.</summary>
    internal bool IsCentred { get; private init; }

    /// <summary>A period index, counted from 1, sums to zero.</summary>
    public static Constraint PeriodSum(int term) => OnPeriod(Invariant($"Σ κ{term}(t) = 0"), term, _ => 1);

    /// <summary>
    /// The fitted cohort effects have no level (power 0), linear trend (1) or quadratic trend (2) in the year of birth.
    /// </summary>
    /// <remarks>Σ (c − c̄)ⁿ γ(c) = 0, where n is the power.</remarks>
    /// <exception cref="InputException">The power is not from 0 to 3.</exception>
    public static Constraint CohortTrend(int power)
    {
        Guard.InRange(power, 0, TrendWeights.Length - 1, "The power of a cohort trend");
        var text = $"Σ {TrendWeights[power]}γ(c) = 0";
        return new(text, periodTerm: null, fromMiddle => Math.Pow(fromMiddle, power)) { IsCentred = true };
    }

    /// <summary>Your own weights, by calendar year, on a period index counted from 1.</summary>
    public static Constraint OnPeriod(string text, int term, Func<int, double> weight)
    {
        Guard.NotNull(weight);
        return new(text, term, year => weight((int)year));
    }

    /// <summary>Your own weights, by year of birth, on the fitted cohort effects.</summary>
    public static Constraint OnCohort(string text, Func<int, double> weight)
    {
        Guard.NotNull(weight);
        return new(text, periodTerm: null, born => weight((int)born));
    }

    /// <summary>The constraint as an equation.</summary>
    public override string ToString() => text;
}
