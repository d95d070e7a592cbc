using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// A model of the age-period-cohort family: α(x) + Σ βᵢ(x) κᵢ(t) + β₀(x) γ(t − x), where any part may be left out.
/// Start from one of <see cref="MortalityModel"/>'s presets, or give your own terms.
/// </summary>
public sealed record AgePeriodCohortModel : MortalityModel
{
    private const int MostPeriodTerms = 12;
    private const int MostStarts = 1000;

    /// <summary>A model with no terms yet.</summary>
    public AgePeriodCohortModel(string name)
        : base(name) { }

    /// <summary>Whether each age has its own level, α(x).</summary>
    public bool HasAgeLevel { get; init; }

    /// <summary>The age response to each period index, κᵢ(t). A fit needs from 1 to 12.</summary>
    public IReadOnlyList<AgeResponse> PeriodTerms
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List<AgeResponse>([]);

    /// <summary>The age response to the cohort effect, γ(t − x), or null for no cohort effect.</summary>
    public AgeResponse? CohortTerm { get; init; }

    /// <summary>
    /// The constraints that identify the parameters. They never change the fitted rates, and one that would is refused.
    /// </summary>
    public IReadOnlyList<Constraint> Constraints
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List<Constraint>([]);

    /// <summary>
    /// Whether the likelihood is maximised subject to Σ (c − c̄) γ(c) = 0 (Hunt and Villegas, 2015). Unlike the
    /// <see cref="Constraints"/>, this may change the fitted rates, and then counts as one parameter fewer.
    /// </summary>
    public bool TrendlessCohorts { get; init; }

    /// <summary>
    /// How many starting points, from 1 to 1,000, are tried when an age response is free. The highest likelihood is
    /// kept.
    /// </summary>
    public int Starts { get; init; } = 1;

    /// <inheritdoc/>
    public override string Restrictions
    {
        get
        {
            string[] scaling = HasFreeResponse ? ["each Σ β(x) = 1"] : [];
            string[] imposed = TrendlessCohorts ? [$"{Constraint.CohortTrend(1)} imposed on the fit"] : [];
            string[] all = [.. Constraints.Select(constraint => constraint.ToString()), .. scaling, .. imposed];
            return all.Length == 0 ? "no constraints" : string.Join(", ", all);
        }
    }

    /// <summary>The period terms, then any cohort term.</summary>
    internal IReadOnlyList<AgeResponse> Terms => CohortTerm is null ? PeriodTerms : [.. PeriodTerms, CohortTerm];

    internal bool HasFreeResponse => Terms.Contains(AgeResponse.Free);

    private protected override string Predictor
    {
        get
        {
            string[] level = HasAgeLevel ? ["α(x)"] : [];
            var periods = PeriodTerms.Select((response, i) => Product(response, i + 1, Invariant($"κ{i + 1}(t)")));
            string[] cohort = CohortTerm is null ? [] : [Product(CohortTerm, 0, "γ(t − x)")];
            return string.Join(" + ", [.. level, .. periods, .. cohort]);
        }
    }

    private protected override IEnumerable<Setting> OwnSettings =>
        [new(nameof(Constraints), Restrictions), new(nameof(Starts), Starts)];

    internal override Func<FitCells, MortalityEstimate> Refitter(MortalityFit fit)
    {
        var layout = new ParameterLayout(this, fit.Cells);
        var fitter = new AgePeriodCohortFitter(layout, fit.Cells);
        var original = layout.Pack(fit.Parameters);
        return cells => fitter.Refit(cells, original, (int)fit.ParameterCount);
    }

    private protected override MortalityFit Estimate(FitCells cells)
    {
        var mostTerms = Math.Min(MostPeriodTerms, cells.Bands.Count);
        Guard.InRange(PeriodTerms.Count, 1, mostTerms, $"The number of period terms in {Name}");
        Guard.InRange(Starts, 1, MostStarts, "The number of starts");
        Guard.Require(
            !TrendlessCohorts || CohortTerm is not null,
            $"{Name} has no cohort effects, so Hunt and Villegas's constraint cannot apply. Leave it out, or fit M2."
        );

        var layout = new ParameterLayout(this, cells);
        var guesses = StartingResponses.For(layout, cells);
        var starts = new AgePeriodCohortFitter.Solution[guesses.Count];
        AgePeriodCohortFitter NewFitter() => new(layout, cells);
        Workers.For(starts.Length, options: null, NewFitter, (fitter, i) => starts[i] = fitter.Fit(guesses[i]));

        var best = starts.MinBy(start => start.Estimate.Deviance);
        string[] warnings = [.. cells.Warnings(byAge: HasAgeLevel), .. Undetermined(layout, best.OpenDirections)];
        return new(this, cells, [.. starts.Select(start => start.Estimate)], warnings);
    }

    private static string Product(AgeResponse response, int number, string index)
    {
        var numbered = response.Symbol.Replace("β", Invariant($"β{number}"), StringComparison.Ordinal);
        return $"{numbered} {index}".Trim();
    }

    private IEnumerable<string> Undetermined(ParameterLayout layout, int openDirections)
    {
        if (layout.Gaps.Years.Count > 0)
        {
            yield return $"No cell has weight in {string.Join(", ", layout.Gaps.Years)}, "
                + $"so {Name} draws its period indexes straight across, and its random walk allows for the gap.";
        }

        if (layout.EmptyCohorts.Length > 0)
        {
            var born = string.Join(", ", layout.EmptyCohorts);
            yield return $"No cell with weight has anyone born in {born}, "
                + $"so {Name} leaves those cohort effects at zero.";
        }

        if (openDirections > 0)
        {
            yield return Invariant(
                $"{Name}'s constraints leave {openDirections} directions in which its parameters can move without "
                    + $"changing the rates. The fitted rates are sound, but the parameters are arbitrary and "
                    + $"forecasts may depend on them."
            );
        }
    }
}
