namespace Supa.Retirement;

internal static class Percent
{
    private static readonly string EveryDigit = $"0.{new string('#', 26)}%";

    /// <summary>A percentage that reads back as the same number: 0.5833 is "58.33%".</summary>
    public static string InFull(double share)
    {
        // The decimal point is moved in decimal, since 100 * share would add stray digits.
        var digits = decimal.Parse(Invariant($"{share:R}"), NumberStyles.Float, CultureInfo.InvariantCulture);
        return digits.ToString(EveryDigit, CultureInfo.InvariantCulture);
    }
}
