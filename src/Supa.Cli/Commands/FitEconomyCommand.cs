using System.CommandLine;
using Supa.Data;
using Supa.Economy;
using Supa.Review;

namespace Supa.Cli;

internal sealed class FitEconomyCommand : ICommand
{
    public string Group => "fit";

    public Command Define(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A table of June years, laid out like data/samples/economic-history.csv." };
        var years = new Option<string?>("--years") { Description = "The years to fit, such as 1997-2013. By default, all that follow the file's first two, which supply lags." };
        var save = new Option<string?>("--save") { Description = "Save the calibration to this file, for notebooks and scenario files." };
        var model = new Option<string>("--model") { Description = "The model.", DefaultValueFactory = _ => "supa" }.AcceptOnlyFromAmong("supa", "butt-deng");
        var page = new CalibrationPage();
        var command = new Command("economy", "Calibrate the SUPA or Butt-Deng economy.") { file, years, model, save, page.Option, terminal.FormatOption };
        command.SetAction(arguments =>
        {
            var history = EconomicHistories.Read(arguments.GetRequiredValue(file));
            var window = arguments.GetValue(years) is { } text ? Years.Parse(text) : Years.From(Math.Min(history.Years.First + 2, history.Years.Last), history.Years.Last);
            var (fit, write, report) = Calibrate(arguments.GetRequiredValue(model), history, window);
            if (arguments.GetValue(save) is { } path)
            {
                write(path);
                terminal.Tell($"Saved {path}");
            }

            page.Write(arguments, terminal, report);
            var json = new
            {
                Model = arguments.GetValue(model),
                Years = window,
                Parameters = fit.Equations.SelectMany(equation => equation.Parameters).ToDictionary(),
                Equations = fit.Equations.ToDictionary(
                    equation => equation.Symbol, equation => new { equation.Name, equation.Years, equation.Estimator, equation.ResidualDeviation, equation.RSquared, equation.Residuals }),
                fit.Sources,
                fit.Warnings,
            };
            terminal.Print(arguments, json, fit, fit.GoodnessOfFit());
        });
        return command;
    }

    private static (EconomyFit Fit, Action<string> Save, Func<CalibrationReport> Report) Calibrate(string model, EconomicHistory history, Years window)
    {
        if (model == "butt-deng")
        {
            var buttDeng = ButtDengModel.Calibrate(history, window);
            return (buttDeng.Fit!, buttDeng.Save, () => CalibrationReport.Of(buttDeng, history));
        }

        var supa = SupaModel.Calibrate(history, window, Calibrations.Supa);
        return (supa.Fit, supa.Save, () => CalibrationReport.Of(supa, history));
    }
}
