using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Supa.Simulation;

/// <summary>
/// Seeded results rest on a × b + c being rounded once. An x64 processor that cannot do so gets the same bits from slow
/// software, unless the user asks for the fast mode, which rounds twice.
/// </summary>
internal static class FusedArithmetic
{
    private const string Variable = "SUPA_FAST_MODE";

    private const string FastWarning =
        $"{Variable} is set, and this processor has no fused multiply-add. The last bits of these results differ from "
        + "those of other machines, which can move a simulated figure in its sixth or seventh digit.";

    private const string SlowWarning =
        "This processor has no fused multiply-add, as in some virtual machines, so simulations run many times more "
        + $"slowly. Enable AVX2 for the machine, or set {Variable}=1 to be quick with other last bits.";

    private static readonly bool IsAskedToBeFast = Environment.GetEnvironmentVariable(Variable) == "1";

    /// <summary>What a user is told before any work starts.</summary>
    public static string? SpeedWarning => IsAbsent && !IsAskedToBeFast ? SlowWarning : null;

    /// <summary>What every simulated result carries.</summary>
    public static IEnumerable<string> ResultWarnings => RoundsTwice ? [FastWarning] : [];

    private static bool IsAbsent
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => X86Base.IsSupported && !Fma.IsSupported;
    }

    private static bool RoundsTwice
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsAbsent && IsAskedToBeFast;
    }

    /// <summary>a × b + c, where x64's own instruction is not to be had.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) =>
        RoundsTwice ? (a * b) + c : Vector512.FusedMultiplyAdd(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> MultiplyAdd(Vector512<float> a, Vector512<float> b, Vector512<float> c) =>
        RoundsTwice ? (a * b) + c : Vector512.FusedMultiplyAdd(a, b, c);
}
