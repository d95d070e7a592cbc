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
    IReadOnlyList<DataSource> Sources) : IMortality, ITabular
{
    /// <summary>The age at which death within the year is certain.</summary>
    public const int LastAge = 110;

    private const int ClosureAges = 10;

    /// <summary>The method, for the record.</summary>
    public string Estimator { get; init; } = "First singular vectors of the centred log rates";

    /// <inheritdoc/>
    [JsonIgnore]
    public string Name => $"Lee-Carter ({Population}, {Years})";

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<string> Warnings => [.. DataSource.SyntheticWarnings(Sources)];

    /// <summary>Fits by singular value decomposition, as Lee and Carter did, without their second-stage adjustment of k.</summary>
    public static LeeCarter Fit(MortalitySurface surface)
    {
        var (ages, years) = (surface.Ages, surface.Years);
        Guard.Require(ages.Count >= ClosureAges && years.Count >= 5, $"{surface.Name} has {ages.Count} ages and {years.Count} years. Lee-Carter needs at least {ClosureAges} ages and 5 years.");
        var logRates = Matrix<double>.Build.Dense(ages.Count, years.Count, (x, t) => surface.Rate(ages.First + x, years.First + t) is > 0 and var rate
            ? Math.Log(rate)
            : throw Guard.Error($"{surface.Name} has no deaths or no exposure at age {ages.First + x} in {years.First + t}, so that rate has no logarithm. Fit a narrower range of ages."));
        var level = logRates.RowSums() / years.Count;
        var factors = logRates.MapIndexed((x, _, value) => value - level[x]).Svd();
        var scale = factors.U.Column(0).Sum();
        var index = (factors.VT.Row(0) * factors.S[0] * scale).ToArray();
        var walk = Regression.Fit("The period index", [.. index.Skip(1).Zip(index, (later, earlier) => later - earlier)], Regression.Constant(index.Length - 1));
        return new(surface.Name, ages, years, [.. level], [.. factors.U.Column(0) / scale], index, walk.Coefficients[0], walk.ResidualDeviation, surface.Sources);
    }

    /// <summary>The central death rate: as fitted within the window, and on the median trend after it.</summary>
    public double Rate(int age, int year)
    {
        Check(age, year);
        var (level, response) = Terms(age);
        return Math.Exp(level + (response * CentralIndex(year)));
    }

    /// <summary>The life table of those who are <paramref name="age"/> in <paramref name="year"/>, on the median trend.</summary>
    public LifeTable CohortTable(int age, int year) => LifeTable
        .FromDeathProbabilities(Invariant($"{Population}, aged {age} in {year}"), age, Ages.From(age, LastAge).Select(x => x == LastAge ? 1 : 1 - Math.Exp(-Rate(x, year + x - age))))
        .WithWarnings(Warnings);

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year)
    {
        Check(age, year);
        return new Paths(block, this, age, year);
    }

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues(
            Name,
            ("Ages fitted", Ages, Formats.General),
            ("Drift of the period index, a year", Drift, "0.000"),
            ("Volatility of the period index, a year", Volatility, "0.000"))
        .WithNotes($"{Estimator}. Sources: {string.Join("; ", Sources)}.")
        .WithWarnings(Warnings);

    private void Check(int age, int year)
    {
        Guard.Require(AgeLevel.Count == Ages.Count && AgeResponse.Count == Ages.Count && PeriodIndex.Count == Years.Count, $"{Name} does not have one parameter for each of its ages and years. Fit it again.");
        Guard.Require(age >= Ages.First && age <= LastAge, $"{Name} covers ages {Ages.First}-{LastAge}, not {age}. Use an age in that range.");
        Guard.Require(year >= Years.First && year <= Years.Last + RunOptions.YearLimit, $"{Name} does not reach {year}. Use a year from {Years.First} to {Years.Last + RunOptions.YearLimit}.");
    }

    private double CentralIndex(int year) => year <= Years.Last ? PeriodIndex[year - Years.First] : PeriodIndex[^1] + ((year - Years.Last) * Drift.Value);

    private (double Level, double Response) Terms(int age) => age <= Ages.Last
        ? (AgeLevel[age - Ages.First], AgeResponse[age - Ages.First])
        : (AgeLevel[^1] + ((age - Ages.Last) * (AgeLevel[^1] - AgeLevel[^ClosureAges]) / (ClosureAges - 1)), AgeResponse[^1]);

    private sealed class Paths(PathBlock block, LeeCarter model, int age, int year) : MortalityPaths(block)
    {
        private readonly RandomDraws random = block.Random(Stream);
        private readonly PathValues draw = block.NewValues();
        private readonly PathValues walk = block.NewValues();
        private int walkedTo = model.Years.Last;

        [MethodImpl(Simd.Hot)]
        public override void Advance()
        {
            for (; walkedTo < year; walkedTo++)
            {
                random.NextNormal(draw);
                Simd.AddScaled(draw, model.Volatility, walk);
            }

            if (age >= LastAge)
            {
                Hazard.Fill(double.PositiveInfinity);
                return;
            }

            var (level, response) = model.Terms(age++);
            Hazard.Fill(level + (response * model.CentralIndex(year++)));
            Simd.AddScaled(walk, response, Hazard);
            Simd.Exp(Hazard, Hazard);
        }
    }
}
