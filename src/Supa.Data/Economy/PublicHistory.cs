using Supa.Economy;

namespace Supa.Data;

/// <summary>The June-year history from public series alone, to the last year that every file completes.</summary>
internal sealed class PublicHistory
{
    public const string ExchangeRateFile = "f11-data.csv";

    // The developed markets' returns begin in July 1990.
    private const int FirstYear = 1991;

    private const int MonthsInQuarter = 3;
    private const string WagesId = "A84998729F";

    private static readonly string[] WholeSets = ["economy", "economy-today", "macrohistory"];

    // The daily share prices begin in August 1984.
    private static readonly DateOnly FirstQuarterEnd = new(1984, 9, 1);

    private readonly PublishedEconomy australia;
    private readonly PublicSeries series;

    public PublicHistory(DataFolder data)
    {
        if (Lack(data) is { } lack)
        {
            throw Guard.Error($"{lack} Calibrations.SupaToday is already fitted to it, and needs no files.");
        }

        var wages = TimeSeries.Read(data.Open($"{WagesId}.tsv"), WagesId, Frequency.HalfYearly);
        australia = new(data, wages);
        series = new(data);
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
        field ??= [
            .. CatalogueEntry.All.Where(entry => WholeSets.Contains(entry.Set) || entry.File == ExchangeRateFile),
        ];

    public EconomicHistory History { get; }

    /// <summary>
    /// The regime-switching model's history, to the same June. It has no GDP, and none of its series is a proxy.
    /// </summary>
    public QuarterlyHistory Quarters => field ??= new(QuarterEnds().Select(ObserveQuarter), QuarterlySources);

    /// <summary>How far each file goes, of those that supply the latest years.</summary>
    public IReadOnlyList<FileReach> Reaches { get; }

    private DataSource[] QuarterlySources =>
        [
            australia.Prices.Source,
            australia.LongRate.Source,
            series.AllOrdinaries.Source,
            series.Asx200Daily.Source,
            series.Asx200Monthly.Source,
        ];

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

    private IEnumerable<DateOnly> QuarterEnds()
    {
        var lastJune = new DateOnly(History.Years.Last, JuneYears.June, 1);
        for (var month = FirstQuarterEnd; month <= lastJune; month = month.AddMonths(MonthsInQuarter))
        {
            yield return month;
        }
    }

    private EconomicQuarter ObserveQuarter(DateOnly end) =>
        new(
            end.Year,
            Quarter: end.Month / MonthsInQuarter,
            Gdp: double.NaN,
            australia.Prices.AtEndOf(end.Year, end.Month),
            series.SharePrice(end.Year, end.Month),
            australia.LongRate.AtEndOf(end.Year, end.Month) / 100
        );
}
