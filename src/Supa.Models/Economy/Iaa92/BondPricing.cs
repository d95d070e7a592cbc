using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Economy;

/// <summary>
/// IAA92's yield curve and bond returns, which serve any economy that has a ten-year and a cash yield.
/// </summary>
internal static class BondPricing
{
    public const int LongTerm = 10;

    public static int CheckedTerm(int term) => Guard.InRange(term, 1, 50, "The bonds' term in years");

    /// <summary>
    /// Yields rise from cash to ten years with the square root of the term. The paper stops there, and we hold them
    /// level.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Yield(Lanes longRate, Lanes shortRate, double term)
    {
        var shareOfSlope = Math.Sqrt(Math.Min(1, term / LongTerm));
        return shortRate + ((longRate - shortRate) * shareOfSlope);
    }

    /// <summary>
    /// The log return on a bond bought at par, and sold a year later with its first coupon paid and
    /// <paramref name="term"/> − 1 years to run.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes ParReturn(Lanes coupon, Lanes saleYield, int term)
    {
        // Back from the last coupon and the principal, a year at a time.
        var discount = Lanes.One / (Lanes.One + saleYield);
        var value = Lanes.One + coupon;
        for (var year = 1; year < term; year++)
        {
            value = Simd.MultiplyAdd(value, discount, coupon);
        }

        return Simd.Log(value);
    }
}
