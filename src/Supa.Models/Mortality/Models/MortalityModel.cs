using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// The specification of a mortality model, which <see cref="Fit"/> estimates by maximum likelihood. The presets take
/// their numbers from Cairns and others (2009). Below, x is the age, t the year and c = t − x the year of birth.
/// </summary>
/// <example><code>(MortalityModel.M3 with { ClippedCohorts = 4 }).Fit(surface)</code></example>
public abstract record MortalityModel : ITabular, IHasSettings
{
    private const int MostIterations = 100_000;

    private protected MortalityModel(string name) => Name = name;

    /// <summary>
    /// Lee and Carter (1992), by Poisson likelihood: ln m = α(x) + β(x) κ(t), with Σβ = 1 and Σκ = 0.
    /// </summary>
    public static AgePeriodCohortModel M1 { get; } =
        new("M1")
        {
            HasAgeLevel = true,
            PeriodTerms = [AgeResponse.Free],
            Constraints = [Constraint.PeriodSum(1)],
        };

    /// <summary>
    /// Renshaw and Haberman (2006): M1 plus β₀(x) γ(c), with Σβ₀ = 1 and Σγ = 0. Its likelihood has several peaks, and
    /// sometimes none.
    /// </summary>
    public static AgePeriodCohortModel M2 { get; } =
        M1 with
        {
            Name = "M2",
            CohortTerm = AgeResponse.Free,
            Constraints = [Constraint.PeriodSum(1), .. NoCohortTrend(0)],
            Starts = 6,
        };

    /// <summary>
    /// M2 with Hunt and Villegas's (2015) constraint that γ has no linear trend. It costs a little likelihood, and
    /// closes the ridge along which the period and cohort trends cancel.
    /// </summary>
    public static AgePeriodCohortModel M2HuntVillegas { get; } = M2 with { Name = "M2-HV", TrendlessCohorts = true };

    /// <summary>
    /// The age-period-cohort model (Currie, 2006): ln m = α(x) + κ(t) + γ(c), with Σκ = 0 and no level or trend in γ.
    /// </summary>
    public static AgePeriodCohortModel M3 { get; } =
        new("M3")
        {
            HasAgeLevel = true,
            PeriodTerms = [AgeResponse.Level],
            CohortTerm = AgeResponse.Level,
            Constraints = [Constraint.PeriodSum(1), .. NoCohortTrend(1)],
        };

    /// <summary>Currie, Durban and Eilers (2004): ln m is a penalised cubic spline surface over age and year.</summary>
    public static PSplineModel M4 { get; } = new("M4");

    /// <summary>Cairns, Blake and Dowd (2006): logit q = κ1(t) + (x − x̄) κ2(t). It needs no constraint.</summary>
    public static AgePeriodCohortModel M5 { get; } =
        new("M5") { Link = Link.Logit, PeriodTerms = [AgeResponse.Level, AgeResponse.Slope] };

    /// <summary>M5 plus γ(c), which has no level or trend.</summary>
    public static AgePeriodCohortModel M6 { get; } =
        M5 with
        {
            Name = "M6",
            CohortTerm = AgeResponse.Level,
            Constraints = NoCohortTrend(1),
        };

    /// <summary>M6 plus ((x − x̄)² − s²) κ3(t), with no quadratic trend in γ either.</summary>
    public static AgePeriodCohortModel M7 { get; } =
        M6 with
        {
            Name = "M7",
            PeriodTerms = [.. M5.PeriodTerms, AgeResponse.Curvature],
            Constraints = NoCohortTrend(2),
        };

    /// <summary>
    /// M5 plus (110 − x) γ(c), with Σγ = 0. <see cref="M8At"/> moves the age at which the cohort effect vanishes.
    /// </summary>
    public static AgePeriodCohortModel M8 { get; } = M8At(110);

    /// <summary>
    /// Plat (2009): ln m = α(x) + κ1(t) + (x̄ − x) κ2(t) + max(x̄ − x, 0) κ3(t) + γ(c), with each Σκ = 0 and no
    /// quadratic trend in γ.
    /// </summary>
    public static AgePeriodCohortModel Plat { get; } =
        M3 with
        {
            Name = "Plat",
            PeriodTerms =
            [
                AgeResponse.Level,
                AgeResponse.Of("(x̄ − x)", (age, ages) => -AgeResponse.FromMean(age, ages)),
                AgeResponse.Of("max(x̄ − x, 0)", (age, ages) => Math.Max(0, -AgeResponse.FromMean(age, ages))),
            ],
            Constraints =
            [
                Constraint.PeriodSum(1),
                Constraint.PeriodSum(2),
                Constraint.PeriodSum(3),
                .. NoCohortTrend(2),
            ],
        };

