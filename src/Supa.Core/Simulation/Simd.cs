using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Supa.Simulation;

/// <summary>
/// Vector exp and log that give the same bits on every processor. The framework's versions fuse multiplies only where
/// the hardware can, so their last bits vary. Vector512 is portable: the runtime splits it into the widths the
/// processor has.
/// </summary>
internal static class Simd
{
    /// <summary>For loops over paths: a run is over before tiered compilation would get round to them.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    private const double Ln2High = 0.693147180369123816490;
    private const double Ln2Low = 1.90821492927058770002e-10;

    // Adding 1.5 * 2^52 rounds to a whole number and leaves it in the low bits.
    private const double RoundingShift = 6755399441055744.0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes All(double value) => Vector512.Create(value);

    /// <summary>a × b + c, rounded once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) =>
        Fma.IsSupported ? Vector512.FusedMultiplyAdd(a, b, c) : FusedArithmetic.MultiplyAdd(a, b, c);

    /// <summary>
    /// b where it is the greater, and otherwise a. The x86 instructions treat NaN and signed zeros in just that way.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b) =>
        Avx512F.IsSupported ? Avx512F.Max(b, a)
        : Avx.IsSupported ? Vector512.Create(Avx.Max(b.GetLower(), a.GetLower()), Avx.Max(b.GetUpper(), a.GetUpper()))
        : Choose(Above(b, a), b, a);

    /// <summary>b where it is the less, and otherwise a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b) =>
        Avx512F.IsSupported ? Avx512F.Min(b, a)
        : Avx.IsSupported ? Vector512.Create(Avx.Min(b.GetLower(), a.GetLower()), Avx.Min(b.GetUpper(), a.GetUpper()))
        : Choose(Above(a, b), b, a);

    /// <summary>x where it is above zero, and otherwise zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Positive(Lanes x) => Max(Lanes.Zero, x);

    /// <summary>
    /// A mask of the paths on which a &gt; b. <c>mask &amp; x</c> is x on those paths and zero on the rest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Above(Lanes a, Lanes b) => Vector512.GreaterThan(a, b);

    /// <summary>A mask of every path, or of none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Mask(bool condition) => condition ? Lanes.AllBitsSet : Lanes.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Any(Lanes mask) => mask.AsInt64() != Vector512<long>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Choose(Lanes mask, Lanes where, Lanes elsewhere) =>
        Vector512.ConditionalSelect(mask, where, elsewhere);

    /// <summary>
    /// e^x to a relative error under 1e-15. Beyond ±708 it gives infinity or zero, and NaN stays NaN.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes x)
    {
        x = Min(Max(x, All(-709)), All(710));

        // x = twos * ln 2 + r, with twos whole.
        var shifted = MultiplyAdd(x, All(1 / 0.6931471805599453), All(RoundingShift));
        var twos = shifted - All(RoundingShift);
        var r = MultiplyAdd(twos, All(-Ln2Low), MultiplyAdd(twos, All(-Ln2High), x));

        // A Chebyshev fit of (e^r - 1 - r) / r^2 on |r| <= ln 2 / 2.
        var p = MultiplyAdd(All(2.38520795047122e-08), r, All(2.7627690659878674e-07));
        p = MultiplyAdd(p, r, All(2.7560517262442718e-06));
        p = MultiplyAdd(p, r, All(2.480150045516109e-05));
        p = MultiplyAdd(p, r, All(0.00019841267056428015));
        p = MultiplyAdd(p, r, All(0.0013888888936938893));
        p = MultiplyAdd(p, r, All(0.008333333334198462));
        p = MultiplyAdd(p, r, All(0.041666666666551104));
        p = MultiplyAdd(p, r, All(0.16666666666666213));
        p = MultiplyAdd(p, r, All(0.5000000000000003));
        p = MultiplyAdd(p, r, All(1));
        p = MultiplyAdd(p, r, All(1));
        var powerOfTwo = ((shifted.AsInt64() + Vector512.Create(1023L)) << 52).AsDouble();
        return p * powerOfTwo;
    }

    /// <summary>ln x for a positive, normal, finite x, to a relative error under 1e-15.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log(Lanes x)
    {
        // x = m * 2^twos with m in [sqrt(1/2), sqrt(2)).
        var exponent = (x.AsInt64() - Vector512.Create(0x3FE6A09E667F3BCDL)) >> 52;
        var m = (x.AsInt64() - (exponent << 52)).AsDouble();
        var twos = (exponent + All(RoundingShift).AsInt64()).AsDouble() - All(RoundingShift);
        var s = (m - All(1)) / (m + All(1));
        var z = s * s;

        // A Chebyshev fit of (2 atanh s - 2s) / s^3.
        var p = MultiplyAdd(All(0.14675383850617613), z, All(0.15327071453920219));
        p = MultiplyAdd(p, z, All(0.18183023219625327));
        p = MultiplyAdd(p, z, All(0.2222220934870328));
        p = MultiplyAdd(p, z, All(0.28571428638390817));
        p = MultiplyAdd(p, z, All(0.3999999999984796));
        p = MultiplyAdd(p, z, All(0.6666666666666675));
        p = MultiplyAdd(p, z, All(2));
        return MultiplyAdd(twos, All(0.6931471805599453), s * p);
    }

    /// <summary>e^x on every path. The result may be written over the input.</summary>
    [MethodImpl(Hot)]
    public static void Exp(PathValues x, PathValues result)
    {
        var from = x.Lanes;
        var to = result.Lanes;
        for (var i = 0; i < from.Length; i++)
        {
            to[i] = Exp(from[i]);
        }
    }

    /// <summary>ln x on every path. The result may be written over the input.</summary>
    [MethodImpl(Hot)]
    public static void Log(PathValues x, PathValues result)
    {
        var from = x.Lanes;
        var to = result.Lanes;
        for (var i = 0; i < from.Length; i++)
        {
            to[i] = Log(from[i]);
        }
    }

    /// <summary>Adds weight × x to the total on every path.</summary>
    [MethodImpl(Hot)]
    public static void AddScaled(PathValues x, double weight, PathValues total)
    {
        var from = x.Lanes;
        var to = total.Lanes;
        for (var i = 0; i < from.Length; i++)
        {
            to[i] = MultiplyAdd(from[i], All(weight), to[i]);
        }
    }
}
