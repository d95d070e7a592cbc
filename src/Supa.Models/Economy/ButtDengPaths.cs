using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Economy;

/// <summary>
/// Butt and Deng's interest rates: the long rate follows smoothed inflation, and the short rate a log spread below it.
/// </summary>
internal sealed class ButtDengPaths(PathBlock block, ButtDengParameters p)
    : CascadePaths(block, p, LongRunState(p), correlationFactor: null)
{
    private const double LongRateFloor = 0.001;

    private readonly PathValues smoothedInflation = block.NewValues(p.InflationMean);
    private readonly PathValues logSpread = block.NewValues(p.LogSpreadMean);

    // The long rate's deviations of one, two and three years ago.
    private readonly PathValues[] deviations = [block.NewValues(), block.NewValues(), block.NewValues()];

    [MethodImpl(Hot)]
    protected override void NextRates(PathValues longRate, PathValues shortRate)
    {
        var q = this[Series.PriceInflation].Lanes;
        var m = smoothedInflation.Lanes;
        var spread = logSpread.Lanes;
        var l = longRate.Lanes;
        var s = shortRate.Lanes;
        var x1 = deviations[0].Lanes;
        var x2 = deviations[1].Lanes;
        var x3 = deviations[2].Lanes;
        for (var i = 0; i < q.Length; i++)
        {
            var longShock = l[i] * p.LongRateVolatility;
            var spreadShock = s[i] * p.LogSpreadVolatility;

            var fromLags = (x1[i] * p.LongRateFirstLag) + (x2[i] * p.LongRateSecondLag) + (x3[i] * p.LongRateThirdLag);
            var x = fromLags + longShock;
            x3[i] = x2[i];
            x2[i] = x1[i];
            x1[i] = x;

            m[i] += (q[i] - m[i]) * p.InflationSmoothing;
            spread[i] = Autoregression.Expected(spread[i], p.LogSpreadMean, p.LogSpreadPersistence) + spreadShock;
            l[i] = Max((m[i] * p.LongRateOnInflation) + All(p.LongRateIntercept) + x, All(LongRateFloor));
            s[i] = l[i] * Exp(-spread[i]);
        }
    }

    private static SupaState LongRunState(ButtDengParameters p)
    {
        var longRate = Math.Max(LongRateFloor, (p.LongRateOnInflation * p.InflationMean) + p.LongRateIntercept);
        var shortRate = longRate * Math.Exp(-p.LogSpreadMean);
        return new(p.InflationMean, longRate, shortRate, DividendYield: Math.Exp(p.LogDividendYieldMean));
    }
}
