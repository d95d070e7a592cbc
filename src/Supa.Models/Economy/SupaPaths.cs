using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Economy;

/// <summary>
/// SUPA's interest rates: the real long rate reverts to its mean, and the real short rate to last year's real long
/// rate.
/// </summary>
internal sealed class SupaPaths(PathBlock block, SupaModel model, double[][]? correlationFactor)
    : CascadePaths(block, model.Parameters, model.StartingState, correlationFactor)
{
    // L = L′ + κl (μl − L′) + εl, where L = l − q
    // S = S′ + κs (L′ − S′) + εs, where S = s − q
    [MethodImpl(Simd.Hot)]
    protected override void NextRates(PathValues longRate, PathValues shortRate)
    {
        var p = model.Parameters;
        var q = this[Series.PriceInflation].Lanes;
        var lastQ = LastInflation.Lanes;
        var lastL = this[Series.LongRate].Lanes;
        var lastS = this[Series.ShortRate].Lanes;
        var l = longRate.Lanes;
        var s = shortRate.Lanes;
        for (var i = 0; i < q.Length; i++)
        {
            var lastRealL = lastL[i] - lastQ[i];
            var lastRealS = lastS[i] - lastQ[i];

            var longPull = (Simd.All(p.RealLongRateMean) - lastRealL) * p.LongRateReversion;
            var longShock = l[i] * p.LongRateVolatility;
            l[i] = q[i] + lastRealL + longPull + longShock;

            var shortPull = (lastRealL - lastRealS) * p.ShortRateReversion;
            var shortShock = s[i] * p.ShortRateVolatility;
            s[i] = q[i] + lastRealS + shortPull + shortShock;
        }
    }
}
