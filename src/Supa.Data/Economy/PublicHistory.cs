using Supa.Economy;

namespace Supa.Data;

/// <summary>The June-year history from public series alone, to the last year that every file completes.</summary>
internal sealed class PublicHistory
{
    // The developed markets' returns begin in July 1990.
    private const int FirstYear = 1991;

    private const string WagesId = "A84998729F";

    private static readonly string[] WholeSets = ["economy", "economy-today", "macrohistory"];

    public PublicHistory(DataFolder data)
    {
        if (Lack(data) is { } lack)
        {
            throw Guard.Error($"{lack} Calibrations.SupaToday is already fitted to it, and needs no files.");
        }

        var wages = TimeSeries.Read(data.Open($"{WagesId}.tsv"), WagesId, Frequency.HalfYearly);
        var australia = new PublishedEconomy(data, wages);
        var series = new PublicSeries(data);
        Reaches = [.. australia.Reaches, .. series.Reaches];

        var shortest = Reaches.MinBy(reach => reach.LastYear)!;
        Guard.Require(
            shortest.LastYear >= FirstYear,
            $"{shortest.File} ends before June {FirstYear}, the history's first year. Download it again."
        );

        var markets = new ProxyMarkets(series, australia);
        var years = Years.From(FirstYear, shortest.LastYear);
        History = new(years.Select(Observe), australia.Sources.Concat(series.Sources));

        EconomicYear Observe(int year) =>
            australia.Observe(year, markets.Observe(year))
            ?? throw Guard.Error(
                $"The prices, wages or interest rates of the 'economy' files begin after {year}. "
                    + $"Use the publishers' whole series."
            );
    }

    public static IReadOnlyList<CatalogueEntry> Files =>
        field ??= [.. CatalogueEntry.All.Where(entry => WholeSets.Contains(entry.Set) || entry.File == "f11-data.csv")];

    public EconomicHistory History { get; }

    /// <summary>How far each file goes, of those that supply the latest years.</summary>
    public IReadOnlyList<FileReach> Reaches { get; }

    /// <summary>
    /// Every file that is absent, and how to get it, or null if none is. They come from several sets.
    /// </summary>
    public static string? Lack(DataFolder data)
    {
        var missing = Files.Where(entry => !data.Has(entry.File)).ToArray();
        var names = string.Join(", ", missing.Select(entry => entry.File));
        var remedies = string.Join(' ', missing.Select(entry => entry.Remedy).Distinct());
        return missing.Length == 0
            ? null
            : $"The public history needs files that are not in {data.Description}: {names}. {remedies}";
    }
}
