using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// A fitted model carried forward: its period indexes follow a random walk with drift or ARIMA models, and later
/// cohorts an ARIMA model.
/// </summary>
/// <remarks>
/// Above the ages fitted, a model with no age level, such as M5, continues each straight age response. Every other
/// response stays level, and the predictor keeps the mean slope that those and the age level gave over the last ten
/// ages. An open age group is spread over single ages along a straight line in the predictor. Nobody outlives age 110.
/// </remarks>
public sealed class MortalityForecast : IMortalityForecast, ITabular, IHasSettings
{
    /// <summary>The age at which death within the year is certain.</summary>
    internal const int LastAge = 110;

    private int offsetDepth;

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
        IReadOnlyList<string> warnings
    )
    {
        Name = name;
        Estimator = estimator;
        Parameters = parameters;
        Walk = walk;
        DriftUncertainty = driftUncertainty;
        Cohorts = cohorts;
        JumpOffShifts = jumpOffShifts is null ? null : Frozen.List(jumpOffShifts);
        Sources = Frozen.List(sources);
        Warnings = Frozen.List(warnings);

        Guard.Require(
            HasEveryAge() && HasEveryYear() && HasEveryCohort(),
            $"{name} does not have one parameter for each of its ages and years. Fit it again."
        );
        ShockFactor = walk.Factor(name);
        Central = new(this);
    }

    /// <inheritdoc/>
    public string Name { get; }

    /// <summary>The model and how it was fitted, for the record.</summary>
    public string Estimator { get; }

    /// <summary>The fitted terms.</summary>
    public MortalityParameters Parameters { get; }

    /// <summary>The time series of the period indexes.</summary>
    public PeriodWalk Walk { get; }

    /// <summary>Whether each path draws its own drift.</summary>
    public bool DriftUncertainty { get; }

    /// <summary>The time series of cohort effects, if the model has any.</summary>
    public CohortProcess? Cohorts { get; }

    /// <summary>
    /// What is added to each age's predictor, from the last year fitted on, to set out from observed rates. Null for
    /// fitted rates.
    /// </summary>
    public IReadOnlyList<double>? JumpOffShifts { get; }

    /// <summary>The mortality that the terms are measured against, if any. Its own risk is simulated too.</summary>
    [JsonIgnore]
    public IMortalityForecast? Offset { get; private set; }

    /// <summary>The files that the observations came from.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; private set; }

    /// <inheritdoc/>
    [JsonIgnore]
    public Ages CoveredAges => Ages.From(Parameters.Ages.First, Oldest);

    /// <summary>The lower Cholesky factor of the walk's covariance.</summary>
    internal double[][] ShockFactor { get; }

    internal CentralPredictor Central { get; private set; }

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            new(nameof(Estimator), Estimator),
            .. Setting.Of(nameof(Parameters), Parameters),
            .. Setting.Of(nameof(Walk), Walk),
            new(nameof(DriftUncertainty), DriftUncertainty),
            new(nameof(Cohorts), Cohorts),
            new(nameof(JumpOffShifts), JumpOffShifts),
            .. Offset?.Settings(nameof(Offset)) ?? [],
        ];

    private int Oldest => Math.Min(LastAge, Offset?.CoveredAges.Last ?? LastAge);

    /// <summary>The central death rate, m, a year: as fitted within the window, and the median after it.</summary>
    /// <exception cref="InputException">
    /// The age is not covered, or the year is before those fitted or over 500 after them.
    /// </exception>
    public double Rate(int age, int year)
    {
        RequireCovered(age, year);
        return Parameters.Link.Rate(Central.At(age, year) + OffsetAt(age, year));
    }

    /// <inheritdoc/>
    public double DeathProbability(int age, int year)
    {
        var rate = Rate(age, year);
        return age == Oldest ? 1 : Hazards.ToProbability(rate);
    }

    /// <summary>
    /// The central cohort effect, γ: as fitted, forecast for later cohorts, and zero for earlier ones.
    /// </summary>
    /// <exception cref="InputException">
    /// The cohort is born too late for the forecast's 500 years to reach it.
    /// </exception>
    public double CohortEffect(int born) => Central.CohortEffect(born);

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) => Start(Guard.NotNull(block), [this], age, year);

    /// <inheritdoc/>
    public Table ToTable() => MortalityFitTables.Of(this);

    /// <summary>Paths that take some forecasts of this form in turn.</summary>
    internal MortalityPaths Start(PathBlock block, IReadOnlyList<MortalityForecast> forecasts, int age, int year)
    {
        var own = new ForecastPaths(block, forecasts, age, year);
        return Offset is null ? own : new OffsetPaths(block, own, Offset.Start(block, age, year), Parameters.Link);
    }

    /// <summary>A random stream's name. The gap from an offset must not take the offset's own shocks.</summary>
    internal string StreamFor(string risk) => Nesting.Stream(risk, offsetDepth);

    /// <summary>
    /// The central rate of the band that an age is in. An open group has one rate, as it did in the fit.
    /// </summary>
    internal double BandRate(int age, int year)
    {
        RequireCovered(age, year);
        var spread = Central.AgeLevel(age) - Parameters.AgeLevel[age - Parameters.Ages.First];
        return Parameters.Link.Rate(Central.At(age, year) - spread);
    }

    internal MortalityForecast Over(IMortalityForecast? offset)
    {
        if (offset is null)
        {
            return this;
        }

        Guard.Require(
            offset.CoveredAges.Contains(Parameters.Ages.First) && offset.CoveredAges.Contains(Parameters.Ages.Last),
            $"{Name} was fitted to ages {Parameters.Ages}, but its offset covers {offset.CoveredAges}. Fit it again."
        );
        var copy = (MortalityForecast)MemberwiseClone();
        copy.Offset = offset;
        copy.offsetDepth = 1 + Nesting.DepthWithin(copy, part => part is MortalityForecast { Offset: not null });
        copy.Central = new(copy);
        return copy;
    }

    internal MortalityForecast WithWarnings(IEnumerable<string> warnings)
    {
        var copy = (MortalityForecast)MemberwiseClone();
        copy.Warnings = [.. Warnings, .. warnings];
        return copy;
    }

    /// <summary>
    /// The forecast shifted at each age to pass through a surface's crude rate in the last year fitted.
    /// </summary>
    internal MortalityForecast FromObserved(MortalitySurface surface)
    {
        double[] shifts = [.. Parameters.Ages.Select(age => ShiftToObserved(surface, age))];
        DataSource[] newSources = [.. surface.Sources.Except(Sources)];
        DataSource[] sources = [.. Sources, .. newSources];
        string[] warnings = [.. Warnings, .. DataSource.WarningsOf(newSources)];
        MortalityForecast shifted = new(
            Name,
            Estimator,
            Parameters,
            Walk,
            DriftUncertainty,
            Cohorts,
            shifts,
            sources,
            warnings
        );
        return shifted.Over(Offset);
    }

    internal void RequireCovered(int age, int year)
    {
        if (age < Parameters.Ages.First || age > Oldest)
        {
            var otherwise =
                age < Oldest ? ", or supply younger ages with WithYoungerAges or 'fit mortality --fill-younger'" : "";
            throw Guard.Error($"{Name} covers ages {CoveredAges}, not {age}. Use an age in that range{otherwise}.");
        }

        if (year < Parameters.Years.First || year > Central.LastYear)
        {
            throw Guard.Error(
                $"{Name} does not reach {year}. Use a year from {Parameters.Years.First} to {Central.LastYear}."
            );
        }
    }

    private double OffsetAt(int age, int year) => Offset is null ? 0 : Parameters.Link.PredictorOf(Offset, age, year);

    private double ShiftToObserved(MortalitySurface surface, int age)
    {
        var year = Parameters.Years.Last;
        var rate = surface.Rate(age, year);
        Guard.Require(
            rate > 0,
            $"{surface.Name} has no deaths or no exposure at age {age} in {year}, "
                + $"so a forecast cannot set out from that rate. Jump off from fitted rates."
        );
        var observedBand = surface.Bands?.LabelAt(age) ?? Invariant($"{age}");
        var fittedBand = Parameters.Bands?.LabelAt(age) ?? Invariant($"{age}");
        Guard.Require(
            observedBand == fittedBand,
            $"{surface.Name} has a rate for age {observedBand}, but {Name} was fitted to {fittedBand}. "
                + $"Jump off from data in the same age bands."
        );

        // An open group's rate is not that of its first age.
        var fitted = Parameters.Bands is null ? Central.At(age, year) : Parameters.Predictor(age, year);
        return Parameters.Link.Predictor(rate) - fitted - OffsetAt(age, year);
    }

    // These three catch a damaged file, or a Lee-Carter model whose lists were replaced.
    private bool HasEveryAge()
    {
        var ages = Parameters.Ages;
        IReadOnlyList<double>?[] byAge =
        [
            Parameters.AgeLevel,
            .. Parameters.PeriodTerms.Select(term => term.AgeResponse),
            Parameters.CohortTerm?.AgeResponse,
            JumpOffShifts,
        ];
        var bandsMatch =
            Parameters.Bands is not { } bands || (bands.Ages == ages && bands.Count > 1 && Cohorts is null);
        return bandsMatch
            && ages.Count > 1
            && ages.First <= LastAge
            && byAge.All(list => list is null || list.Count == ages.Count);
    }

    private bool HasEveryYear()
    {
        var years = Parameters.Years;
        return Walk.Drift.Count == Parameters.PeriodTerms.Count
            && (Walk.Processes is null || Walk.Processes.Count == Walk.Drift.Count)
            && Parameters.PeriodTerms.All(term => term.FirstYear == years.First && term.LastYear == years.Last);
    }

    private bool HasEveryCohort()
    {
        var term = Parameters.CohortTerm;
        if (term is null || Cohorts is null)
        {
            return term is null && Cohorts is null;
        }

        var order = Cohorts.Order;
        var youngestBorn = Parameters.Years.Last - Parameters.Ages.First;
        return Cohorts.IsWhole
            && term.Index.Count >= order.Lags + order.Differences
            && youngestBorn - term.LastYear is >= 0 and <= RunOptions.YearLimit;
    }
}
