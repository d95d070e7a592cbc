using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Supa.Data;
using Supa.Economy;
using Supa.Review;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class FitEconomyCommand : ICommand
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description =
            "A table of June years, laid out like data/samples/economic-history.csv. The random walk and IAA92 also "
            + "take a yearly asset history, and regime switching takes only a quarterly one: see docs/insurers.md.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> isPublic = new("--public")
    {
        Description = "In place of FILE, build the public history from the data folder.",
    };

    private readonly Option<Years?> years = TypedOptions.Years(
        "--years",
        "The years to fit, such as 1997-2013. By default, all that follow the file's first two, which supply lags; "
            + "or all of an asset history that its lags allow."
    );

    private readonly Option<string> model = new("--model")
    {
        Description = "The model.",
        DefaultValueFactory = _ => "supa",
    };

    private readonly Option<int?> starts = new("--starts")
    {
        Description = "For regime switching, the number of starts of the search, from 4 to 256. By default, 40.",
    };

    private readonly FitOutputs outputs = new("Save the calibration to this file, for notebooks and scenario files.");

    public string Group => "fit";

    public Command Define(Terminal terminal)
    {
        model.AcceptOnlyFromAmong("supa", "butt-deng", "random-walk", "iaa92", "regime-switching");
        var command = new Command("economy", "Calibrate any of the five economies.")
        {
            file,
            isPublic,
            years,
            model,
            starts,
            outputs.Save,
            outputs.Report,
            terminal.FormatOption,
        };
        command.SetAction(arguments => Run(arguments, terminal));
        return command;
    }

    private static Calibrated Cascade(EconomyInput input)
    {
        var (history, window) = input.Economic();
        var fitted = SupaModel.Calibrate(history, window, Calibrations.Supa);
        return new(fitted.Fit, fitted.Save, () => CalibrationReport.Of(fitted, history));
    }

    private static Calibrated ButtDeng(EconomyInput input)
    {
        var (history, window) = input.Economic();
        var fitted = ButtDengModel.Calibrate(history, window);
        return new(fitted.Fit!, fitted.Save, () => CalibrationReport.Of(fitted, history));
    }

    private static Calibrated RandomWalk(EconomyInput input)
    {
        var (history, window) = input.Yearly(lags: 0);
        var fitted = RandomWalkModel.Calibrate(history, window);
        return new(fitted.Fit!, fitted.Save, () => CalibrationReport.Of(fitted, history)) { AssetModel = fitted };
    }

    private static Calibrated Iaa92(EconomyInput input)
    {
        var (history, window) = input.Yearly(lags: 1);
        var fitted = Iaa92Model.Calibrate(history, window);
        return new(fitted.Fit!, fitted.Save, () => CalibrationReport.Of(fitted, history)) { AssetModel = fitted };
    }

    private static Calibrated RegimeSwitching(EconomyInput input, int starts)
    {
        var search = RegimeFit.Of(input.Quarterly(), starts);
        var fitted = search.Model;
        return new(fitted.Fit!, fitted.Save, () => CalibrationReport.Of(search))
        {
            AssetModel = fitted,
            Evidence = search.Evidence,
        };
    }

    private static JsonObject JsonOf(string name, Calibrated calibrated)
    {
        var fit = calibrated.Fit;
        var json = ObjectOf(
            new
            {
                Model = name,
                Years = fit.Window,
                Parameters = fit.Parameters.ToDictionary(),
                Equations = fit.Equations.ToDictionary(equation => equation.Symbol, JsonOf),
                fit.Sources,
                calibrated.Warnings,
            }
        );
        if (calibrated.AssetModel is { } economy)
        {
            json["supplies"] = new JsonArray([.. economy.Supplies.Select(series => (JsonNode)series.Key())]);

            // The other two are fitted in closed form.
            json["converged"] = calibrated.Evidence?.Converged ?? true;
        }

        if (calibrated.Evidence is { } evidence)
        {
            json["log_likelihood"] = evidence.LogLikelihood;
            json["evidence"] = ObjectOf(evidence);
        }

        return json;
    }

    private static object JsonOf(EquationFit equation) =>
        new
        {
            equation.Name,
            equation.Years,
            equation.Estimator,
            equation.ResidualDeviation,
            equation.RSquared,
            equation.Residuals,
        };

    private static JsonObject ObjectOf(object value) => JsonSerializer.SerializeToNode(value, Json.Options)!.AsObject();

    private void Run(ParseResult arguments, Terminal terminal)
    {
        var name = arguments.GetRequiredValue(model);
        var path = arguments.GetValue(file);
        var startCount = arguments.GetValue(starts);
        Guard.Require(
            path is null == arguments.GetValue(isPublic),
            $"Give either a FILE of observations or --public. data/samples/economic-history.csv shows the layout."
        );
        Guard.Require(
            startCount is null || name == "regime-switching",
            $"--starts is used only by --model regime-switching. Remove it, or change the model."
        );

        var input = new EconomyInput(path, terminal.Data, arguments.GetValue(years));
        var calibrated = name switch
        {
            "butt-deng" => ButtDeng(input),
            "random-walk" => RandomWalk(input),
            "iaa92" => Iaa92(input),
            "regime-switching" => RegimeSwitching(input, startCount ?? RegimeFit.DefaultStarts),
            _ => Cascade(input),
        };

        outputs.Write(arguments, terminal, calibrated.Save, calibrated.Report);
        terminal.Print(arguments, JsonOf(name, calibrated), calibrated.Tables);
    }

    private sealed record Calibrated(EconomyFit Fit, Action<string> Save, Func<CalibrationReport> Report)
    {
        /// <summary>The model, if it is one of the three whose fit does not hold all of its warnings.</summary>
        public IEconomy? AssetModel { get; init; }

        public RegimeEvidence? Evidence { get; init; }

        public IReadOnlyList<string> Warnings => AssetModel?.Warnings ?? Fit.Warnings;

        public ITabular[] Tables =>
            [Fit.ToTable().WithWarnings(Warnings), Fit.GoodnessOfFit(), .. Evidence is null ? [] : new[] { Evidence }];
    }
}
