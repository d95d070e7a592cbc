namespace Supa.Numerics;

/// <summary>
/// Functions that keep their digits near zero. MathNet's stop at about eight, and the runtime's take no care. In each,
/// the ratio cancels the rounding of the sum with 1.
/// </summary>
internal static class NearZero
{
    /// <summary>e^x − 1.</summary>
    public static double ExpLessOne(double x)
    {
        var power = Math.Exp(x);
        return power == 1 ? x
            : Math.Abs(x) < 1 ? (power - 1) * x / Math.Log(power)
            : power - 1;
    }

    /// <summary>ln(1 + x).</summary>
    public static double LogOfOnePlus(double x)
    {
        var sum = 1 + x;
        return sum == 1 ? x
            : Math.Abs(x) < 0.5 ? Math.Log(sum) * x / (sum - 1)
            : Math.Log(sum);
    }
}