    /// <summary>M1 to M8, then Plat.</summary>
    public static IReadOnlyList<MortalityModel> Presets { get; } = [M1, M2, M3, M4, M5, M6, M7, M8, Plat];

    /// <summary>A short name for tables and messages.</summary>
    public string Name { get; init; }

    /// <summary>The distribution of deaths.</summary>
    public Likelihood Likelihood { get; init; }

    /// <summary>The scale on which the terms add.</summary>
    public Link Link { get; init; }

    /// <summary>
    /// How many of the oldest cohorts, and as many of the youngest, get zero weight because they are seen so few times.
    /// </summary>
    public int ClippedCohorts { get; init; }

    /// <summary>
    /// Each cell's weight in the log-likelihood, by age (a band's first) and year. By default all are 1.
    /// </summary>
    /// <remarks>
    /// A year in which all are zero is left out, and a forecast sets out from the last year with weight.
    /// </remarks>
    public Func<int, int, double>? Weights { get; init; }

    /// <summary>
    /// Mortality whose central rates, on the link's scale, are added to the predictor. The terms then describe a book
    /// of lives against that population, and a forecast carries the risk of both.
    /// </summary>
    /// <remarks>It must cover every cell fitted. For a grid of your own, give a <see cref="MortalityTable"/>.</remarks>
    public IMortalityForecast? Offset { get; init; }

    /// <summary>The most iterations from each start, from 1 to 100,000.</summary>
    public int IterationLimit { get; init; } = 100;

    /// <summary>The model's equation.</summary>
    public string Equation =>
        $"{(Link == Link.Log ? "ln m" : "logit q")} = {(Offset is null ? "" : "offset + ")}{Predictor}";

    /// <summary>What else pins the parameters down: constraints or penalties.</summary>
    public abstract string Restrictions { get; }

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            new(nameof(Name), Name),
            new(nameof(Equation), Equation),
            new(nameof(Likelihood), Likelihood),
            new(nameof(ClippedCohorts), ClippedCohorts),
            new(nameof(Weights), Weights),
            new(nameof(IterationLimit), IterationLimit),
            .. OwnSettings,
            .. Offset?.Settings(nameof(Offset)) ?? [],
        ];

    /// <summary>The right-hand side of the equation.</summary>
    private protected abstract string Predictor { get; }

    private protected abstract IEnumerable<Setting> OwnSettings { get; }

    /// <summary>M8 with a cohort effect that vanishes at <paramref name="pivotAge"/>.</summary>
    /// <exception cref="InputException">The age is not finite.</exception>
    public static AgePeriodCohortModel M8At(double pivotAge)
    {
        Guard.Finite(pivotAge, "M8's pivot age");
        var response = AgeResponse.Of(Invariant($"({pivotAge} − x)"), (age, _) => pivotAge - age);
        return M5 with { Name = "M8", CohortTerm = response, Constraints = NoCohortTrend(0) };
    }

    /// <summary>A preset by its name, in any case.</summary>
    /// <exception cref="InputException">None of the <see cref="Presets"/> has that name.</exception>
    public static MortalityModel Named(string name)
    {
        Guard.NotNull(name);
        var names = string.Join(", ", Presets.Select(model => model.Name.ToLowerInvariant()));
        return Presets.FirstOrDefault(model => model.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Guard.Error($"There is no mortality model named '{name}'. Use one of: {names}.");
    }

    /// <summary>
    /// Fits the whole of a surface. Check <see cref="MortalityFit.Converged"/>: a fit that fails to converge is
    /// returned, with a warning.
    /// </summary>
    /// <exception cref="InputException">
    /// A setting is out of range, there are under 3 ages or years, an age or year lacks the data that its own parameter
    /// needs, the model needs single ages and the data are in bands, or the constraints would change the rates.
    /// </exception>
    public MortalityFit Fit(MortalitySurface surface)
    {
        Guard.NotNull(surface);
        Guard.InRange(IterationLimit, 1, MostIterations, "The iteration limit");
        return Estimate(CellSelection.Of(surface, this));
    }

    /// <summary>The model's equation and settings.</summary>
    public Table ToTable() => MortalityFitTables.Of(this);

    /// <summary>The name and equation.</summary>
    public sealed override string ToString() => $"{Name}: {Equation}";

    /// <summary>
    /// A function that fits other deaths on the same cells, starting from an earlier fit. It is for one thread.
    /// </summary>
    internal abstract Func<FitCells, MortalityEstimate> Refitter(MortalityFit fit);

    internal virtual PeriodWalk Walk(MortalityParameters parameters, YearGaps gaps, ForecastOptions options) =>
        PeriodWalk.Fit(parameters, gaps, options);

    private protected abstract MortalityFit Estimate(FitCells cells);

    private static Constraint[] NoCohortTrend(int degree) =>
        [.. Enumerable.Range(0, degree + 1).Select(Constraint.CohortTrend)];
}
