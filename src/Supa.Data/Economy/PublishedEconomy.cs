using Supa.Economy;

namespace Supa.Data;

/// <summary>The publishers' prices, wages and interest rates, checked and joined into June years.</summary>
internal sealed class PublishedEconomy
{
    private const int May = 5;
    private const int June = 6;

    // A larger step from one observation to the next, or a wider gap between two releases, is a change of base and not
    // of prices.
    private const double LargestStep = 0.15;
    private const double LargestRevision = 0.03;

    private readonly TimeSeries prices;
    private readonly TimeSeries longRate;
    private readonly TimeSeries shortRate;
    private readonly TimeSeries[] wageReleases;

    public PublishedEconomy(DataFolder data)
    {
        prices = OnOneBase(PublishedSeries.ConsumerPrices(data));
        longRate = PublishedSeries.TenYearYield(data);
        shortRate = PublishedSeries.BillRate(data);
        wageReleases = [.. PublishedSeries.WageReleases(data).Select(OnOneBase)];
        foreach (var (newer, older) in wageReleases.Zip(wageReleases.Skip(1)))
        {
            RequireSameLevel(newer, older);
        }
    }

    /// <summary>The years in which prices were observed.</summary>
    public IEnumerable<int> CalendarYears => prices.CalendarYears;

    public IEnumerable<DataSource> Sources =>
        [prices.Source, .. wageReleases.Select(release => release.Source), longRate.Source, shortRate.Source];

    /// <summary>
    /// Null for a year that one of the series does not reach. Wages come from the newest release that does.
    /// </summary>
    public EconomicYear? Observe(int year, MarketYear? market)
    {
        var cpi = Unbroken(prices, year, June);
        var wages = wageReleases
            .Select(release => Unbroken(release, year, May))
            .FirstOrDefault(level => level is not null);
        var bondYield = Unbroken(longRate, year, June) / 100;
        var billRate = Unbroken(shortRate, year, June) / 100;
        if (cpi is null || wages is null || bondYield is null || billRate is null)
        {
            return null;
        }

        return new(year, cpi.Value, wages.Value, bondYield.Value, billRate.Value, market);
    }

    // Null only before a series starts or after it ends.
    private static double? Unbroken(TimeSeries series, int year, int month)
    {
        var value = series.InMonth(year, month);
        var date = new DateOnly(year, month, 1);
        var isInside = date > series.Observations[0].Date && date < series.Observations[^1].Date;
        Guard.Require(
            value is not null || !isInside,
            $"{series.Source.File}: {series.Id} has no value for {date:MMMM yyyy}. "
                + $"Restore it, or download the file again."
        );
        return value;
    }

    private static TimeSeries OnOneBase(TimeSeries series)
    {
        foreach (var (before, after) in series.Observations.Zip(series.Observations.Skip(1)))
        {
            var step = (after.Value / before.Value) - 1;
            Guard.Require(
                Math.Abs(step) <= LargestStep,
                $"{series.Source.File}: {series.Id} goes from {before.Value} to {after.Value} "
                    + $"in {after.Date:MMMM yyyy}, so its base or units seem to change there. "
                    + $"Use one release for the whole series."
            );
        }

        return series;
    }

    // The releases are spliced by level, which is sound only if they agree where they meet.
    private static void RequireSameLevel(TimeSeries newer, TimeSeries older)
    {
        var (date, value) = newer.Observations[0];
        if (older.InMonth(date.Year, date.Month) is not { } earlier)
        {
            throw Guard.Error(
                $"{newer.Source.File} starts in {date:MMMM yyyy}, which {older.Source.File} does not cover, "
                    + $"so they cannot be joined. Use releases that overlap."
            );
        }

        var revision = (value / earlier) - 1;
        Guard.Require(
            Math.Abs(revision) <= LargestRevision,
            $"{newer.Source.File} gives {value} for {date:MMMM yyyy} and {older.Source.File} gives {earlier}, "
                + $"so they are on different bases. Use releases of the same series."
        );
    }
}
