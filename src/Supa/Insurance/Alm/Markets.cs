using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Insurance;

/// <summary>
/// An economy as an insurer sees it: effective returns, and the return on a fixed payment of any duration. Payments are priced from the
/// long and short rates if the economy has both. Otherwise they are replicated with its bond index and cash.
/// </summary>
internal sealed class Markets
{
    private readonly EconomyPaths paths;
    private readonly bool hasYields;
    private readonly double indexDuration;
    private readonly PathValues lastLongRate;
    private readonly PathValues lastShortRate;

    public Markets(PathBlock block, IEconomy economy, double indexDuration)
    {
        (paths, hasYields, this.indexDuration) = (economy.Start(block), HasYields(economy), indexDuration);
        (lastLongRate, lastShortRate, Cash, Shares) = (block.NewValues(), block.NewValues(), block.NewValues(), block.NewValues());
    }

    public PathValues Cash { get; }

    public PathValues Shares { get; }

    public static Series[] Needs(IEconomy economy) => HasYields(economy) ? [Series.AustralianShares, Series.Cash] : [Series.AustralianShares, Series.Cash, Series.AustralianBonds];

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

    /// <summary>The year's return on a mix of the economy's asset classes.</summary>
    public void MixReturn(AssetMix mix, PathValues result)
    {
        result.Fill(0);
        foreach (var (asset, weight) in mix.Holdings)
        {
            AddReturn(asset, weight, result);
        }
    }

    /// <summary>The year's return on a payment that was <paramref name="duration"/> years off, which is also the growth of such a liability.</summary>
    [MethodImpl(Hot)]
    public void PaymentReturn(double duration, PathValues result)
    {
        if (!hasYields)
        {
            // By the end of the year both are a year shorter, and those are the durations that a change of yield acts on.
            var inIndex = (duration - 1) / (indexDuration - 1);
            result.Fill(0);
            AddReturn(Series.AustralianBonds, inIndex, result);
            AddScaled(Cash, 1 - inIndex, result);
            return;
        }

        Span<Lanes> longRate = paths[Series.LongRate].Lanes, shortRate = paths[Series.ShortRate].Lanes, growth = result.Lanes;
        for (var i = 0; i < growth.Length; i++)
        {
            var before = Log(Lanes.One + BondPricing.Yield(lastLongRate.Lanes[i], lastShortRate.Lanes[i], duration)) * duration;
            var after = Log(Lanes.One + BondPricing.Yield(longRate[i], shortRate[i], duration - 1)) * (duration - 1);
            growth[i] = Exp(before - after) - Lanes.One;
        }
    }

    /// <summary>The year's changes of yield. Without yields, the bond index's return over cash implies one parallel move.</summary>
    public void YieldChanges(PathValues longRate, PathValues shortRate)
    {
        if (hasYields)
        {
            paths[Series.LongRate].CopyTo(longRate);
            paths[Series.ShortRate].CopyTo(shortRate);
            AddScaled(lastLongRate, -1, longRate);
            AddScaled(lastShortRate, -1, shortRate);
            return;
        }

        longRate.Fill(0);
        AddScaled(paths[Series.Cash], 1 / (indexDuration - 1), longRate);
        AddScaled(paths[Series.AustralianBonds], -1 / (indexDuration - 1), longRate);
        longRate.CopyTo(shortRate);
    }

    private static bool HasYields(IEconomy economy) => economy.Supplies.Contains(Series.LongRate) && economy.Supplies.Contains(Series.ShortRate);

    [MethodImpl(Hot)]
    private void AddReturn(Series asset, double weight, PathValues total)
    {
        Span<Lanes> log = paths[asset].Lanes, sum = total.Lanes;
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] += (Exp(log[i]) - Lanes.One) * weight;
        }
    }
}
