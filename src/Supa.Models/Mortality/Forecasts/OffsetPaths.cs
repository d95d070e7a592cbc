using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>One cohort under a model with an offset. The predictors add, so the rates, or the odds, multiply.</summary>
internal sealed class OffsetPaths(PathBlock block, MortalityPaths own, MortalityPaths offset, Link link)
    : MortalityPaths(block)
{
    [MethodImpl(Simd.Hot)]
    public override void Advance()
    {
        own.Advance();
        offset.Advance();
        var relative = own.Hazard.Lanes;
        var reference = offset.Hazard.Lanes;
        var hazard = Hazard.Lanes;
        for (var i = 0; i < hazard.Length; i++)
        {
            var product =
                link == Link.Log
                    ? relative[i] * reference[i]
                    : Simd.Log(Lanes.One + (Odds(relative[i]) * Odds(reference[i])));
            var isCertain = Vector512.IsPositiveInfinity(relative[i] + reference[i]);
            hazard[i] = Simd.Choose(isCertain, Simd.All(double.PositiveInfinity), product);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Odds(Lanes hazard) => Simd.Exp(hazard) - Lanes.One;
}
