using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using MathNet.Numerics.LinearAlgebra;
using Supa.Simulation;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// Lee and Carter (1992): ln m(x, t) = a(x) + b(x) k(t), with the b summing to 1 and k a random walk with drift.
/// Above the ages fitted, a(x) keeps the slope of its last ten values and b(x) stays level. Nobody outlives age 110.
/// </summary>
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
    IReadOnlyList<DataSource> Sources) : IMortalityForecast, ITabular
{
    /// <summary>The age at which death within the year is certain.</summary>
    internal const int LastAge = MortalityForecast.LastAge;

    private const int ClosureAges = MortalityForecast.ClosureAges;
    private const string Decomposition = "First singular vectors of the centred log rates";

    // Kept beside the record and not in it, so that a copy made by 'with' never inherits the original's forecast.
    private static readonly ConditionalWeakTable<LeeCarter, MortalityForecast> Trends = [];

    /// <summary>The method, for the record.</summary>
    public string Estimator { get; init; } = Decomposition;

    /// <inheritdoc/>
    [JsonIgnore]
    public string Name => $"Lee-Carter ({Population}, {Years})";

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<string> Warnings => [.. DataSource.SyntheticWarnings(Sources)];

    /// <inheritdoc/>
    [JsonIgnore]
    public Ages CoveredAges => Trend.CoveredAges;

    private MortalityForecast Trend => Trends.GetValue(this, model => model.Walk(driftUncertainty: false));

    /// <summary>Fits by singular value decomposition, as Lee and Carter did. For the Poisson fit, see <see cref="MortalityModel.M1"/>.</summary>
    /// <param name="surface">The data, with deaths in every cell.</param>
    /// <param name="adjustment">What k is then refitted to in each year, if anything.</param>
    public static LeeCarter Fit(MortalitySurface surface, IndexAdjustment adjustment = IndexAdjustment.None)
    {
        var (ages, years) = (surface.Ages, surface.Years);
        Guard.Require(ages.Count >= ClosureAges && years.Count >= 5, $"{surface.Name} has {ages.Count} ages and {years.Count} years. Lee-Carter needs at least {ClosureAges} ages and 5 years.");
        var logRates = Matrix<double>.Build.Dense(ages.Count, years.Count, (x, t) => surface.Rate(ages.First + x, years.First + t) is > 0 and var rate
            ? Math.Log(rate)
            : throw Guard.Error($"{surface.Name} has no deaths or no exposure at age {ages.First + x} in {years.First + t}, so that rate has no logarithm. Fit a narrower range of ages."));
        var level = logRates.RowSums() / years.Count;
        var factors = logRates.MapIndexed((x, _, value) => value - level[x]).Svd();
        var scale = factors.U.Column(0).Sum();
        Guard.Require(Math.Abs(scale) > 1e-9, $"{surface.Name} has rates that rise at some ages as much as they fall at others, so b cannot be scaled to sum to 1. Fit other ages.");
        double[] levels = [.. level], responses = [.. factors.U.Column(0) / scale];
        double[] index = [.. (factors.VT.Row(0) * factors.S[0] * scale).Select((start, t) => adjustment.Apply(surface, years.First + t, levels, responses, start))];
        var walk = Regression.Fit("The period index", [.. index.Skip(1).Zip(index, (later, earlier) => later - earlier)], Regression.Constant(index.Length - 1));
        return new(surface.Name, ages, years, levels, responses, index, walk.Coefficients[0], walk.ResidualDeviation, surface.Sources) { Estimator = Decomposition + adjustment.Description() };
    }

    /// <summary>
    /// The variant of Booth, Maindonald and Smith (2002), whose k is refitted to each year's deaths by age. They also choose the
    /// years to fit: see <see cref="FittingWindow"/>.
    /// </summary>
    public static LeeCarter BoothMaindonaldSmith(MortalitySurface surface) => Fit(surface, IndexAdjustment.DeathsByAge);

    /// <summary>The central death rate: as fitted within the window, and on the median trend after it.</summary>
    public double Rate(int age, int year) => Trend.Rate(age, year);

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => Trend.DeathProbability(age, year);

    /// <summary>The life table of those who are <paramref name="age"/> in <paramref name="year"/>, on the median trend.</summary>
    public LifeTable CohortTable(int age, int year) => Trend.CohortTable(age, year);

    /// <summary>The model's forecast, with the choices that it does not make by itself.</summary>
    /// <param name="driftUncertainty">Whether each path draws its own drift from the estimate's sampling distribution.</param>
    /// <param name="jumpOffFrom">Data whose rates in the last year fitted replace the fitted ones as the starting point (Lee and Miller, 2001).</param>
    public MortalityForecast Forecast(bool driftUncertainty = false, MortalitySurface? jumpOffFrom = null) =>
        jumpOffFrom is null ? Walk(driftUncertainty) : Walk(driftUncertainty).FromObserved(jumpOffFrom);

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) => Trend.Start(block, age, year);

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues(
            Name,
            ("Ages fitted", Ages, Formats.General),
            ("Drift of the period index, a year", Drift, "0.000"),
            ("Volatility of the period index, a year", Volatility, "0.000"))
        .WithNotes($"{Estimator}. Sources: {string.Join("; ", Sources)}.")
        .WithWarnings(Warnings);

    /// <summary>Refuses a model whose parameters do not match its ages and years, as a damaged file's may not.</summary>
    internal LeeCarter Checked()
    {
        _ = Trend;
        return this;
    }

    private MortalityForecast Walk(bool driftUncertainty) => new(
        Name,
        Estimator,
        new(Link.Log, Ages, Years, AgeLevel, [new(AgeResponse, Years.First, PeriodIndex)], null),
        new([Drift.Value], [[Guard.NotNegative(Volatility, $"The volatility of {Name}") * Volatility]], Years.Count - 1),
        driftUncertainty,
        null,
        null,
        Sources,
        Warnings);
}
