using System.CommandLine;
using Supa.Data;
using Supa.Mortality;
using Supa.Review;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Cli;

/// <summary>M1 to M8, and Plat.</summary>
internal sealed class SurfaceFamily(MortalityOptions shared) : IMortalityFamily
{
    private readonly Option<int> clip = new("--clip")
    {
        Description = "Give no weight to this many of the oldest cohorts, and as many of the youngest.",
    };

    private readonly Option<Likelihood?> likelihood = TypedOptions.Choice<Likelihood>(
        "--likelihood",
        "By default, poisson."
    );

    private readonly Option<Link?> link = TypedOptions.Choice<Link>(
        "--link",
        "By default, logit for m5 to m8 and log for the rest."
    );

    private readonly Option<string?> offset = new("--offset")
    {
        Description = "Saved mortality, such as a population's, against which the data are measured and forecast.",
    };

    private readonly Option<bool> huntVillegas = new("--hunt-villegas")
    {
        Description = "For m2: allow no linear trend in the cohort effects, which steadies the fit.",
    };

    private readonly Option<int?> starts = new("--starts")
    {
        Description = "For m1 and m2: how many starting points to try.",
    };

    private readonly Option<int?> iterations = new("--iterations")
    {
        Description = "The most iterations from each start.",
    };

    private readonly Option<int?> bootstrap = new("--bootstrap")
    {
        Description = "Refit this many resampled surfaces, for parameter uncertainty.",
    };

    private readonly Option<Resampling?> resampling = TypedOptions.Choice<Resampling>(
        "--resampling",
        "How the bootstrap resamples."
    );

    public IEnumerable<string> Names => MortalityModel.Presets.Select(model => model.Name.ToLowerInvariant());

    public IEnumerable<Option> Options =>
        [
            shared.ExcludeYears,
            clip,
            likelihood,
            link,
            offset,
            huntVillegas,
            starts,
            iterations,
            bootstrap,
            resampling,
            shared.Seed,
            .. TimeSeriesOptions,
            shared.Outputs.Save,
            .. SavingOptions,
            shared.Outputs.Report,
        ];

    private Option[] TimeSeriesOptions => [.. shared.Forecast.ForPeriods, .. shared.Forecast.ForCohorts];

    private Option[] SavingOptions =>
        [
            shared.Forecast.JumpOff,
            shared.Forecast.DriftUncertainty,
            shared.Forecast.CohortLeastSquares,
            shared.FillYounger,
        ];

    public void Run(string name, ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        arguments.RequireBeside(shared.Outputs.Save, SavingOptions);
        arguments.RequireBeside(bootstrap, resampling, shared.Seed);

        var specification = Specification(name, arguments);
        var options = shared.Forecast.Read(arguments);
        var surface = shared.Data.Surface(arguments);
        var fit = (specification with { Weights = shared.Weights(surface, arguments) }).Fit(surface);

        // Someone who chooses a time series is shown it.
        var shown = TimeSeriesOptions.Any(option => MortalityOptions.IsGiven(arguments, option))
            ? fit.Forecast(options)
            : null;
        var refits = Bootstrap(fit, arguments, terminal, cancellation);

        shared.Outputs.Write(arguments, terminal, Save, () => CalibrationReport.Of(fit));
        ITabular?[] results = [fit, refits, shown];
        terminal.Print(arguments, Json(fit, refits, shown), [.. results.OfType<ITabular>()]);

        void Save(string path)
        {
            IMortalityForecast forecast = refits is null ? fit.Forecast(options) : refits.Forecast(options);
            shared.Save(forecast, path, arguments);
            terminal.Warn(forecast.Warnings.Except(refits?.Warnings ?? fit.Warnings).Except(shown?.Warnings ?? []));
        }
    }

    private static object Json(MortalityFit fit, ParameterBootstrap? refits, MortalityForecast? forecast) =>
        new
        {
            Model = fit.Model.Name,
            fit.Model.Equation,
            fit.Model.Restrictions,
            fit.Model.Likelihood,
            fit.Model.ClippedCohorts,
            Population = fit.Surface.Name,
            fit.Surface.Ages,
            fit.Surface.Years,
            fit.Observations,
            fit.LogLikelihood,
            fit.Deviance,
            fit.ParameterCount,
            fit.Aic,
            fit.Bic,
            fit.Converged,
            fit.Iterations,
            Starts = fit.Starts.Select(Json),
            fit.Parameters,
            Bootstrap = refits?.Refits.Select(Json),
            Forecast = forecast is null ? null : MortalityForecastOptions.Json(forecast),
            fit.Sources,
            Warnings = refits?.Warnings ?? fit.Warnings,
        };

    private static object Json(MortalityEstimate estimate) =>
        new
        {
            estimate.Deviance,
            estimate.Converged,
            estimate.Iterations,
        };

    private ParameterBootstrap? Bootstrap(
        MortalityFit fit,
        ParseResult arguments,
        Terminal terminal,
        CancellationToken cancellation
    )
    {
        if (arguments.GetValue(bootstrap) is not { } refits)
        {
            return null;
        }

        var options = new RunOptions(refits, arguments.GetValue(shared.Seed))
        {
            Progress = terminal.Progress("Refitting"),
            Cancellation = cancellation,
        };
        return ParameterBootstrap.Run(fit, options, arguments.GetValue(resampling) ?? default);
    }

    private MortalityModel Specification(string name, ParseResult arguments)
    {
        var preset = MortalityModel.Named(name);
        void RefuseUnless(bool applies, string reason, params Option[] options)
        {
            if (!applies && Array.Find(options, option => MortalityOptions.IsGiven(arguments, option)) is { } idle)
            {
                throw Guard.Error($"{preset.Name} {reason}, so {idle.Name} has no effect. Leave it out.");
            }
        }

        RefuseUnless(preset is AgePeriodCohortModel { HasFreeResponse: true }, "has one peak", starts);
        RefuseUnless(preset is AgePeriodCohortModel, "has no period index", shared.Forecast.ForPeriods);
        RefuseUnless(
            preset is AgePeriodCohortModel { CohortTerm: not null },
            "has no cohort effects",
            shared.Forecast.ForCohorts
        );
        RefuseUnless(preset == MortalityModel.M2, "is not M2", huntVillegas);

        preset = arguments.GetValue(huntVillegas) ? MortalityModel.M2HuntVillegas : preset;
        if (preset is AgePeriodCohortModel bilinear && arguments.GetValue(starts) is { } count)
        {
            preset = bilinear with { Starts = count };
        }

        return preset with
        {
            ClippedCohorts = arguments.GetValue(clip),
            Likelihood = arguments.GetValue(likelihood) ?? preset.Likelihood,
            Link = arguments.GetValue(link) ?? preset.Link,
            Offset = arguments.GetValue(offset) is { } path ? Calibrations.LoadMortality(path) : null,
            IterationLimit = arguments.GetValue(iterations) ?? preset.IterationLimit,
        };
    }
}
