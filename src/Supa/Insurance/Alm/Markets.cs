using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Insurance;

/// <summary>
/// An economy as an insurer sees it: effective returns, and the return on a fixed payment of any duration. Payments are
/// priced from the long and short rates if the economy has both. Otherwise they are replicated with its bond index and
/// cash.
/// </summary>
internal sealed class Markets(PathBlock block, IEconomy economy, double indexDuration)
{
    private readonly EconomyPaths paths = economy.Start(block);
    private readonly bool hasYields = HasYields(economy);
    private readonly PathValues lastLongRate = block.NewValues();
    private readonly PathValues lastShortRate = block.NewValues();

    public PathValues Cash { get; } = block.NewValues();

    public PathValues Shares { get; } = block.NewValues();

    // A change of yield acts on the duration that is left at the end of the year.
    private double IndexExposure => indexDuration - 1;

    public static Markets AfterOneYear(PathBlock block, IEconomy economy, double indexDuration)
    {
        var markets = new Markets(block, economy, indexDuration);
        markets.Advance();
        return markets;
    }

    public static Series[] Needs(IEconomy economy) =>
        HasYields(economy)
            ? [Series.AustralianShares, Series.Cash]
            : [Series.AustralianShares, Series.Cash, Series.AustralianBonds];

    public static double CheckedDuration(double years, string name) => Guard.InRange(years, 1, 50, name);

    public static double CheckedIndexDuration(double years) => Guard.InRange(years, 2, 20, "The bond index's duration");

    public void Advance()
    {
        if (hasYields)
        {
            paths[Series.LongRate].CopyTo(lastLongRate);
            paths[Series.ShortRate].CopyTo(lastShortRate);
        }

        paths.Advance();
        Cash.Fill(0);
        Shares.Fill(0);
        AddReturn(Series.Cash, 1, Cash);
        AddReturn(Series.AustralianShares, 1, Shares);
    }

    /// <summary>The year's return on a mix of the economy's asset classes, after the mix's fee.</summary>
    public void MixReturn(AssetMix mix, PathValues result)
    {
        result.Fill(-mix.Fee);
        foreach (var (asset, weight) in mix.Holdings)
        {
            AddReturn(asset, weight, result);
        }
    }

    /// <summary>
    /// The year's return on a payment that was <paramref name="duration"/> years off, which is also the growth of such
    /// a liability.
    /// </summary>
    public void PaymentReturn(double duration, PathValues result)
    {
        if (hasYields)
        {
            RepriceOnCurve(duration, result);
        }
        else
        {
            ReplicateWithIndex(duration, result);
        }
    }

    /// <summary>
    /// The year's changes of yield. Without yields, the bond index's return over cash implies one parallel move.
    /// </summary>
    public void YieldChanges(PathValues longChange, PathValues shortChange)
    {
        if (hasYields)
        {
            paths[Series.LongRate].CopyTo(longChange);
            paths[Series.ShortRate].CopyTo(shortChange);
            AddScaled(lastLongRate, -1, longChange);
            AddScaled(lastShortRate, -1, shortChange);
        }
        else
        {
            longChange.Fill(0);
            AddScaled(paths[Series.Cash], 1 / IndexExposure, longChange);
            AddScaled(paths[Series.AustralianBonds], -1 / IndexExposure, longChange);
            longChange.CopyTo(shortChange);
        }
    }

    private static bool HasYields(IEconomy economy) =>
        economy.Supplies.Contains(Series.LongRate) && economy.Supplies.Contains(Series.ShortRate);

    /// <summary>ln (1 + y)ⁿ, where y is the curve's yield at the term n.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes LogAccumulation(Lanes longRate, Lanes shortRate, double term) =>
        Log(Lanes.One + BondPricing.Yield(longRate, shortRate, term)) * term;

    [MethodImpl(Hot)]
    private void RepriceOnCurve(double duration, PathValues result)
    {
        var longBefore = lastLongRate.Lanes;
        var shortBefore = lastShortRate.Lanes;
        var longAfter = paths[Series.LongRate].Lanes;
        var shortAfter = paths[Series.ShortRate].Lanes;
        var growth = result.Lanes;
        for (var i = 0; i < growth.Length; i++)
        {
            var before = LogAccumulation(longBefore[i], shortBefore[i], duration);
            var after = LogAccumulation(longAfter[i], shortAfter[i], duration - 1);
            growth[i] = Exp(before - after) - Lanes.One;
        }
    }

    private void ReplicateWithIndex(double duration, PathValues result)
    {
        var inIndex = (duration - 1) / IndexExposure;
        result.Fill(0);
        AddReturn(Series.AustralianBonds, inIndex, result);
        AddScaled(Cash, 1 - inIndex, result);
    }

    [MethodImpl(Hot)]
    private void AddReturn(Series asset, double weight, PathValues total)
    {
        var logReturn = paths[asset].Lanes;
        var sum = total.Lanes;
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] += (Exp(logReturn[i]) - Lanes.One) * weight;
        }
    }
}
