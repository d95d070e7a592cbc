using Supa.Statistics;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// Past shocks to mortality, X = ln(C(x, t) / C(x, t − 1)), where C is the crude death probability over a smoothed one.
/// Each age's shocks are kept in time order, for block resampling. The ages are not kept, so the pool does not give the data away.
/// </summary>
/// <param name="Name">The smoothing model, population and years.</param>
/// <param name="Runs">Unbroken runs of yearly shocks, each at one age.</param>
/// <param name="Sources">The files that the observations came from.</param>
/// <param name="Warnings">What a reader of any result from the pool must be told.</param>
public sealed record ShockPool(string Name, IReadOnlyList<IReadOnlyList<double>> Runs, IReadOnlyList<DataSource> Sources, IReadOnlyList<string> Warnings) : ITabular
{
    /// <summary>The shocks by age and year. Cells of clipped cohorts are included, at a cohort effect of zero.</summary>
    /// <param name="fit">The smoothing model.</param>
    /// <param name="years">The years whose ratios C are used. The first yields no shock.</param>
    public static AgeYearValues Shocks(MortalityFit fit, Years years)
    {
        Guard.Require(years.Count > 1, $"One year, {years.First}, shows no change in mortality. Use at least two.");
        var (crude, smooth) = (fit.Surface.DeathProbabilities(), fit.DeathProbabilities());
        double Ratio(int age, int year) => crude[age, year] > 0 ? crude[age, year] / smooth[age, year] : double.NaN;
        return new("Shock, X", crude.Ages, Years.From(years.First + 1, years.Last), (age, year) => Math.Log(Ratio(age, year) / Ratio(age, year - 1)), fit.Warnings);
    }

    /// <summary>The pool of a fit's <see cref="Shocks"/>.</summary>
    public static ShockPool Of(MortalityFit fit, Years years)
    {
        var shocks = Shocks(fit, years);
        List<List<double>> runs = [];
        var last = (Age: -1, Year: 0);
        foreach (var (age, year, shock) in shocks.Cells)
        {
            if (last != (age, year - 1))
            {
                runs.Add([]);
            }

            runs[^1].Add(shock);
            last = (age, year);
        }

        var lost = (shocks.Ages.Count * shocks.Years.Count) - runs.Sum(run => run.Count);
        string[] gaps = lost > 0 ? [Invariant($"{lost} shocks are left out of the pool, because a cell with no deaths or no exposure has no ratio to its smoothed rate.")] : [];
        return new(
            $"{fit.Model.Name} residuals ({fit.Surface.Name}, ages {shocks.Ages}, {years})", [.. runs.OrderBy(run => run[0])], fit.Surface.Sources, [.. fit.Warnings, .. gaps]);
    }

    /// <summary>The shocks, for tests of normality and independence.</summary>
    public ResidualSeries Series() => ResidualSeries.Pooled("Shock, X", Runs);

    /// <summary>Resamples the pool.</summary>
    /// <param name="blockYears">How many consecutive years of one age are drawn together. The paper's bootstrap has 1.</param>
    /// <param name="recentred">Whether to shift the shocks so that e^X has mean 1.</param>
    public BootstrapShocks Bootstrap(int blockYears = 1, bool recentred = false) => new(this, blockYears, recentred);

    /// <summary>Koller's normal shocks, with the pool's standard deviation.</summary>
    public LognormalShocks Lognormal() => new(Series().StandardDeviation, Warnings);

    /// <inheritdoc/>
    public Table ToTable() => Series().ToTable().WithTitle($"Shocks from {Name}").WithWarnings(Warnings);
}
