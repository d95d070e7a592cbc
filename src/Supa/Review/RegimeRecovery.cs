using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Review;

/// <summary>
/// How well a regime-switching model can be estimated from some number of quarters, found by fitting it to histories
/// simulated from itself. The model's form is then right, so real histories can only do worse.
/// </summary>
public sealed class RegimeRecovery : ITabular
{
    private const int MostHistories = 10_000;

    private RegimeRecovery(RegimeSwitchingModel model, int quarters, RunOptions options)
    {
        Guard.InRange(options.Paths, 1, MostHistories, "The number of histories");
        Guard.InRange(
            quarters,
            RegimeCalibrator.FewestQuarters,
            QuarterlyHistory.MostQuarters,
            "The number of quarters"
        );
        Guard.Require(
            model.Processes.Count(one => one.Process.Volatility == 0) <= (model.HasGdp ? 0 : 2),
            $"A variable has a volatility of 0, so its histories cannot be fitted. Give each one some."
        );
        Quarters = quarters;
        Record = new(options, [.. model.Settings(), new("Quarters", quarters)], model.Fit?.Sources ?? []);

        int[] paths = [.. Enumerable.Range(0, options.Paths)];
        var attempts = Workers.Map(paths, path => TryFit(model.HistoryOnPath(quarters, options, path)));
        var found = attempts.OfType<RegimeFit>().ToArray();
        var fits = Array.ConvertAll(found, fit => fit.Model.Fit!);
        Warnings = [.. model.Warnings, .. Unconverged(found)];
        Refused = options.Paths - fits.Length;
        Guard.Require(
            fits.Length > 0,
            $"None of the {options.Paths} histories of {quarters} quarters showed two regimes. Simulate more quarters."
        );

        // A fit calls the regime with the smaller shocks calm, whatever the model calls it.
        double Spread(Regime regime) => new RegimeDensity(RegimeDensity.ParametersOf(regime), model.HasGdp).Spread;
        var calmerFirst = new[] { model.Calm, model.Turbulent }.OrderBy(Spread);
        Parameters = Frozen.List(calmerFirst.SelectMany((regime, index) => Recovered(regime, number: index + 1)));

        IEnumerable<RecoveredParameter> Recovered(Regime regime, int number)
        {
            var truth = RegimeDensity.ParametersOf(regime);
            return RegimeParameter
                .Estimated(model.HasGdp)
                .Select(place => Summarise(RegimeParameter.All[place].SymbolIn(number), truth[place], fits));
        }
    }

    /// <summary>The length of each history.</summary>
    public int Quarters { get; }

    /// <summary>How many histories did not show two regimes. They are left out of <see cref="Parameters"/>.</summary>
    public int Refused { get; }

    /// <summary>The parameters of the regime with the smaller shocks, and then the other's.</summary>
    public IReadOnlyList<RecoveredParameter> Parameters { get; }

    /// <summary>How to repeat it. Its paths are the histories.</summary>
    public RunRecord Record { get; }

    internal IReadOnlyList<string> Warnings { get; }

    /// <summary>Fits each history as <see cref="RegimeSwitchingModel.Calibrate"/> does.</summary>
    /// <exception cref="InputException">
    /// There are not 60 to 20,000 quarters and 1 to 10,000 histories, or none can be fitted.
    /// </exception>
    public static RegimeRecovery Run(RegimeSwitchingModel model, int quarters, int histories = 200, int seed = 1) =>
        new(Guard.NotNull(model), quarters, new(histories, seed));

    /// <summary>Each parameter's true value, the range of its estimates, and how often its interval held it.</summary>
    public Table ToTable() => ReviewTables.Of(this);

    private static RegimeFit? TryFit(QuarterlyHistory history)
    {
        try
        {
            return RegimeFit.Of(history, RegimeStarts.Usual);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static string[] Unconverged(RegimeFit[] fits)
    {
        var count = fits.Count(fit => !fit.Evidence.Converged);
        return count > 0
            ? [Invariant($"{count} of the {fits.Length} fits did not converge, and count as they stood.")]
            : [];
    }

    private static RecoveredParameter Summarise(string symbol, double truth, EconomyFit[] fits) =>
        new(symbol, truth, Array.ConvertAll(fits, fit => fit.Parameter(symbol)));
}
