using System.CommandLine;
using Supa.Data;
using Supa.Mortality;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class FitMortalityCommand : ICommand
{
    private readonly Option<string> deaths = new("--deaths") { Description = "Deaths by single age and year: a Human Mortality Database file, or a long or wide table.", Required = true };
    private readonly Option<string?> exposures = new("--exposures") { Description = "Central exposures, laid out likewise. By default, the Exposure column of the deaths file." };
    private readonly Option<Sex?> sex = Choice<Sex>("--sex", "Whose figures to fit.", required: true);
    private readonly Option<string?> ages = new("--ages") { Description = "The ages to fit, such as 55-89. By default, all." };
    private readonly Option<string?> years = new("--years") { Description = "The years to fit, such as 1954-2008. By default, all." };
    private readonly Option<string> model = new("--model") { Description = "m1 to m8, or plat.", DefaultValueFactory = _ => "m1" };
    private readonly Option<int> clip = new("--clip") { Description = "Give no weight to this many of the oldest cohorts, and as many of the youngest." };
    private readonly Option<Likelihood?> likelihood = Choice<Likelihood>("--likelihood", "By default, poisson.");
    private readonly Option<Link?> link = Choice<Link>("--link", "By default, logit for m5 to m8 and log for the rest.");
    private readonly Option<int?> starts = new("--starts") { Description = "For m1 and m2: how many starting points to try." };
    private readonly Option<int?> iterations = new("--iterations") { Description = "The most iterations from each start." };
    private readonly Option<int?> bootstrap = new("--bootstrap") { Description = "Refit this many resampled surfaces, for parameter uncertainty." };
    private readonly Option<Resampling?> resampling = Choice<Resampling>("--resampling", "How the bootstrap resamples.");
    private readonly Option<int> seed = new("--seed") { Description = "The bootstrap's random seed.", DefaultValueFactory = _ => 1 };
    private readonly Option<string?> save = new("--save") { Description = "Save the forecast to this file, for notebooks and scenario files." };
    private readonly Option<JumpOff?> jumpOff = Choice<JumpOff>("--jump-off", "The rates from which the saved forecast sets out.");
    private readonly Option<bool> driftUncertainty = new("--drift-uncertainty") { Description = "Let each path of the saved forecast draw its own drift." };
    private readonly Option<bool> fillYounger = new("--fill-younger") { Description = "Below the ages fitted, give the saved forecast the bundled Australian Lee-Carter rates." };

    private readonly CalibrationPage page = new();

    public string Group => "fit";

    public Command Define(Terminal terminal)
    {
        var command = new Command("mortality", "Fit a mortality model: M1 to M8, or Plat.")
        {
            deaths, exposures, sex, ages, years, model, clip, likelihood, link, starts, iterations, bootstrap, resampling, seed, save, jumpOff, driftUncertainty, fillYounger, page.Option, terminal.FormatOption,
        };
        command.SetAction((arguments, cancellation) => Task.Run(() => Run(arguments, terminal, cancellation), cancellation));
        return command;
    }

    // The library's own parser would take a number for any choice.
    private static Option<T?> Choice<T>(string name, string description, bool required = false)
        where T : struct, Enum => new(name)
        {
            Description = description,
            Required = required,
            HelpName = string.Join('|', Enum.GetNames<T>()).ToLowerInvariant(),
            CustomParser = result =>
            {
                if (Enum.GetNames<T>().Contains(result.Tokens[0].Value, StringComparer.OrdinalIgnoreCase))
                {
                    return Enum.Parse<T>(result.Tokens[0].Value, ignoreCase: true);
                }

                result.AddError($"{name} is '{result.Tokens[0].Value}'. Use one of: {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}.");
                return null;
            },
        };

    private static void RequireBeside(ParseResult arguments, Option needed, params Option[] dependants)
    {
        bool Given(Option option) => arguments.GetResult(option) is { Implicit: false };
        Guard.Require(Given(needed) || !dependants.Any(Given), $"{dependants.FirstOrDefault(Given)?.Name} has no effect without {needed.Name}. Add {needed.Name}, or leave it out.");
    }

    private void Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        RequireBeside(arguments, save, jumpOff, driftUncertainty, fillYounger);
        RequireBeside(arguments, bootstrap, resampling, seed);
        var specification = Specification(arguments);
        var all = MortalitySurfaces.Read(arguments.GetRequiredValue(deaths), arguments.GetValue(exposures) ?? arguments.GetRequiredValue(deaths), arguments.GetValue(sex)!.Value);
        var fit = specification.Fit(all.Slice(arguments.GetValue(ages) is { } someAges ? Ages.Parse(someAges) : all.Ages, arguments.GetValue(years) is { } someYears ? Years.Parse(someYears) : all.Years));
        var refits = arguments.GetValue(bootstrap) is { } count
            ? ParameterBootstrap.Run(fit, new RunOptions(count, arguments.GetValue(seed)) { Progress = terminal.Progress("Refitting"), Cancellation = cancellation }, arguments.GetValue(resampling) ?? default)
            : null;
        if (arguments.GetValue(save) is { } path)
        {
            var options = new ForecastOptions { JumpOff = arguments.GetValue(jumpOff) ?? default, DriftUncertainty = arguments.GetValue(driftUncertainty) };
            IMortalityForecast forecast = refits is null ? fit.Forecast(options) : refits.Forecast(options);
            (arguments.GetValue(fillYounger) && fit.Surface.Ages.First > 0 ? forecast.WithYoungerAges(Calibrations.LeeCarter(arguments.GetValue(sex)!.Value)) : forecast).Save(path);
            forecast.Warnings.Except(refits?.Warnings ?? fit.Warnings).ToList().ForEach(warning => terminal.Tell($"warning: {warning}"));
            terminal.Tell($"Saved {path}");
        }

        page.Write(arguments, terminal, () => Review.CalibrationReport.Of(fit));
        var json = new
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
            Starts = fit.Starts.Select(start => new { start.Deviance, start.Converged, start.Iterations }),
            fit.Parameters,
            Bootstrap = refits?.Refits.Select(refit => new { refit.Deviance, refit.Converged, refit.Iterations }),
            fit.Surface.Sources,
            Warnings = refits?.Warnings ?? fit.Warnings,
        };
        terminal.Print(arguments, json, refits is null ? [fit] : new ITabular[] { fit, refits });
    }

    private MortalityModel Specification(ParseResult arguments)
    {
        var preset = MortalityModel.Named(arguments.GetRequiredValue(model));
        if (arguments.GetValue(starts) is { } count)
        {
            preset = preset is AgePeriodCohortModel { HasFreeResponse: true } bilinear
                ? bilinear with { Starts = count }
                : throw Guard.Error($"{preset.Name} has one peak, so --starts has no effect. Leave it out.");
        }

        return preset with
        {
            ClippedCohorts = arguments.GetValue(clip),
            Likelihood = arguments.GetValue(likelihood) ?? preset.Likelihood,
            Link = arguments.GetValue(link) ?? preset.Link,
            IterationLimit = arguments.GetValue(iterations) ?? preset.IterationLimit,
        };
    }
}
