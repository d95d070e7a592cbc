using System.CommandLine;
using Supa.Data;
using Supa.Economy;

namespace Supa.Cli;

internal sealed class FitEconomyCommand : ICommand
{
    public string Group => "fit";

    public Command Define(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A table of June years, laid out like data/samples/economic-history.csv." };
        var years = new Option<string?>("--years") { Description = "The years to fit, such as 1997-2013. By default, all that follow the file's first two, which supply lags." };
        var save = new Option<string?>("--save") { Description = "Save the calibration to this file, for notebooks and scenario files." };
        var command = new Command("economy", "Calibrate the SUPA economy.") { file, years, save, terminal.FormatOption };
        command.SetAction(arguments =>
        {
            var history = EconomicHistories.Read(arguments.GetRequiredValue(file));
            var window = arguments.GetValue(years) is { } text ? Years.Parse(text) : Years.From(Math.Min(history.Years.First + 2, history.Years.Last), history.Years.Last);
            var model = SupaModel.Calibrate(history, window, Calibrations.Supa);
            if (arguments.GetValue(save) is { } path)
            {
                model.Save(path);
                terminal.Tell($"Saved {path}");
            }

            var json = new
            {
                Years = window,
                Parameters = model.Fit.Equations.SelectMany(equation => equation.Parameters).ToDictionary(),
                Equations = model.Fit.Equations.ToDictionary(
                    equation => equation.Symbol, equation => new { equation.Name, equation.Years, equation.Estimator, equation.ResidualDeviation, equation.RSquared, equation.Residuals }),
                model.Fit.Sources,
                model.Warnings,
            };
            terminal.Print(arguments, json, model, model.Fit.GoodnessOfFit());
        });
        return command;
    }
}
