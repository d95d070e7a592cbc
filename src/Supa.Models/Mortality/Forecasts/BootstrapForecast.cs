using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// A forecast with parameter uncertainty: each path follows one bootstrap refit, in turn. The central estimate is the
/// original fit's.
/// </summary>
public sealed class BootstrapForecast : IMortalityForecast, ITabular, IHasSettings
{
    internal BootstrapForecast(
        MortalityForecast central,
        IEnumerable<MortalityForecast> refits,
        IEnumerable<string> warnings
    )
    {
        Central = central;
        Refits = Frozen.List(refits);
        Warnings = Frozen.List(warnings);
        Guard.Require(
            Refits.Count > 0,
            $"No bootstrap refit of {central.Name} converged, so there is nothing to forecast from. "
                + $"Use a simpler model."
        );
        Guard.Require(
            Refits.All(HasCentralForm),
            $"The bootstrap refits of {central.Name} are not all of its form. Run the bootstrap again."
        );
    }

    /// <summary>The forecast from the original data.</summary>
    public MortalityForecast Central { get; }

    /// <summary>The forecast from each refit that converged.</summary>
    public IReadOnlyList<MortalityForecast> Refits { get; }

    /// <inheritdoc/>
    public string Name => Invariant($"{Central.Name}, {Refits.Count:N0} bootstrap refits");

    /// <inheritdoc/>
    public IReadOnlyList<DataSource> Sources => Central.Sources;

    /// <inheritdoc/>
    public Ages CoveredAges => Central.CoveredAges;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    IEnumerable<Setting> IHasSettings.Settings => [.. Central.Settings(nameof(Central)), new(nameof(Refits), Refits)];

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => Central.DeathProbability(age, year);

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year)
    {
        Guard.NotNull(block);
        return Central.Start(block, Refits, age, year);
    }

    /// <inheritdoc/>
    public Table ToTable() => MortalityBasisTables.Summary(this);

    private bool HasCentralForm(MortalityForecast refit)
    {
        var own = refit.Parameters;
        var central = Central.Parameters;
        return own.Link == central.Link
            && own.Ages == central.Ages
            && own.Years == central.Years
            && own.PeriodTerms.Count == central.PeriodTerms.Count
            && own.CohortTerm?.LastYear == central.CohortTerm?.LastYear
            && (refit.Walk.Processes is null) == (Central.Walk.Processes is null)
            && refit.DriftUncertainty == Central.DriftUncertainty;
    }
}
