using System.CommandLine;
using Supa.Data;
using Supa.Economy;
using Supa.Review;

namespace Supa.Cli;

internal sealed class FitEconomyCommand : ICommand
{
    private const int YearsOfLags = 2;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A table of June years, laid out like data/samples/economic-history.csv.",
    };
    private readonly Option<Years?> years = TypedOptions.Years(
        "--years",
        "The years to fit, such as 1997-2013. By default, all that follow the file's first two, which supply lags."
    );
    private readonly Option<string> model = new("--model")
    {
        Description = "The model.",
        DefaultValueFactory = _ => "supa",
    };
    private readonly FitOutputs outputs = new("Save the calibration to this file, for notebooks and scenario files.");

    public string Group => "fit";

    public Command Define(Terminal terminal)
    {
        model.AcceptOnlyFromAmong("supa", "butt-deng");
        var command = new Command("economy", "Calibrate the SUPA or Butt-Deng economy.")
        {
            file,
            years,
            model,
            outputs.Save,
            outputs.Report,
            terminal.FormatOption,
        };
        command.SetAction(arguments => Run(arguments, terminal));
        return command;
    }

    private static Years AfterLags(Years all) => Years.From(Math.Min(all.First + YearsOfLags, all.Last), all.Last);

    private static Calibrated Calibrate(string name, EconomicHistory history, Years window)
    {
        if (name == "butt-deng")
        {
            var buttDeng = ButtDengModel.Calibrate(history, window);
            return new(buttDeng.Fit!, buttDeng.Save, () => CalibrationReport.Of(buttDeng, history));
        }

        var supa = SupaModel.Calibrate(history, window, Calibrations.Supa);
        return new(supa.Fit, supa.Save, () => CalibrationReport.Of(supa, history));
    }

    private static object Json(string name, Years window, EconomyFit fit) =>
        new
        {
            Model = name,
            Years = window,
            Parameters = fit.Equations.SelectMany(equation => equation.Parameters).ToDictionary(),
            Equations = fit.Equations.ToDictionary(equation => equation.Symbol, Json),
            fit.Sources,
            fit.Warnings,
        };

    private static object Json(EquationFit equation) =>
        new
        {
            equation.Name,
            equation.Years,
            equation.Estimator,
            equation.ResidualDeviation,
            equation.RSquared,
            equation.Residuals,
        };

    private void Run(ParseResult arguments, Terminal terminal)
    {
        var name = arguments.GetRequiredValue(model);
        var history = EconomicHistories.Read(arguments.GetRequiredValue(file));
        var window = arguments.GetValue(years) ?? AfterLags(history.Years);

        var (fit, save, report) = Calibrate(name, history, window);

        outputs.Write(arguments, terminal, save, report);
        terminal.Print(arguments, Json(name, window, fit), fit, fit.GoodnessOfFit());
    }

    private sealed record Calibrated(EconomyFit Fit, Action<string> Save, Func<CalibrationReport> Report);
}
