using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Review;

/// <summary>
/// A parametric bootstrap of a SUPA calibration: histories as long as its window are simulated from it, with shocks correlated
/// as its residuals are, and each is calibrated afresh. Draws that are non-stationary or cannot be fitted are rejected and counted.
/// </summary>
public sealed class SupaBootstrap : ITabular
{
    private const int DrawLimit = 100_000;

    // Enough to supply the lags and to forget the start at the long-run mean.
    private const int LeadYears = 15;

    private readonly SupaModel model;
    private readonly RunOptions options;

    private SupaBootstrap(SupaModel model, RunOptions options)
    {
        (this.model, this.options) = (model, options);
        Guard.InRange(options.Paths, 2, DrawLimit, "The number of draws");
        var window = model.Fit.Window;
        var source = model with { StartingState = model.LongRunState, CorrelatedShocks = true };
        var fits = SimulatedHistories.Select(source, Years.From(window.First - LeadYears, window.Last), options, observations => Refit(observations, window));
        Draws = [.. fits.OfType<SupaParameters>().Where(parameters => !parameters.NonStationary().Any()).Select(parameters => model with { Parameters = parameters })];
        Failed = fits.Count(parameters => parameters is null);
        NonStationary = fits.Length - Failed - Draws.Count;
        Guard.Require(Draws.Count >= 2, $"Only {Draws.Count} of {options.Paths} draws were stationary. The calibration is too near a unit root to bootstrap: try a longer window.");
    }

    /// <summary>The accepted economies. Each keeps the original's starting state and shock correlations.</summary>
    public IReadOnlyList<SupaModel> Draws { get; }

    /// <summary>How many draws were rejected as non-stationary.</summary>
    public int NonStationary { get; }

    /// <summary>How many simulated histories could not be fitted.</summary>
    public int Failed { get; }

    /// <summary>Runs the bootstrap.</summary>
    public static SupaBootstrap Run(SupaModel model, int draws = 500, int seed = 1) => new(model, new(draws, seed));

    /// <summary>Any result under each accepted economy. Give every one the same seed, so that the spread is the parameters' and not Monte Carlo noise.</summary>
    public Distribution Of(string name, Func<SupaModel, double> result, string format = Formats.General) => Distribution.Of(name, Draws.Select(result), format);

    /// <summary>Each parameter's bootstrap interval.</summary>
    public Table ToTable() => Table
        .Of($"Bootstrap of SUPA, {model.Fit.Window}", typeof(SupaParameters).GetProperties().Select(property =>
            (property.Name, Value: (double)property.GetValue(model.Parameters)!, Draws: Of(property.Name, draw => (double)property.GetValue(draw.Parameters)!))))
        .Column("Parameter", row => row.Name)
        .Column("Estimate", row => row.Value, "0.000")
        .Column("5th percentile", row => row.Draws.Quantile(0.05).Value, "0.000")
        .Column("Median", row => row.Draws.Median.Value, "0.000")
        .Column("95th percentile", row => row.Draws.Quantile(0.95).Value, "0.000")
        .WithNotes(
            Invariant($"{options.Paths:N0} draws, seed {options.Seed}: {Draws.Count:N0} kept, {NonStationary} rejected as non-stationary, and {Failed} that could not be fitted."),
            Invariant($"{Draws.Count(draw => Math.Abs(draw.Parameters.DividendOnLastShock) > 0.999):N0} of those kept have theta_d at its bound of ±1, as is common in short series."),
            "A median can lie away from its estimate for two reasons: least squares is biased in small samples, and the histories are drawn with correlated shocks, which each equation's own fit ignores.")
        .WithWarnings(model.Warnings);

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
}
