using System.CommandLine;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Cli;

/// <summary>Every model, back-tested over rolling windows and combined.</summary>
internal sealed class CombinedFamily(MortalityOptions shared) : IMortalityFamily
{
    private static readonly RollingOptions Usual = new();

    private readonly Option<int?> window = new("--window")
    {
        Description = "For all: the number of years in each fit. By default, half of them.",
    };

    private readonly Option<bool> expanding = new("--expanding")
    {
        Description = "For all: begin every fit in the first year.",
    };

    private readonly Option<int> horizon = new("--horizon")
    {
        Description = "For all: the years scored after each fit.",
        DefaultValueFactory = _ => Usual.Horizon,
    };

    private readonly Option<int> step = new("--step")
    {
        Description = "For all: the years between one fit and the next.",
        DefaultValueFactory = _ => Usual.Step,
    };

    private readonly Option<Weighting?> weighting = TypedOptions.Choice<Weighting>(
        "--weighting",
        "For all: which scores set the weights. By default, intervals."
    );

    private readonly Option<int> paths = new("--paths")
    {
        Description = "For all: the paths behind each forecast's intervals.",
        DefaultValueFactory = _ => 1000,
    };

    public IEnumerable<string> Names => ["all"];

    public IEnumerable<Option> Options =>
        [
            window,
            expanding,
            horizon,
            step,
            weighting,
            paths,
            shared.Seed,
            .. shared.Forecast.ForPeriods,
            .. shared.Forecast.ForCohorts,
            shared.Forecast.JumpOff,
            shared.Outputs.Save,
            shared.FillYounger,
        ];

    public void Run(string name, ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        arguments.RequireBeside(shared.Outputs.Save, shared.FillYounger);
        var methods = ForecastMethod.All(shared.Forecast.Read(arguments) with { DriftUncertainty = true });
        var options = new RollingOptions
        {
            Window = arguments.GetValue(window),
            Expanding = arguments.GetValue(expanding),
            Horizon = arguments.GetValue(horizon),
            Step = arguments.GetValue(step),
            Weighting = arguments.GetValue(weighting) ?? default,
        };
        var run = new RunOptions(arguments.GetValue(paths), arguments.GetValue(shared.Seed))
        {
            Progress = terminal.Progress("Back-testing"),
            Cancellation = cancellation,
        };
        var backtest = RollingBacktest.Run(shared.Data.Surface(arguments), methods, options, run);

        shared.SaveIfAsked(Forecast, arguments, terminal);
        terminal.Print(arguments, Json(backtest), backtest, backtest.ByHorizon());

        CombinedMortality Forecast()
        {
            var forecast = backtest.Forecast();
            terminal.Warn(forecast.Warnings.Except(backtest.Warnings));
            return forecast;
        }
    }

    private static object Json(RollingBacktest backtest) =>
        new
        {
            backtest.Population,
            backtest.Windows,
            backtest.Options.Horizon,
            backtest.Options.Level,
            backtest.Record.Paths,
            backtest.Record.Seed,
            Methods = backtest.Scores.Zip(backtest.Weights, Json),
            Combined = Json(backtest.Combined, weight: double.NaN),
            backtest.Record.Sources,
            backtest.Warnings,
        };

    private static object Json(MethodScore score, double weight) =>
        new
        {
            score.Name,
            score.Windows,
            score.Bias,
            score.RootMeanSquareError,
            score.Coverage,
            score.IntervalScore,
            Weight = weight,
        };
}
