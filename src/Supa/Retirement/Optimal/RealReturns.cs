using Supa.Economy;

namespace Supa.Retirement;

/// <summary>
/// Returns after inflation as the solver takes them: a safe asset, and a growth asset whose log return is normal and
/// independent from year to year.
/// </summary>
/// <param name="SafeRate">The effective yearly return of the safe asset, from −0.1 to 0.2.</param>
/// <param name="GrowthLogMean">The mean of the growth asset's log return, from −0.1 to 0.3.</param>
/// <param name="GrowthLogSd">Its standard deviation, from 0 to 0.6.</param>
public sealed record RealReturns(double SafeRate, double GrowthLogMean, double GrowthLogSd)
{
    /// <summary>What a projection holds as the growth asset. By default, the two classes of shares equally.</summary>
    public AssetMix Growth
    {
        get;
        init => field = Guard.NotNull(value);
    } = UsualGrowth;

    /// <summary>What it holds as the safe asset. By default, the two classes of bonds and cash equally.</summary>
    public AssetMix Safe
    {
        get;
        init => field = Guard.NotNull(value);
    } = UsualSafe;

    /// <summary>The warnings of the economy that these were summarised from.</summary>
    internal IReadOnlyList<string> Warnings { get; private init; } = Frozen.List<string>([]);

    internal IReadOnlyList<DataSource> Sources { get; private init; } = Frozen.List<DataSource>([]);

    private static AssetMix UsualGrowth { get; } = AssetMix.Growth(1);

    private static AssetMix UsualSafe { get; } = AssetMix.Growth(0);

    /// <summary>Summarises two mixes' returns in any economy, after their fees and inflation.</summary>
    /// <remarks>
    /// Log returns are pooled over years and paths. The safe mix keeps only its mean. Its risk is lost, as is any
    /// dependence between the mixes or between years.
    /// </remarks>
    /// <param name="economy">Any economy that supplies prices and the mixes' classes.</param>
    /// <param name="growth">The growth mix, if not the usual one.</param>
    /// <param name="safe">The safe mix, if not the usual one.</param>
    /// <param name="years">How many years to pool.</param>
    /// <param name="paths">The number of paths.</param>
    /// <param name="seed">The random seed.</param>
    /// <exception cref="InputException">The economy lacks a series, or the years or paths are out of range.</exception>
    public static RealReturns Of(
        IEconomy economy,
        AssetMix? growth = null,
        AssetMix? safe = null,
        int years = 30,
        int paths = 10_000,
        int seed = 1
    )
    {
        var scenarios = Guard.NotNull(economy).Simulate(years, paths, seed);
        growth ??= UsualGrowth;
        safe ??= UsualSafe;

        var ofGrowth = MixSummary.Of(growth, scenarios);
        var ofSafe = MixSummary.Of(safe, scenarios);
        return new(Scalar.Exp(ofSafe.LogMean) - 1, ofGrowth.LogMean, ofGrowth.LogSd)
        {
            Growth = growth,
            Safe = safe,
            Warnings = Frozen.List(economy.Warnings),
            Sources = Frozen.List(economy.Sources),
        };
    }

    /// <summary>
    /// The solver's own world as an economy: prices and wages stand still, and the two mixes earn just these returns.
    /// </summary>
    /// <exception cref="InputException">A value is out of range, or the two mixes share an asset class.</exception>
    public IEconomy AsEconomy()
    {
        ProblemChecks.Require(ProblemChecks.Of(this));
        return new TwoAssetEconomy(this);
    }

    /// <summary>The three figures in words.</summary>
    public override string ToString() =>
        Invariant($"safe rate {SafeRate:0.00%}, growth log mean {GrowthLogMean:0.00%} and sd {GrowthLogSd:0.00%}");
}
