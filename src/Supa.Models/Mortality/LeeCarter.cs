using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// Lee and Carter (1992): ln m(x, t) = a(x) + b(x) k(t), with the b summing to 1 and k a random walk with drift.
/// </summary>
/// <remarks>
/// Above the ages fitted, a(x) keeps the slope of its last ten values and b(x) stays level. Nobody outlives age 110.
/// </remarks>
/// <param name="Population">The population fitted.</param>
/// <param name="Ages">The ages fitted.</param>
/// <param name="Years">The years fitted.</param>
/// <param name="AgeLevel">a(x) at each age fitted.</param>
/// <param name="AgeResponse">b(x) at each age fitted.</param>
/// <param name="PeriodIndex">k(t) in each year fitted.</param>
/// <param name="Drift">The mean yearly change of k.</param>
/// <param name="Volatility">The standard deviation of the yearly change of k.</param>
/// <param name="Sources">The files that the observations came from.</param>
public sealed record LeeCarter(
    string Population,
    Ages Ages,
    Years Years,
    IReadOnlyList<double> AgeLevel,
    IReadOnlyList<double> AgeResponse,
    IReadOnlyList<double> PeriodIndex,
    Estimate Drift,
    double Volatility,
    IReadOnlyList<DataSource> Sources
) : IMortalityForecast, ITabular
{
    internal const int FewestYears = 5;

    // Kept beside the record and not in it, so that a copy made by 'with' never inherits the original's forecast.
    private static readonly ConditionalWeakTable<LeeCarter, MortalityForecast> Trends = [];

    /// <summary>a(x) at each age fitted.</summary>
    public IReadOnlyList<double> AgeLevel
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(AgeLevel);

    /// <summary>b(x) at each age fitted.</summary>
    public IReadOnlyList<double> AgeResponse
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(AgeResponse);

    /// <summary>k(t) in each year fitted.</summary>
    public IReadOnlyList<double> PeriodIndex
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(PeriodIndex);

    /// <summary>The mean yearly change of k.</summary>
    public Estimate Drift { get; init; } = Drift;

    /// <summary>The standard deviation of the yearly change of k.</summary>
    public double Volatility { get; init; } = Volatility;

    /// <summary>The files that the observations came from.</summary>
    public IReadOnlyList<DataSource> Sources
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Sources);

    /// <inheritdoc cref="MortalityParameters.Bands"/>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public AgeBands? Bands { get; init; }

    /// <summary>The method, for the record.</summary>
    public string Estimator { get; init; } = LeeCarterFitter.Decomposition;

    /// <inheritdoc/>
    [JsonIgnore]
    public string Name => $"Lee-Carter ({Population}, {Years})";

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<string> Warnings =>
        [
            .. DataSource.WarningsOf(Sources),
            .. ForecastCautions.OfBands(Name, Bands),
            .. ForecastCautions.OfEnds(Name, Years, [PeriodTerm]),
        ];

    /// <inheritdoc/>
    [JsonIgnore]
    public Ages CoveredAges => Trend.CoveredAges;

    private MortalityTerm PeriodTerm => new(AgeResponse, Years.First, PeriodIndex);

    private MortalityForecast Trend => Trends.GetValue(this, model => model.Forecast());

    /// <summary>
    /// Fits by singular value decomposition, as Lee and Carter did. For the Poisson fit, see
    /// <see cref="MortalityModel.M1"/>.
    /// </summary>
    /// <param name="surface">The data, with deaths in every cell.</param>
    /// <param name="adjustment">What k is then refitted to in each year, if anything.</param>
    /// <exception cref="InputException">
    /// There are under 10 single ages, 3 bands or 5 years, a cell has no deaths, b sums to zero, or no k meets the
    /// adjustment.
    /// </exception>
    public static LeeCarter Fit(MortalitySurface surface, IndexAdjustment adjustment = IndexAdjustment.None) =>
        LeeCarterFitter.Fit(Guard.NotNull(surface), adjustment);

    /// <summary>
    /// The variant of Booth, Maindonald and Smith (2002), whose k is refitted to each year's deaths by age. They also
    /// choose the years to fit: see <see cref="FittingWindow"/>.
    /// </summary>
    /// <inheritdoc cref="Fit" path="/exception"/>
    public static LeeCarter BoothMaindonaldSmith(MortalitySurface surface) => Fit(surface, IndexAdjustment.DeathsByAge);

    /// <summary>
    /// The central death rate, m, a year: as fitted within the window, and on the median trend after it.
    /// </summary>
    /// <inheritdoc cref="MortalityForecast.Rate" path="/exception"/>
    public double Rate(int age, int year) => Trend.Rate(age, year);

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => Trend.DeathProbability(age, year);

    /// <summary>
    /// The life table of those who are <paramref name="age"/> in <paramref name="year"/>, on the median trend.
    /// </summary>
    /// <inheritdoc cref="MortalityForecast.Rate" path="/exception"/>
    public LifeTable CohortTable(int age, int year) => Trend.CohortTable(age, year);

    /// <summary>The model's forecast, with the choices that it does not make by itself.</summary>
    /// <param name="driftUncertainty">
    /// Whether each path draws its own drift from the estimate's sampling distribution.
    /// </param>
    /// <param name="jumpOffFrom">
    /// Data whose rates in the last year fitted replace the fitted ones as the starting point (Lee and Miller, 2001).
    /// </param>
    /// <exception cref="InputException">
    /// The parameters do not match the ages and years, the volatility is negative, or the data lack deaths at some age
    /// in the last year fitted.
    /// </exception>
    public MortalityForecast Forecast(bool driftUncertainty = false, MortalitySurface? jumpOffFrom = null)
    {
        Guard.NotNegative(Volatility, $"The volatility of {Name}");
        var parameters = new MortalityParameters(Link.Log, Ages, Years, AgeLevel, [PeriodTerm], CohortTerm: null)
        {
            Bands = Bands,
        };
        double[] variance = [Volatility * Volatility];
        var walk = new PeriodWalk([Drift.Value], [variance], Changes: Years.Count - 1);
        var forecast = new MortalityForecast(
            Name,
            Estimator,
            parameters,
            walk,
            driftUncertainty,
            cohorts: null,
            jumpOffShifts: null,
            Sources,
            Warnings
        );
        return jumpOffFrom is null ? forecast : forecast.FromObserved(jumpOffFrom);
    }

    /// <summary>The forecast with an ARIMA model or a look-back, which are fitted to k afresh.</summary>
    /// <param name="options">The choices. There are no cohort effects for any to apply to.</param>
    /// <param name="surface">The data, which only an observed jump-off needs.</param>
    /// <exception cref="InputException">
    /// The order or the look-back is out of range or needs more years, or an observed jump-off lacks its data.
    /// </exception>
    public MortalityForecast ForecastWith(ForecastOptions options, MortalitySurface? surface = null)
    {
        Guard.NotNull(options);
        var parameters = Trend.Parameters;
        var walk = PeriodWalk.Fit(parameters, new(Years, hasWeight: _ => true), options);
        var plain = new MortalityForecast(
            Name,
            Estimator,
            parameters,
            walk,
            options.DriftUncertainty,
            cohorts: null,
            jumpOffShifts: null,
            Sources,
            [.. DataSource.WarningsOf(Sources)]
        );
        var forecast = plain.WithWarnings(ForecastCautions.For(plain, model: null, options));
        return options.JumpOff == JumpOff.Observed ? forecast.FromObserved(Guard.NotNull(surface)) : forecast;
    }

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year)
    {
        Guard.NotNull(block);
        return Trend.Start(block, age, year);
    }

    /// <inheritdoc/>
    public Table ToTable() => MortalityFitTables.Of(this);

    /// <summary>
    /// Refuses a model whose parameters do not match its ages and years, as a damaged file's may not.
    /// </summary>
    internal LeeCarter Checked()
    {
        _ = Trend;
        return this;
    }
}
