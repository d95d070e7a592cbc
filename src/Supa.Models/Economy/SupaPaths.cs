using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Economy;

/// <summary>SUPA's interest rates: the real long rate reverts to its mean, and the real short rate to last year's real long rate.</summary>
internal sealed class SupaPaths(PathBlock block, SupaModel model, double[][]? correlationFactor) : CascadePaths(block, model.Parameters, model.StartingState, correlationFactor)
{
    [MethodImpl(Simd.Hot)]
    protected override void NextRates(PathValues longRate, PathValues shortRate)
    {
        var p = model.Parameters;
        Span<Lanes> q = this[Series.PriceInflation].Lanes, lastQ = LastInflation.Lanes, lastL = this[Series.LongRate].Lanes, lastS = this[Series.ShortRate].Lanes, l = longRate.Lanes, s = shortRate.Lanes;
        for (var i = 0; i < q.Length; i++)
        {
            Lanes realL = lastL[i] - lastQ[i], realS = lastS[i] - lastQ[i];
            l[i] = q[i] + realL + ((Simd.All(p.RealLongRateMean) - realL) * p.LongRateReversion) + (l[i] * p.LongRateVolatility);
            s[i] = q[i] + realS + ((realL - realS) * p.ShortRateReversion) + (s[i] * p.ShortRateVolatility);
        }
    }
}
