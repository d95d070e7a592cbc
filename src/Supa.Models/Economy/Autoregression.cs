using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Economy;

internal static class Autoregression
{
    /// <summary>This year's value before its shock: μ + φ (x′ − μ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Expected(Lanes last, double mean, double persistence) =>
        Simd.All(mean) + ((last - Simd.All(mean)) * persistence);
}
