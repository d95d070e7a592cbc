using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>The kit's exp and log for one number. <see cref="Math"/>'s last bits differ between systems.</summary>
internal static class Scalar
{
    public static double Exp(double x) => Simd.Exp(Simd.All(x))[0];

    public static double Log(double x) => Simd.Log(Simd.All(x))[0];
}
