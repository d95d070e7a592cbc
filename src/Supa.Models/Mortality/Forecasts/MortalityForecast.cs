using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// A fitted model carried forward: its period indexes follow a random walk with drift, and later cohorts an autoregression.
/// Above the ages fitted, a model with no age level, such as M5, continues each straight age response. Every other response
/// stays level, and the predictor keeps the mean slope that those and the age level gave over the last ten ages.
/// Nobody outlives age 110.
/// </summary>
public sealed class MortalityForecast : IMortalityForecast, ITabular
{
    /// <summary>The age at which death within the year is certain.</summary>
    internal const int LastAge = 110;

    internal const int ClosureAges = 10;

    private readonly bool hasAgeLevel;
    private readonly double closureSlope;
    private readonly Lazy<(double[] Expected, double[] Impulse)> laterCohorts;

    [JsonConstructor]
    internal MortalityForecast(
        string name,
        string estimator,
        MortalityParameters parameters,
        PeriodWalk walk,
        bool driftUncertainty,
        CohortProcess? cohorts,
        IReadOnlyList<double>? jumpOffShifts,
        IReadOnlyList<DataSource> sources,
        IReadOnlyList<string> warnings)
    {
        (Name, Estimator, Parameters, Walk, DriftUncertainty, Cohorts, JumpOffShifts, Sources, Warnings) = (name, estimator, parameters, walk, driftUncertainty, cohorts, jumpOffShifts, sources, warnings);
        var (ages, years, cohort) = (parameters.Ages, parameters.Years, parameters.CohortTerm);
        Guard.Require(
            ages.Count > 1 && ages.First <= LastAge && parameters.AgeLevel.Count == ages.Count && (jumpOffShifts?.Count ?? ages.Count) == ages.Count && walk.Drift.Count == parameters.PeriodTerms.Count
            && parameters.PeriodTerms.All(term => term?.AgeResponse.Count == ages.Count && term.FirstYear == years.First && term.Index.Count == years.Count)
            && (cohort is null ? cohorts is null : cohorts is { Order.Differences: >= 0 and <= 2 } && cohorts.Order.Lags == cohorts.Coefficients.Count && cohort.AgeResponse.Count == ages.Count
                && cohort.Index.Count >= cohorts.Order.Lags + cohorts.Order.Differences && years.Last - ages.First - cohort.LastYear is >= 0 and <= RunOptions.YearLimit),
            $"{name} does not have one parameter for each of its ages and years. Fit it again.");
        Shocks = walk.Factor(name);
        hasAgeLevel = parameters.AgeLevel.Any(level => level != 0);
        var span = Math.Min(ClosureAges, ages.Count) - 1;
        closureSlope = (years.Average(year => parameters.AgePeriodPart(ages.Last, year) - parameters.AgePeriodPart(ages.Last - span, year)) / span)
            - parameters.PeriodTerms.Sum(term => StraightSlope(term) * term.Index.Average());
        laterCohorts = new(() => LastYear - ages.First - cohort!.LastYear is var count ? (cohorts!.Expected(cohort.Index, count), cohorts.Impulse(count)) : default);
    }

    /// <inheritdoc/>
    public string Name { get; }

    /// <summary>The model and how it was fitted, for the record.</summary>
    public string Estimator { get; }

    /// <summary>The fitted terms.</summary>
    public MortalityParameters Parameters { get; }

    /// <summary>The random walk of the period indexes.</summary>
    public PeriodWalk Walk { get; }

    /// <summary>Whether each path draws its own drift.</summary>
    public bool DriftUncertainty { get; }

    /// <summary>The time series of cohort effects, if the model has any.</summary>
    public CohortProcess? Cohorts { get; }

    /// <summary>What is added to each age's predictor, from the last year fitted on, to set out from observed rates. Null for fitted rates.</summary>
    public IReadOnlyList<double>? JumpOffShifts { get; }

    /// <summary>The files that the observations came from.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    [JsonIgnore]
    public Ages CoveredAges => Ages.From(Parameters.Ages.First, LastAge);

    /// <summary>The Cholesky factor of the walk's covariance.</summary>
    internal double[][] Shocks { get; }

    /// <summary>What one standard shock adds to a cohort's effect, and to each later cohort's.</summary>
    internal double[] CohortImpulse => laterCohorts.Value.Impulse;

    private int LastYear => Parameters.Years.Last + RunOptions.YearLimit;

