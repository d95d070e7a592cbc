using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A forecast with parameter uncertainty: each path follows one bootstrap refit, in turn. The central estimate is the original fit's.</summary>
public sealed class BootstrapForecast : IMortalityForecast, ITabular
{
    private readonly MortalityForecast[] refits;

    internal BootstrapForecast(MortalityForecast central, IEnumerable<MortalityForecast> refits, IEnumerable<string> warnings)
    {
        (Central, this.refits, Warnings) = (central, [.. refits], [.. warnings]);
        static object Shape(MortalityForecast forecast) => forecast.Parameters is var p ? (p.Link, p.Ages, p.Years, p.PeriodTerms.Count, p.CohortTerm?.LastYear, forecast.DriftUncertainty) : default;
        Guard.Require(this.refits.Length > 0, $"No bootstrap refit of {central.Name} converged, so there is nothing to forecast from. Use a simpler model.");
        Guard.Require(this.refits.All(refit => Shape(refit).Equals(Shape(central))), $"The bootstrap refits of {central.Name} are not all of its form. Run the bootstrap again.");
    }

    /// <summary>The forecast from the original data.</summary>
    public MortalityForecast Central { get; }

    /// <summary>The forecast from each refit that converged.</summary>
    public IReadOnlyList<MortalityForecast> Refits => Array.AsReadOnly(refits);

    /// <inheritdoc/>
    public string Name => Invariant($"{Central.Name}, {refits.Length:N0} bootstrap refits");

    IReadOnlyList<DataSource> IMortality.Sources => Central.Sources;

    /// <inheritdoc/>
    public Ages CoveredAges => Central.CoveredAges;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => Central.DeathProbability(age, year);

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) => new ForecastPaths(block, refits, age, year);

    /// <inheritdoc/>
    public Table ToTable() => this.Describe();
}
