using Supa.Economy;
using Supa.Tables;

namespace Supa.Review;

/// <summary>
/// The kit's five economies fitted to the same years, each completed so that it supplies inflation, Australian shares,
/// Australian bonds and cash.
/// </summary>
public sealed class FittedEconomies : ITabular
{
    // Half of a gap closes in a little over three years. It is our judgement, not an estimate.
    private const double LevelReversion = 0.05;

    internal FittedEconomies(
        SupaModel supa,
        ButtDengModel buttDeng,
        RandomWalkModel randomWalk,
        Iaa92Model iaa92,
        RegimeSwitchingModel regimeSwitching
    )
    {
        Supa = supa;
        ButtDeng = buttDeng;
        RandomWalk = randomWalk;
        Iaa92 = iaa92;
        RegimeSwitching = regimeSwitching;

        var meanInflation = randomWalk.Return(Series.PriceInflation).Mean;
        var withInflation = iaa92.WithFixed((Series.PriceInflation, meanInflation));
        All = Frozen.List<IEconomy>([supa, buttDeng, randomWalk, withInflation, regimeSwitching]);
    }

    /// <summary>The years to 30 June that were fitted.</summary>
    public Years Window => Supa.Fit.Window;

    /// <summary>With correlated shocks.</summary>
    public SupaModel Supa { get; }

    /// <summary>It starts from its long-run means, where the others with a memory start from the last year.</summary>
    public ButtDengModel ButtDeng { get; }

    /// <summary>Of inflation, wages and the five asset classes.</summary>
    public RandomWalkModel RandomWalk { get; }

    /// <summary>As fitted, with no inflation. In <see cref="All"/>, inflation is fixed at the window's mean.</summary>
    public Iaa92Model Iaa92 { get; }

    /// <summary>
    /// With the window's mean dividend yield and cash margin, and a pull of 5% a quarter towards its mean inflation and
    /// its last bond yield.
    /// </summary>
    public RegimeSwitchingModel RegimeSwitching { get; }

    /// <summary>The five, ready to project.</summary>
    public IReadOnlyList<IEconomy> All { get; }

    /// <summary>
    /// Fits four economies to a yearly history, and the regime-switching model to the same years' quarters.
    /// </summary>
    /// <exception cref="InputException">One of the five cannot be fitted to the window.</exception>
    public static FittedEconomies Calibrate(EconomicHistory history, QuarterlyHistory quarters, Years window)
    {
        Guard.NotNull(history);
        Guard.NotNull(quarters);
        return Around(RegimeFit.Of(quarters.InJuneYears(window)).Model, history, window);
    }

    /// <summary>The five, with all their warnings.</summary>
    public Table ToTable() => ReviewTables.Of(this);

    /// <summary>Fits the four yearly economies, and completes a regime-switching model for the same window.</summary>
    internal static FittedEconomies Around(RegimeSwitchingModel regimes, EconomicHistory history, Years window) =>
        new(
            SupaModel.Calibrate(history, window) with
            {
                CorrelatedShocks = true,
            },
            ButtDengModel.Calibrate(history, window),
            RandomWalkModel.Calibrate(history, window),
            Iaa92Model.Calibrate(history, window),
            Completed(regimes, history, window)
        );

    private static RegimeSwitchingModel Completed(RegimeSwitchingModel fitted, EconomicHistory history, Years window)
    {
        double Mean(Series series) =>
            window.Select(year => history.Value(series, year)).Where(double.IsFinite).Average();

        // Inflation is pulled towards its start, and a single quarter's is too noisy to stand for a lifetime.
        var start = fitted.StartingState with { Inflation = Mean(Series.PriceInflation) };
        var assumed = Invariant(
            $"RSVAR's dividend yield, cash margin and starting inflation are the means of {window}, "
                + $"and its pull of {LevelReversion:0%} a quarter towards the start is assumed."
        );
        return fitted with
        {
            DividendYield = Mean(Series.DividendYield),
            CashMargin = Mean(Series.ShortRate) - Mean(Series.LongRate),
            LevelReversion = LevelReversion,
            StartingState = start,
            Fit = fitted.Fit! with { Warnings = [.. fitted.Fit.Warnings, assumed], StartingState = start },
        };
    }
}