    /// <summary>The central death rate, m: as fitted within the window, and the median after it.</summary>
    public double Rate(int age, int year)
    {
        Check(age, year);
        return Parameters.Link.Rate(Predictor(age, year));
    }

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => Rate(age, year) is var rate && age == LastAge ? 1 : Hazards.ToProbability(rate);

    /// <summary>The central cohort effect: as fitted, forecast for later cohorts, and zero for earlier ones.</summary>
    public double CohortEffect(int born) => Parameters.CohortTerm is not { } term ? 0
        : born <= term.LastYear ? term.At(born)
        : laterCohorts.Value.Expected[Guard.InRange(born, 0, LastYear - Parameters.Ages.First, "The year of birth") - term.LastYear - 1];

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) => new ForecastPaths(block, [this], age, year);

    /// <inheritdoc/>
    public Table ToTable() => Table.Of($"Forecast of {Name}", Enumerable.Range(0, Walk.Drift.Count))
        .Column("Period index", i => i + 1)
        .Column("Last value", i => Parameters.PeriodTerms[i].Index[^1])
        .Column("Drift, a year", i => new Estimate(Walk.Drift[i], Math.Sqrt(Walk.Covariance[i][i] / Walk.Changes)))
        .Column("Volatility, a year", i => Math.Sqrt(Walk.Covariance[i][i]))
        .WithNotes($"Ages {Parameters.Ages}. {Estimator}.", $"Sets out from {(JumpOffShifts is null ? "fitted" : "observed")} rates, with the drift {(DriftUncertainty ? "drawn for each path" : "taken as known")}.")
        .WithNotes(Cohorts is null ? [] : [Invariant($"Cohort effects: {Cohorts.Order}; intercept {Cohorts.Intercept}, lags [{string.Join(", ", Cohorts.Coefficients)}], volatility {Cohorts.Volatility:G4}.")])
        .WithWarnings(Warnings);

    internal MortalityForecast FromObserved(MortalitySurface surface)
    {
        var year = Parameters.Years.Last;
        double[] shifts =
        [
            .. Parameters.Ages.Select(age => surface.Rate(age, year) is > 0 and var rate
                ? Parameters.Link.Predictor(rate) - Predictor(age, year)
                : throw Guard.Error($"{surface.Name} has no deaths or no exposure at age {age} in {year}, so a forecast cannot set out from that rate. Jump off from fitted rates.")),
        ];
        return new(Name, Estimator, Parameters, Walk, DriftUncertainty, Cohorts, shifts, Sources, Warnings);
    }

    internal void Check(int age, int year)
    {
        if (age < Parameters.Ages.First || age > LastAge)
        {
            throw Guard.Error($"{Name} covers ages {CoveredAges}, not {age}. Use an age in that range{(age < LastAge ? ", or supply younger ages with WithYoungerAges or 'fit mortality --fill-younger'" : "")}.");
        }

        if (year < Parameters.Years.First || year > LastYear)
        {
            throw Guard.Error($"{Name} does not reach {year}. Use a year from {Parameters.Years.First} to {LastYear}.");
        }
    }

    internal double Response(MortalityTerm term, int age) => age <= Parameters.Ages.Last
        ? term.AgeResponse[age - Parameters.Ages.First]
        : term.AgeResponse[^1] + ((age - Parameters.Ages.Last) * StraightSlope(term));

    internal double Predictor(int age, int year)
    {
        var (fitted, ahead) = (Math.Min(age, Parameters.Ages.Last), year - Parameters.Years.Last);
        var total = Parameters.AgeLevel[fitted - Parameters.Ages.First] + ((age - fitted) * closureSlope);
        for (var i = 0; i < Parameters.PeriodTerms.Count; i++)
        {
            var term = Parameters.PeriodTerms[i];
            total += Response(term, age) * (ahead <= 0 ? term.At(year) : term.Index[^1] + (ahead * Walk.Drift[i]));
        }

        total += Parameters.CohortTerm is { } cohort ? Response(cohort, age) * CohortEffect(year - age) : 0;
        return total + (JumpOffShifts is not null && ahead >= 0 ? JumpOffShifts[fitted - Parameters.Ages.First] : 0);
    }

    /// <summary>The slope at which a response continues above the ages fitted.</summary>
    private double StraightSlope(MortalityTerm term)
    {
        var response = term.AgeResponse;
        var slope = hasAgeLevel ? 0 : response[^1] - response[^2];
        for (var back = 2; back < Math.Min(ClosureAges, response.Count); back++)
        {
            if (Math.Abs(response[^back] - response[^(back + 1)] - slope) > 1e-9 * Math.Abs(slope))
            {
                return 0;
            }
        }

        return slope;
    }
}
