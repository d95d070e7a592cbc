using Supa.Economy;
using Supa.Numerics;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Review;

/// <summary>
/// A parametric bootstrap of a SUPA calibration: histories as long as its window are simulated from it, with shocks
/// correlated as its residuals are, and each is calibrated afresh. Draws that are non-stationary or cannot be fitted
/// are rejected and counted.
/// </summary>
public sealed class SupaBootstrap : ITabular
{
    private const int DrawLimit = 100_000;

    // Enough to supply the lags and to forget the start at the long-run mean.
    private const int LeadYears = 15;

    private readonly RunOptions options;

    private SupaBootstrap(SupaModel model, RunOptions options)
    {
        Guard.InRange(options.Paths, 2, DrawLimit, "The number of draws");
        Model = model;
        this.options = options;

        var refits = SmallMatrices.OnOneThread(Refits);
        SupaParameters[] fitted = [.. refits.OfType<SupaParameters>()];
        Draws = [.. fitted.Where(parameters => !parameters.NonStationary().Any()).Select(Drawn)];
        Failed = refits.Length - fitted.Length;
        NonStationary = fitted.Length - Draws.Count;
        Guard.Require(
            Draws.Count >= 2,
            $"Only {Draws.Count} of {options.Paths} draws were stationary. "
                + $"The calibration is too near a unit root to bootstrap: try a longer window."
        );
        Record = NewRecord();
    }

    /// <summary>
    /// The accepted economies. Each keeps the original's starting state and shock correlations, and warns that it is a
    /// draw.
    /// </summary>
    public IReadOnlyList<SupaModel> Draws { get; }

    /// <summary>How many draws were rejected as non-stationary.</summary>
    public int NonStationary { get; }

    /// <summary>How many simulated histories could not be fitted.</summary>
    public int Failed { get; }

    /// <summary>How to repeat the bootstrap. Its paths are the draws asked for.</summary>
    public RunRecord Record { get; }

    internal SupaModel Model { get; }

    /// <summary>Runs the bootstrap.</summary>
    /// <exception cref="InputException">
    /// The draws are not from 2 to 100,000, the model is not stationary, or fewer than two draws are accepted.
    /// </exception>
    public static SupaBootstrap Run(SupaModel model, int draws = 500, int seed = 1) =>
        new(Guard.NotNull(model), new(draws, seed));

    /// <summary>
    /// Any result under each accepted economy. Give every one the same seed, so that the spread is the parameters' and
    /// not Monte Carlo noise.
    /// </summary>
    /// <exception cref="InputException">The result is not finite under some economy.</exception>
    public Distribution Of(string name, Func<SupaModel, double> result, string format = Formats.General)
    {
        Guard.NotNull(result);
        return new(name, SharedScenarios.During(() => Draws.Select(result).ToArray()), format)
        {
            Origin = new(NewRecord(new Setting("Result", result)), Model.Warnings),
        };
    }

    /// <summary>Each parameter's bootstrap interval.</summary>
    public Table ToTable() => ReviewTables.Of(this);

    private static SupaParameters? Refit(EconomicYear[] observations, Years window)
    {
        try
        {
            return SupaModel.Calibrate(new(observations), window).Parameters;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The parameters fitted to each simulated history, or null where none could be.</summary>
    private SupaParameters?[] Refits()
    {
        var window = Model.Fit.Window;
        var source = Model with { StartingState = Model.LongRunState, CorrelatedShocks = true };
        var simulated = Years.From(window.First - LeadYears, window.Last);
        return SimulatedHistories.Select(source, simulated, options, observations => Refit(observations, window));
    }

    private SupaModel Drawn(SupaParameters parameters) =>
        Model with
        {
            Parameters = parameters,
            Draw = new(Model.Parameters, parameters),
        };

    // The histories use the correlations even where the model's own shocks are independent.
    private RunRecord NewRecord(params IEnumerable<Setting> others)
    {
        Setting[] histories = [new("Window", Model.Fit.Window), new("HistoryCorrelation", Model.ResidualCorrelation)];
        return new(options, [.. Model.Settings(), .. histories, .. others], Model.Fit.Sources);
    }
}
