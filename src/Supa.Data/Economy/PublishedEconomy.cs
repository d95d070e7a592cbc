using Supa.Economy;

namespace Supa.Data;

/// <summary>The publishers' prices, wages and interest rates, checked and joined into June years.</summary>
internal sealed class PublishedEconomy
{
    private const int May = 5;
    private const int June = 6;

    // A larger step from one observation to the next is a change of base and not of prices.
    private const double LargestStep = 0.15;

    private readonly TimeSeries prices;
    private readonly TimeSeries[] wageReleases;

    /// <param name="data">The folder with the "economy" data set.</param>
    /// <param name="newerWages">Releases of wages that come before that set's.</param>
    public PublishedEconomy(DataFolder data, params TimeSeries[] newerWages)
    {
        prices = OnOneBase(PublishedSeries.ConsumerPrices(data));
        LongRate = PublishedSeries.TenYearYield(data);
        ShortRate = PublishedSeries.BillRate(data);
        wageReleases = [.. newerWages.Concat(PublishedSeries.WageReleases(data)).Select(OnOneBase)];
        foreach (var (newer, older) in wageReleases.Zip(wageReleases.Skip(1)))
        {
            JoinedLevels.Require(newer, older);
        }
    }

    /// <summary>The ten-year yield by month, in per cent.</summary>
    public TimeSeries LongRate { get; }

    /// <summary>The 90-day bill rate by month, in per cent.</summary>
    public TimeSeries ShortRate { get; }

    public TimeSeries Prices => prices;

    /// <summary>How far each file goes. The proxy for bonds needs July's yield too.</summary>
    public IEnumerable<FileReach> Reaches =>
        [
            new(prices, June),
            wageReleases.Select(release => new FileReach(release, May)).MaxBy(reach => reach.LastYear)!,
            new(LongRate, June + 1),
            new(ShortRate, June),
        ];

    /// <summary>The years in which prices were observed.</summary>
    public IEnumerable<int> CalendarYears => prices.CalendarYears;

    public IEnumerable<DataSource> Sources =>
        [prices.Source, .. wageReleases.Select(release => release.Source), LongRate.Source, ShortRate.Source];

    /// <summary>
    /// Null for a year that one of the series does not reach. Wages come from the newest release that does.
    /// </summary>
    public EconomicYear? Observe(int year, MarketYear? market)
    {
        var cpi = Unbroken(prices, year, June);
        var wages = wageReleases
            .Select(release => Unbroken(release, year, May))
            .FirstOrDefault(level => level is not null);
        var bondYield = Unbroken(LongRate, year, June) / 100;
        var billRate = Unbroken(ShortRate, year, June) / 100;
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
}
