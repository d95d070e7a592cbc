using System.CommandLine;
using Supa.Mortality;

namespace Supa.Cli;

/// <summary>Li-Lee and product-ratio. Both sexes are fitted, and one is forecast.</summary>
internal sealed class CoherentFamily(MortalityOptions shared) : IMortalityFamily
{
    private static readonly Sex[] Sexes = [Sex.Female, Sex.Male];

    private static readonly Dictionary<string, CoherentModel> Models = new()
    {
        ["li-lee"] = CoherentModel.LiLee,
        ["product-ratio"] = CoherentModel.ProductRatio,
    };

    private readonly Option<string?> ownArima = new("--own-arima")
    {
        Description = "For li-lee and product-ratio: the time series of each sex's own indexes, as p,0,q or auto.",
    };

    public IEnumerable<string> Names => Models.Keys;

    public IEnumerable<Option> Options =>
        [ownArima, .. shared.Forecast.ForPeriods, shared.Outputs.Save, .. SavingOptions];

    private Option[] SavingOptions => [shared.Forecast.JumpOff, shared.Forecast.DriftUncertainty, shared.FillYounger];

    public void Run(string name, ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        arguments.RequireBeside(shared.Outputs.Save, SavingOptions);
        var chosen = Array.IndexOf(Sexes, shared.Data.Sex(arguments));
        Guard.Require(
            chosen >= 0,
            $"--model {name} fits both sexes, and forecasts one. Use --sex female or --sex male."
        );

        var preset = Models[name];
        var model = preset with
        {
            OwnOrder = MortalityForecastOptions.Order(arguments, ownArima, usualDifferences: 0) ?? preset.OwnOrder,
        };
        var options = shared.Forecast.Read(arguments);
        var fit = model.Fit(Sexes.Select(sex => shared.Data.Surface(arguments, sex)));
        var forecast = fit.Forecast(options)[chosen];

        shared.SaveIfAsked(() => forecast, arguments, terminal);
        terminal.Print(arguments, Json(fit, forecast), fit, forecast);
    }

    private static object Json(CoherentFit fit, MortalityForecast forecast) =>
        new
        {
            Model = fit.Model.Name,
            forecast.Parameters.Ages,
            forecast.Parameters.Years,
            Populations = fit.Populations.Select(Json),
            Forecast = MortalityForecastOptions.Json(forecast),
            fit.Sources,
            forecast.Warnings,
        };

    private static object Json(CoherentPopulation population) =>
        new
        {
            Population = population.Surface.Name,
            population.CommonShare,
            population.Share,
            population.Parameters,
        };
}
