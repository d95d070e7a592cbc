using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Supa.Simulation;

/// <summary>
/// The inverse normal distribution function in single precision, sixteen draws at a time. It uses the change of
/// variable of Giles, "Approximating the erfinv function" (2011), with Chebyshev fits that reach the largest draw that
/// 32 bits allow, 6.3 standard deviations. The error is under 2e-6 throughout.
/// </summary>
internal static class NormalSampler
{
    private const MethodImplOptions Stage = Simd.Hot | MethodImplOptions.NoInlining;

    /// <summary>
    /// Turns each word of bits into a draw. Short loops keep the processor busier than one long one. Each has its own
    /// method because, where 512 bits are split into narrower vectors, one method would be too large for the compiler
    /// to inline into.
    /// </summary>
    /// <param name="bits">Random bits, which are written over.</param>
    /// <param name="work">As much again of working memory.</param>
    /// <param name="draws">Twice as many vectors, since doubles are twice as wide.</param>
    [MethodImpl(Simd.Hot)]
    public static void Convert(Span<Vector512<uint>> bits, Span<Vector512<float>> work, Span<Lanes> draws)
    {
        ToUniforms(bits, work);
        ToMinusLogs(work);
        ToDraws(MemoryMarshal.Cast<Vector512<uint>, Vector512<float>>(bits), work, draws);
    }

    // Leaves u, which is uniform on (-1, 1), in place of the bits, and 1 - u^2 in the working memory.
    [MethodImpl(Stage)]
    private static void ToUniforms(Span<Vector512<uint>> bits, Span<Vector512<float>> work)
    {
        for (var i = 0; i < bits.Length; i++)
        {
            // The top bit is the sign, and the rest give the chance of a draw further from zero than this one.
            var word = bits[i];
            var sign = word & Vector512.Create(0x80000000u);
            var size = Vector512.ConvertToSingle((word & Vector512.Create(0x7FFFFFFFu)).AsInt32());
            var beyond = Step(size, All(1f / 2147483648f), 1f / 4294967296f);
            work[i] = beyond * (All(2) - beyond);
            bits[i] = (All(1) - beyond).AsUInt32() ^ sign;
        }
    }

    [MethodImpl(Stage)]
    private static void ToMinusLogs(Span<Vector512<float>> work)
    {
        foreach (ref var value in work)
        {
            value = MinusLog(value);
        }
    }

    [MethodImpl(Stage)]
    private static void ToDraws(Span<Vector512<float>> uniforms, Span<Vector512<float>> work, Span<Lanes> draws)
    {
        for (var i = 0; i < work.Length; i++)
        {
            var draw = Scale(work[i]) * uniforms[i];
            draws[2 * i] = Vector512.WidenLower(draw);
            draws[(2 * i) + 1] = Vector512.WidenUpper(draw);
        }
    }

    // The draw over u, as a function of w = -ln(1 - u^2).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Scale(Vector512<float> w)
    {
        var t = w - All(3.125f);
        var p = Step(All(-7.20238741e-09f), t, -1.2264704e-08f);
        p = Step(p, t, 6.17080938e-07f);
        p = Step(p, t, -2.15569563e-06f);
        p = Step(p, t, -1.97500783e-05f);
        p = Step(p, t, 0.00026482457f);
        p = Step(p, t, -0.00104720445f);
        p = Step(p, t, -0.0085337709f);
        p = Step(p, t, 0.339634735f);
        p = Step(p, t, 2.33862087f);
        if (Vector512.GreaterThanAny(w, All(6.25f)))
        {
            p = Vector512.ConditionalSelect(Vector512.GreaterThan(w, All(6.25f)), Tail(w), p);
        }

        return p;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Tail(Vector512<float> w)
    {
        var t = Vector512.Sqrt(Vector512.Abs(w)) - All(3.5f);
        var p = Step(All(5.59651868e-05f), t, -0.000289765041f);
        p = Step(p, t, 0.000655924503f);
        p = Step(p, t, -0.000996134809f);
        p = Step(p, t, 0.00153074482f);
        p = Step(p, t, -0.00290566635f);
        p = Step(p, t, 0.0046360371f);
        p = Step(p, t, 1.42463356f);
        return Step(p, t, 4.7170891f);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> MinusLog(Vector512<float> x)
    {
        // x = (1 + f) * 2^exponent with 1 + f in [2/3, 4/3).
        var exponent = (x.AsInt32() - Vector512.Create(0x3F2AAAAB)) >> 23;
        var f = (x.AsInt32() - (exponent << 23)).AsSingle() - All(1);
        var p = Step(All(-0.13717791f), f, 0.153935191f);
        p = Step(p, f, -0.140625793f);
        p = Step(p, f, 0.164146665f);
        p = Step(p, f, -0.200067656f);
        p = Step(p, f, 0.250079236f);
        p = Step(p, f, -0.33333283f);
        p = Step(p, f, 0.499999335f);
        p = Step(p, f, -1);
        return MultiplyAdd(Vector512.ConvertToSingle(exponent), All(-0.693147181f), p * f);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Step(Vector512<float> sum, Vector512<float> x, float coefficient) =>
        MultiplyAdd(sum, x, All(coefficient));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> MultiplyAdd(Vector512<float> a, Vector512<float> b, Vector512<float> c) =>
        Fma.IsSupported ? Vector512.FusedMultiplyAdd(a, b, c) : FusedArithmetic.MultiplyAdd(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> All(float value) => Vector512.Create(value);
}
