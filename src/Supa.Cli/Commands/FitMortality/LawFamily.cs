using System.CommandLine;
using Supa.Mortality;
using Supa.Review;

namespace Supa.Cli;

/// <summary>Gompertz, Makeham and Kannisto.</summary>
internal sealed class LawFamily(MortalityOptions shared) : IMortalityFamily
{
    private static readonly Dictionary<string, LawModel> Laws = new()
    {
        ["gompertz"] = LawModel.Gompertz,
        ["makeham"] = LawModel.Makeham,
        ["kannisto"] = LawModel.Kannisto,
    };

    private readonly Option<int?> closeFrom = new("--close-from")
    {
        Description = "For a law: save the year's crude rates below this age, and the law from there to 110.",
    };

    public IEnumerable<string> Names => Laws.Keys;

    public IEnumerable<Option> Options =>
        [shared.ExcludeYears, shared.Outputs.Save, closeFrom, shared.FillYounger, shared.Outputs.Report];

    public void Run(string name, ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        arguments.RequireBeside(shared.Outputs.Save, closeFrom, shared.FillYounger);
        var surface = shared.Data.Surface(arguments);
        var fit = (Laws[name] with { Weights = shared.Weights(surface, arguments) }).Fit(surface);

        shared.Outputs.Write(
            arguments,
            terminal,
            path => shared.Save(Table(fit, arguments), path, arguments),
            () => LawReport.Of(fit)
        );
        terminal.Print(arguments, Json(fit), fit);
    }

    private static object Json(LawFit fit) =>
        new
        {
            Model = fit.Model.Name,
            fit.Model.Equation,
            Population = fit.Surface.Name,
            fit.Surface.Ages,
            fit.Surface.Years,
            fit.Observations,
            fit.LogLikelihood,
            fit.Deviance,
            ParameterCount = fit.Parameters.Count,
            fit.Aic,
            fit.Bic,
            fit.Converged,
            fit.Iterations,
            fit.Parameters,
            fit.Surface.Sources,
            fit.Warnings,
        };

    private LifeTable Table(LawFit fit, ParseResult arguments)
    {
        if (arguments.GetValue(closeFrom) is not { } age)
        {
            return fit.ToLifeTable();
        }

        var year = MortalityOptions.OnlyYear(fit.Surface, closeFrom.Name);
        Guard.InRange(age, 1, MortalityForecast.LastAge, closeFrom.Name);
        return shared.Data.UpTo(age - 1, arguments).PeriodTable(year).ClosedBy(fit, age);
    }
}
