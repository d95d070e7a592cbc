using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// Two-dimensional P-splines (Currie, Durban and Eilers, 2004): products of cubic B-splines in age and year, with the
/// second differences of their coefficients penalised. Knots are evenly spaced over each range, widened by 1% at both
/// ends.
/// </summary>
public sealed record PSplineModel : MortalityModel
{
    private const int YearsPerInterval = 5;
    private const int MostIntervals = 40;

    internal PSplineModel(string name)
        : base(name) { }

    /// <summary>
    /// The number of intervals between knots in each direction, at most 40. By default there is one for every five ages
    /// or years.
    /// </summary>
    public (int Age, int Year)? Intervals { get; init; }

    /// <summary>
    /// The penalty on roughness in each direction, from 10⁻⁴ to 10⁸. By default both are chosen to minimise the BIC.
    /// </summary>
    public (double Age, double Year)? Penalties { get; init; }

    /// <inheritdoc/>
    public override string Restrictions
    {
        get
        {
            var knots = Intervals is { } intervals
                ? Invariant($"{intervals.Age} by {intervals.Year} intervals")
                : "a knot every five years";
            var smoothing = Penalties is { } penalties
                ? Invariant($"penalties {penalties.Age:G4} on age and {penalties.Year:G4} on year")
                : "penalties chosen by BIC";
            return $"{knots}, {smoothing}";
        }
    }

    private protected override string Predictor => "Σ θᵢⱼ Bᵢ(x) Bⱼ(t)";

    private protected override IEnumerable<Setting> OwnSettings =>
        [
            new("Intervals.Age", Intervals?.Age),
            new("Intervals.Year", Intervals?.Year),
            new("Penalties.Age", Penalties?.Age),
            new("Penalties.Year", Penalties?.Year),
        ];

    internal override Func<FitCells, MortalityEstimate> Refitter(MortalityFit fit)
    {
        // A fit's model has both of these filled in.
        var (ageIntervals, yearIntervals) = Intervals!.Value;
        var (agePenalty, yearPenalty) = Penalties!.Value;
        var fitter = new PSplineFitter(fit.Cells, ageIntervals, yearIntervals, IterationLimit);
        return cells => fitter.Fit(cells, new(agePenalty, yearPenalty));
    }

    // The second-difference penalty prefers straight lines, and a smooth index says nothing about yearly shocks.
    internal override PeriodWalk Walk(MortalityParameters parameters, YearGaps gaps, ForecastOptions options) =>
        PeriodWalk.Straight(parameters.PeriodTerms);

    private protected override MortalityFit Estimate(FitCells cells)
    {
        var ageIntervals = CountIntervals(Intervals?.Age, cells.Ages.Count, "The number of age intervals");
        var yearIntervals = CountIntervals(Intervals?.Year, cells.Years.Count, "The number of year intervals");
        var fitter = new PSplineFitter(cells, ageIntervals, yearIntervals, IterationLimit);

        var penalties = Penalties is { } given ? new(given.Age, given.Year) : PenaltySearch.LowestBic(fitter, cells);
        Guard.InRange(penalties.Age, SplinePenalties.Least, SplinePenalties.Greatest, "The age penalty");
        Guard.InRange(penalties.Year, SplinePenalties.Least, SplinePenalties.Greatest, "The year penalty");

        var warnings = cells.Warnings(byAge: false).ToList();
        if (Penalties is null && penalties.IsAtLimit)
        {
            warnings.Add($"{Name}'s BIC was still falling when a penalty reached the end of its range.");
        }

        var chosen = this with
        {
            Intervals = (ageIntervals, yearIntervals),
            Penalties = (penalties.Age, penalties.Year),
        };
        return new(chosen, cells, [fitter.Fit(cells, penalties)], warnings);
    }

    private static int CountIntervals(int? given, int points, string name)
    {
        var intervals = given ?? Math.Clamp(points / YearsPerInterval, 1, MostIntervals);
        return Guard.InRange(intervals, 1, Math.Min(points, MostIntervals), name);
    }
}
