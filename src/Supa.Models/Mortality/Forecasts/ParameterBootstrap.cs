using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A model refitted to many resampled surfaces, to measure how uncertain its parameters are.</summary>
public sealed class ParameterBootstrap : ITabular
{
    /// <summary>The most refits in one bootstrap.</summary>
    internal const int RefitLimit = 100_000;

    private ParameterBootstrap(MortalityFit fit, Resampling resampling, RunOptions options)
    {
        Guard.InRange(options.Paths, 2, RefitLimit, "The number of bootstrap refits");
        options.Validate();
        Fit = fit;
        Resampling = resampling;

        var sampler = new DeathSampler(fit, resampling);
        var refits = new MortalityEstimate[options.Paths];
        var residualsHeld = 0L;
        Workers.For(refits.Length, options, () => fit.Model.Refitter(fit), RefitOne);

        Refits = Frozen.List(refits);
        Warnings = [.. fit.Warnings, .. OwnWarnings(residualsHeld)];
        Record = new(options, [new(nameof(Resampling), resampling), .. fit.Settings], fit.Sources);

        void RefitOne(Func<FitCells, MortalityEstimate> refit, int number)
        {
            var sample = sampler.Draw(options.Seed, number);
            refits[number] = refit(fit.Cells.WithDeaths(sample.Deaths));
            Interlocked.Add(ref residualsHeld, sample.ResidualsHeld);
        }
    }

    /// <summary>The original fit.</summary>
    public MortalityFit Fit { get; }

    /// <summary>How deaths were resampled.</summary>
    public Resampling Resampling { get; }

    /// <summary>Every refit in order, converged or not.</summary>
    public IReadOnlyList<MortalityEstimate> Refits { get; }

    /// <summary>How many refits did not converge.</summary>
    public int Failures => Refits.Count(refit => !refit.Converged);

    /// <summary>The fit's warnings, and any refits left out.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What is needed to repeat the bootstrap. Its paths are the refits.</summary>
    public RunRecord Record { get; }

    private IEnumerable<MortalityParameters> Usable =>
        Refits.Where(refit => refit.Converged).Select(refit => refit.Parameters);

    /// <summary>
    /// Refits in parallel, each time from the original parameters. The results do not depend on the number of threads.
    /// </summary>
    /// <exception cref="InputException">The refits are not from 2 to 100,000.</exception>
    public static ParameterBootstrap Run(
        MortalityFit fit,
        int refits = 1000,
        int seed = 1,
        Resampling resampling = Resampling.Semiparametric
    ) => Run(fit, new RunOptions(refits, seed), resampling);

    /// <summary>The same, with threads, progress and cancellation. Each of the options' paths is a refit.</summary>
    /// <exception cref="InputException">The refits are not from 2 to 100,000.</exception>
    public static ParameterBootstrap Run(
        MortalityFit fit,
        RunOptions options,
        Resampling resampling = Resampling.Semiparametric
    ) => new(Guard.NotNull(fit), resampling, Guard.NotNull(options));

    /// <summary>Any function of the parameters, over the refits that converged.</summary>
    /// <exception cref="InputException">No refit converged, or the function is not finite on one.</exception>
    public Distribution Of(string name, Func<MortalityParameters, double> statistic)
    {
        Guard.NotNull(statistic);
        return new(name, [.. Usable.Select(statistic)]) { Origin = new(Record, Warnings) };
    }

    /// <summary>A forecast in which every refit that converged has its own time-series models.</summary>
    /// <exception cref="InputException">No refit converged, or the fit's own forecast refuses the options.</exception>
    public BootstrapForecast Forecast(ForecastOptions? options = null)
    {
        options ??= new();
        var central = Fit.Forecast(options);
        MortalityForecast[] refits = [.. Usable.Select(parameters => Fit.Forecast(parameters, options))];

        var warnings = central.Warnings.Union(Warnings).ToList();
        var explosive = refits.Count(refit => refit.Cohorts is { IsStationary: false });
        if (explosive > 0)
        {
            warnings.Add(
                Invariant($"{explosive:N0} bootstrap refits have an explosive autoregression of cohort effects.")
            );
        }

        return new(central, refits, warnings);
    }

    /// <summary>Each period index's drift and last value, with their bootstrap standard errors.</summary>
    public Table ToTable() => MortalityFitTables.Of(this);

    /// <summary>A statistic of the original fit, with its standard deviation over the refits that converged.</summary>
    internal Estimate WithError(Func<MortalityParameters, double> statistic)
    {
        var hasSpread = Usable.Count() > 1;
        var error = hasSpread ? Of("A parameter", statistic).StandardDeviation.Value : double.NaN;
        return new(statistic(Fit.Parameters), error);
    }

    private IEnumerable<string> OwnWarnings(long residualsHeld)
    {
        if (Failures > 0)
        {
            yield return Invariant(
                $"{Failures:N0} of {Refits.Count:N0} bootstrap refits of {Fit.Name} did not converge "
                    + $"and are left out, which may understate the uncertainty."
            );
        }

        if (residualsHeld > 0)
        {
            yield return Invariant(
                $"{residualsHeld:N0} resampled residuals called for fewer than no deaths, "
                    + $"or more than were exposed, and were held at that limit."
            );
        }
    }
}
