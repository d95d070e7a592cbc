namespace Supa.Mortality;

/// <summary>
/// Two-dimensional P-splines (Currie, Durban and Eilers, 2004): products of cubic B-splines in age and year, with the second
/// differences of their coefficients penalised. Knots are evenly spaced over each range, widened by 1% at both ends.
/// </summary>
public sealed record PSplineModel : MortalityModel
{
    private const int YearsPerInterval = 5;

    internal PSplineModel(string name)
        : base(name)
    {
    }

    /// <summary>The number of intervals between knots in each direction. By default there is one for every five ages or years.</summary>
    public (int Age, int Year)? Intervals { get; init; }

    /// <summary>The penalty on roughness in each direction. By default both are chosen to minimise the BIC.</summary>
    public (double Age, double Year)? Penalties { get; init; }

    /// <inheritdoc/>
    public override string Restrictions => string.Join(
        ", ",
        Intervals is { } intervals ? Invariant($"{intervals.Age} by {intervals.Year} intervals") : "a knot every five years",
        Penalties is { } penalties ? Invariant($"penalties {penalties.Age:G4} on age and {penalties.Year:G4} on year") : "penalties chosen by BIC");

    private protected override string Predictor => "Σ θᵢⱼ Bᵢ(x) Bⱼ(t)";

    internal override Func<FitCells, MortalityEstimate> Refitter(MortalityFit fit)
    {
        var fitter = new PSplineFitter(fit.Cells, Intervals!.Value, IterationLimit);
        return cells => fitter.Fit(cells, Penalties!.Value);
    }

    // The second-difference penalty prefers straight lines, and a smooth index says nothing about yearly shocks.
    internal override PeriodWalk Walk(MortalityParameters parameters) => PeriodWalk.Straight(parameters.PeriodTerms);

    private protected override MortalityFit Estimate(FitCells cells)
    {
        var (ages, years) = (cells.Ages.Count, cells.Years.Count);
        var intervals = Intervals ?? (Math.Max(1, ages / YearsPerInterval), Math.Clamp(years / YearsPerInterval, 1, 40));
        Guard.InRange(intervals.Age, 1, Math.Min(ages, 40), "The number of age intervals");
        Guard.InRange(intervals.Year, 1, Math.Min(years, 40), "The number of year intervals");
        var fitter = new PSplineFitter(cells, intervals, IterationLimit);
        var penalties = Penalties ?? fitter.ChoosePenalties(cells);
        Guard.InRange(penalties.Age, PSplineFitter.LeastPenalty, PSplineFitter.GreatestPenalty, "The age penalty");
        Guard.InRange(penalties.Year, PSplineFitter.LeastPenalty, PSplineFitter.GreatestPenalty, "The year penalty");
        string[] atLimit = Penalties is null && (Math.Max(penalties.Age, penalties.Year) >= PSplineFitter.GreatestPenalty || Math.Min(penalties.Age, penalties.Year) <= PSplineFitter.LeastPenalty)
            ? [$"{Name}'s BIC was still falling when a penalty reached the end of its range."]
            : [];
        return new(this with { Intervals = intervals, Penalties = penalties }, cells, [fitter.Fit(cells, penalties)], [.. cells.Warnings(byAge: false), .. atLimit]);
    }
}
