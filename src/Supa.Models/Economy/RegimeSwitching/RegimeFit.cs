using Supa.Tables;

namespace Supa.Economy;

/// <summary>A regime-switching model at the best of many starts, with how far its history supports it.</summary>
/// <example><code>RegimeFit.Of(AssetHistories.ReadQuarterly("quarters.csv")).Evidence</code></example>
public sealed class RegimeFit : ITabular
{
    internal const int DefaultStarts = 40;

    internal RegimeFit(RegimeSwitchingModel model, RegimeEvidence evidence)
    {
        Model = model;
        Evidence = evidence;
    }

    /// <summary>The fitted model, with its estimates, standard errors and warnings.</summary>
    public RegimeSwitchingModel Model { get; }

    /// <summary>What the search found, and how much of the history each regime rests on.</summary>
    public RegimeEvidence Evidence { get; }

    /// <summary>Maximum likelihood by the Hamilton filter and the EM algorithm.</summary>
    /// <param name="history">At least 60 quarters. If it has no GDP, nor has the model.</param>
    /// <param name="starts">
    /// From 4 to 256. The first four are those of <see cref="RegimeSwitchingModel.Calibrate"/>, and the rest are
    /// random.
    /// </param>
    /// <param name="seed">Chooses the random starts.</param>
    /// <param name="iterationLimit">The most EM steps from each start, from 1 to 100,000.</param>
    /// <exception cref="InputException">
    /// The history is too short, has a constant variable, or does not show two regimes.
    /// </exception>
    public static RegimeFit Of(
        QuarterlyHistory history,
        int starts = DefaultStarts,
        int seed = 1,
        int iterationLimit = 2000
    ) => new RegimeCalibrator(Guard.NotNull(history), iterationLimit).Calibrate(starts, seed);

    /// <summary>The evidence, with the fit's warnings.</summary>
    public Table ToTable() => Evidence.ToTable().WithWarnings(Model.Fit!.Warnings);
}
