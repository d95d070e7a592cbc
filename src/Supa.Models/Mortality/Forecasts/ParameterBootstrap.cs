using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>How a parameter bootstrap makes each new set of deaths.</summary>
public enum Resampling
{
    /// <summary>Draws each cell from the model's distribution, with the observed deaths as its mean (Brouhns, Denuit and Van Keilegom, 2005).</summary>
    Semiparametric,

    /// <summary>Resamples the deviance residuals and turns them back into deaths (Koissi, Shapiro and Högnäs, 2006). It keeps any overdispersion.</summary>
    Residual,
}

/// <summary>A model refitted to many resampled surfaces, to measure how uncertain its parameters are.</summary>
public sealed class ParameterBootstrap : ITabular
{
    /// <summary>The most refits in one bootstrap.</summary>
    internal const int RefitLimit = 100_000;

    private readonly RunOptions options;

    private ParameterBootstrap(MortalityFit fit, Resampling resampling, RunOptions options)
    {
        (Fit, Resampling, this.options) = (fit, resampling, options);
        var refits = new MortalityEstimate[Guard.InRange(options.Paths, 2, RefitLimit, "The number of bootstrap refits")];
        options.Validate();
        var sampler = new DeathSampler(fit, resampling);
        var floored = 0L;
        Workers.For(refits.Length, options, () => fit.Model.Refitter(fit), (refit, i) =>
        {
            var (deaths, outOfRange) = sampler.Draw(options.Seed, i);
            refits[i] = refit(fit.Cells.WithDeaths(deaths));
            Interlocked.Add(ref floored, outOfRange);
        });

        Refits = refits;
        string[] failed = Failures > 0 ? [Invariant($"{Failures:N0} of {refits.Length:N0} bootstrap refits of {fit.Name} did not converge and are left out, which may understate the uncertainty.")] : [];
        string[] held = floored > 0 ? [Invariant($"{floored:N0} resampled residuals called for fewer than no deaths, or more than were exposed, and were held at that limit.")] : [];
        Warnings = [.. fit.Warnings, .. failed, .. held];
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

    private IEnumerable<MortalityParameters> Usable => Refits.Where(refit => refit.Converged).Select(refit => refit.Parameters);

    /// <summary>Refits in parallel, each time from the original parameters. The results do not depend on the number of threads.</summary>
    public static ParameterBootstrap Run(MortalityFit fit, int refits = 1000, int seed = 1, Resampling resampling = Resampling.Semiparametric) => Run(fit, new RunOptions(refits, seed), resampling);

    /// <summary>The same, with threads, progress and cancellation. Each of the options' paths is a refit.</summary>
    public static ParameterBootstrap Run(MortalityFit fit, RunOptions options, Resampling resampling = Resampling.Semiparametric) => new(fit, resampling, options);

    /// <summary>Any function of the parameters, over the refits that converged.</summary>
    public Distribution Of(string name, Func<MortalityParameters, double> statistic) => Distribution.Of(name, Usable.Select(statistic));

    /// <summary>A forecast in which every refit that converged has its own time-series models.</summary>
    public BootstrapForecast Forecast(ForecastOptions? options = null)
    {
        var central = Fit.Forecast(options ??= new());
        MortalityForecast[] refits = [.. Usable.Select(parameters => Fit.Forecast(parameters, options))];
        var explosive = refits.Count(refit => refit.Cohorts is { IsStationary: false });
        string[] runaway = explosive > 0 ? [Invariant($"{explosive:N0} bootstrap refits have an explosive autoregression of cohort effects.")] : [];
        return new(central, refits, [.. central.Warnings.Union(Warnings), .. runaway]);
    }

    /// <summary>Each period index's drift and last value, with their bootstrap standard errors.</summary>
    public Table ToTable()
    {
        Estimate Spread(Func<MortalityParameters, double> statistic) => new(statistic(Fit.Parameters), Failures < Refits.Count - 1 ? Of("A parameter", statistic).StandardDeviation.Value : double.NaN);
        return Table.Of($"Parameter bootstrap of {Fit.Name}", Enumerable.Range(0, Fit.Parameters.PeriodTerms.Count))
            .Column("Period index", i => i + 1)
            .Column("Last value", i => Spread(parameters => parameters.PeriodTerms[i].Index[^1]))
            .Column("Mean yearly change", i => Spread(parameters => (parameters.PeriodTerms[i].Index[^1] - parameters.PeriodTerms[i].Index[0]) / (parameters.Years.Count - 1)))
            .WithNotes(Invariant($"{Resampling} resampling, seed {options.Seed}; {Refits.Count - Failures:N0} of {Refits.Count:N0} refits converged. ± is one bootstrap standard error."))
            .WithWarnings(Warnings);
    }
}
