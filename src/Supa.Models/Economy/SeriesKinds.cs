namespace Supa.Economy;

internal static class SeriesKinds
{
    /// <summary>
    /// Whether a series is a level at the end of the year. Every other series is a logarithmic change over it.
    /// </summary>
    public static bool IsYield(this Series series) =>
        series is Series.LongRate or Series.ShortRate or Series.DividendYield or Series.PropertyYield;
}
