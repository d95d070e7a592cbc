using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// A model of the age-period-cohort family: α(x) + Σ βᵢ(x) κᵢ(t) + β₀(x) γ(t − x), where any part may be left out.
/// Start from one of <see cref="MortalityModel"/>'s presets, or give your own terms.
/// </summary>
public sealed record AgePeriodCohortModel : MortalityModel
{
    /// <summary>A model with no terms yet.</summary>
    public AgePeriodCohortModel(string name)
        : base(name)
    {
    }

    /// <summary>Whether each age has its own level, α(x).</summary>
    public bool HasAgeLevel { get; init; }

    /// <summary>The age response to each period index, κᵢ(t).</summary>
    public IReadOnlyList<AgeResponse> PeriodTerms { get; init; } = [];

    /// <summary>The age response to the cohort effect, γ(t − x), or null for no cohort effect.</summary>
    public AgeResponse? CohortTerm { get; init; }

    /// <summary>The constraints that identify the parameters. They never change the fitted rates, and one that would is refused.</summary>
    public IReadOnlyList<Constraint> Constraints { get; init; } = [];

    /// <summary>How many starting points are tried when an age response is free. The highest likelihood is kept.</summary>
    public int Starts { get; init; } = 1;

    /// <inheritdoc/>
    public override string Restrictions =>
        string.Join(", ", Constraints.Select(constraint => constraint.ToString()).Concat(HasFreeResponse ? ["each Σ β(x) = 1"] : []).DefaultIfEmpty("no constraints"));

    /// <summary>The period terms, then any cohort term.</summary>
    internal IReadOnlyList<AgeResponse> Terms => CohortTerm is null ? PeriodTerms : [.. PeriodTerms, CohortTerm];

    internal bool HasFreeResponse => Terms.Contains(AgeResponse.Free);

    private protected override string Predictor => string.Join(" + ", Terms
        .Select((term, i) => (Response: term.Symbol, Number: i < PeriodTerms.Count ? i + 1 : 0))
        .Select(term => Invariant($"{term.Response.Replace("β", Invariant($"β{term.Number}"), StringComparison.Ordinal)} {(term.Number > 0 ? Invariant($"κ{term.Number}(t)") : "γ(t − x)")}").Trim())
        .Prepend(HasAgeLevel ? "α(x)" : null)
        .OfType<string>());

    internal override Func<FitCells, MortalityEstimate> Refitter(MortalityFit fit)
    {
        var fitter = new AgePeriodCohortFitter(new(this, fit.Cells), fit.Cells);
        return cells => fitter.Refit(cells, fit.Parameters, (int)fit.ParameterCount);
    }

    private protected override MortalityFit Estimate(FitCells cells)
    {
        Guard.InRange(PeriodTerms.Count, 1, Math.Min(12, cells.Ages.Count), $"The number of period terms in {Name}");
        Guard.InRange(Starts, 1, 1000, "The number of starts");
        var layout = new ParameterLayout(this, cells);
        var guesses = StartingResponses.For(layout, cells);
        var starts = new (MortalityEstimate Estimate, int Unidentified)[guesses.Count];
        Workers.For(starts.Length, null, () => new AgePeriodCohortFitter(layout, cells), (fitter, i) => starts[i] = fitter.Fit(guesses[i]));

        var warnings = cells.Warnings(HasAgeLevel).ToList();
        if (layout.EmptyCohorts.Length > 0)
        {
            warnings.Add($"No cell with weight has anyone born in {string.Join(", ", layout.EmptyCohorts)}, so {Name} leaves those cohort effects at zero.");
        }

        if (starts.MinBy(start => start.Estimate.Deviance).Unidentified is > 0 and var loose)
        {
            warnings.Add(Invariant($"{Name}'s constraints leave {loose} directions in which its parameters can move without changing the rates. The fitted rates are sound, but the parameters are arbitrary and forecasts may depend on them."));
        }

        return new(this, cells, [.. starts.Select(start => start.Estimate)], warnings);
    }
}
