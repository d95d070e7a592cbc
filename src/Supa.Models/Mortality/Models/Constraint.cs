namespace Supa.Mortality;

/// <summary>A weighted sum of one term's parameters that is set to zero, to choose among parameters that give the same rates.</summary>
public sealed class Constraint
{
    private readonly string text;

    private Constraint(string text, int? periodTerm, Func<double, double> weight) => (this.text, PeriodTerm, Weight) = (text, periodTerm, weight);

    /// <summary>The period term, counted from 1, or null for the cohort term.</summary>
    internal int? PeriodTerm { get; }

    internal Func<double, double> Weight { get; }

    /// <summary>Whether the weight takes the distance from the middle of the index, not the year itself.</summary>
    internal bool IsCentred { get; private init; }

    /// <summary>A period index, counted from 1, sums to zero.</summary>
    public static Constraint PeriodSum(int term) => OnPeriod(Invariant($"Σ κ{term}(t) = 0"), term, _ => 1);

    /// <summary>The fitted cohort effects have no level (power 0), linear trend (1) or quadratic trend (2) in the year of birth.</summary>
    public static Constraint CohortTrend(int power) =>
        new($"Σ {Guard.InRange(power, 0, 3, "The power of a cohort trend") switch { 0 => "", 1 => "(c − c̄) ", 2 => "(c − c̄)² ", _ => "(c − c̄)³ " }}γ(c) = 0", null, born => Math.Pow(born, power)) { IsCentred = true };

    /// <summary>Your own weights, by calendar year, on a period index counted from 1.</summary>
    public static Constraint OnPeriod(string text, int term, Func<int, double> weight) => new(text, term, year => weight((int)year));

    /// <summary>Your own weights, by year of birth, on the fitted cohort effects.</summary>
    public static Constraint OnCohort(string text, Func<int, double> weight) => new(text, null, born => weight((int)born));

    /// <summary>The constraint as an equation.</summary>
    public override string ToString() => text;
}
