using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Economy;

/// <summary>Butt and Deng's interest rates: the long rate follows smoothed inflation, and the short rate a log spread below it.</summary>
internal sealed class ButtDengPaths(PathBlock block, ButtDengParameters p) : CascadePaths(block, p, LongRunState(p), null)
{
    private const double LongRateFloor = 0.001;

    private readonly PathValues smoothedInflation = block.NewValues(p.InflationMean);
    private readonly PathValues logSpread = block.NewValues(p.LogSpreadMean);
    private readonly PathValues[] deviations = [block.NewValues(), block.NewValues(), block.NewValues()];

    [MethodImpl(Hot)]
    protected override void NextRates(PathValues longRate, PathValues shortRate)
    {
        Span<Lanes> q = this[Series.PriceInflation].Lanes, m = smoothedInflation.Lanes, spread = logSpread.Lanes, l = longRate.Lanes, s = shortRate.Lanes;
        Span<Lanes> x1 = deviations[0].Lanes, x2 = deviations[1].Lanes, x3 = deviations[2].Lanes;
        for (var i = 0; i < q.Length; i++)
        {
            var x = (x1[i] * p.LongRateFirstLag) + (x2[i] * p.LongRateSecondLag) + (x3[i] * p.LongRateThirdLag) + (l[i] * p.LongRateVolatility);
            (x3[i], x2[i], x1[i]) = (x2[i], x1[i], x);
            m[i] += (q[i] - m[i]) * p.InflationSmoothing;
            spread[i] = All(p.LogSpreadMean) + ((spread[i] - All(p.LogSpreadMean)) * p.LogSpreadPersistence) + (s[i] * p.LogSpreadVolatility);
            l[i] = Max((m[i] * p.LongRateOnInflation) + All(p.LongRateIntercept) + x, All(LongRateFloor));
            s[i] = l[i] * Exp(-spread[i]);
        }
    }

    private static SupaState LongRunState(ButtDengParameters p)
    {
        var rate = Math.Max(LongRateFloor, (p.LongRateOnInflation * p.InflationMean) + p.LongRateIntercept);
        return new(p.InflationMean, rate, rate * Math.Exp(-p.LogSpreadMean), Math.Exp(p.LogDividendYieldMean));
    }
}
