using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Insurance;

/// <summary>
/// Departures of claims and lapses from what was expected. Each has a mean of zero, is independent of the rest, and is
/// zero when switched off.
/// </summary>
internal sealed class Surprises(PathBlock block, Variation variation)
{
    private readonly RandomDraws claims = block.Random("claims");
    private readonly RandomDraws lapses = block.Random("lapses");
    private readonly PathValues draw = block.NewValues();

    /// <summary>
    /// Takes from a profit the excess of a lognormal cost over its mean. The volatility is the cost's coefficient of
    /// variation.
    /// </summary>
    [MethodImpl(Hot)]
    public void ChargeClaims(double expected, double volatility, PathValues profit)
    {
        if (!variation.HasFlag(Variation.Claims))
        {
            return;
        }

        var logVariance = Log(All(1 + (volatility * volatility)))[0];
        var logDeviation = Math.Sqrt(logVariance);

        claims.NextNormal(draw);
        var z = draw.Lanes;
        var result = profit.Lanes;
        for (var i = 0; i < z.Length; i++)
        {
            var actualOverExpected = Exp((z[i] * logDeviation) - All(logVariance / 2));
            result[i] -= (actualOverExpected - Lanes.One) * expected;
        }
    }

    /// <summary>A normal lapse rate, held between 0 and 1, less its mean. The next call writes over it.</summary>
    [MethodImpl(Hot)]
    public PathValues ExcessLapses(LapseRate rate)
    {
        var volatility = variation.HasFlag(Variation.Lapses) ? rate.Volatility : 0;
        var ifNoneLapse = All(-rate.Mean);
        var ifAllLapse = All(1 - rate.Mean);

        lapses.NextNormal(draw);
        foreach (ref var z in draw.Lanes)
        {
            z = Min(Max(z * volatility, ifNoneLapse), ifAllLapse);
        }

        return draw;
    }
}
