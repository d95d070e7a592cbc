namespace Supa.Mortality;

/// <summary>Keeps a forecast's random streams apart from those of others of its kind that it is built on.</summary>
internal static class Nesting
{
    /// <summary>The most forecasts of a kind that lie one within another, inside this one.</summary>
    public static int DepthWithin(IMortalityForecast whole, Func<IMortalityForecast, bool> isOfKind) =>
        PartsOf(whole).Select(part => DepthWithin(part, isOfKind) + (isOfKind(part) ? 1 : 0)).DefaultIfEmpty().Max();

    /// <summary>Seeded results depend on these names.</summary>
    public static string Stream(string name, int depth) => depth == 0 ? name : Invariant($"{name}, level {depth}");

    private static IEnumerable<IMortalityForecast> PartsOf(IMortalityForecast whole) =>
        whole switch
        {
            MortalityForecast { Offset: { } offset } => [offset],
            BootstrapForecast bootstrap => [bootstrap.Central],
            MortalityOverlay overlay => [overlay.Central],
            StressedMortality stressed => [stressed.Basis],
            SplicedMortality spliced => [spliced.Younger, spliced.Older],
            CombinedMortality combined => combined.Members,
            _ => [],
        };
}
