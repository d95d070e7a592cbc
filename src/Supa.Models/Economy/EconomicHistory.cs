using MathNet.Numerics.Statistics;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>Consecutive June years of observations, and the model series that they imply.</summary>
public sealed class EconomicHistory : ITabular, IReadsBack
{
    private readonly EconomicYear[] observations;

    /// <summary>Checks the observations, which may come in any order.</summary>
    /// <exception cref="InputException">
    /// There are none, a year is repeated or missing, an index is not positive, or a rate or return is out of range.
    /// </exception>
    public EconomicHistory(IEnumerable<EconomicYear> observations, params IEnumerable<DataSource> sources)
    {
        this.observations = [.. Frozen.List(observations).OrderBy(year => year.Year)];
        Sources = Frozen.List(sources);
        RequireConsecutiveYears();
        Array.ForEach(this.observations, Check);
        Years = Years.From(this.observations[0].Year, this.observations[^1].Year);
    }

    /// <summary>The years observed. Growth rates begin a year later.</summary>
    public Years Years { get; }

    /// <summary>The observations, oldest first.</summary>
    public IReadOnlyList<EconomicYear> Observations => Array.AsReadOnly(observations);

    /// <summary>The files that they came from.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <summary>Whether any year has share and bond figures.</summary>
    public bool HasMarketReturns => observations.Any(year => year.Market is not null);

    /// <summary>Whether any source is a synthetic sample.</summary>
    public bool IsSynthetic => Sources.Any(source => source.IsSynthetic);

    /// <summary>Whether its four returns are proxies, built from public series, and not the licensed indexes.</summary>
    public bool HasProxyReturns => ProxyReturns.AreIn(Sources);

    internal string Name => Sources is [var only] ? only.File : "The economic history";

    /// <summary>
    /// A series in one year, or NaN where the observations do not give it. Growth rates and returns are logarithmic.
    /// </summary>
    /// <remarks>
    /// The dividend yield inverts SUPA's total-return equation: ln(1 + y) = (e^(e − p) − 1) e^(−p/2).
    /// </remarks>
    public double Value(Series series, int year) =>
        series switch
        {
            Series.PriceInflation => Growth(year, at => at.Cpi),
            Series.WageInflation => Growth(year, at => at.Wages),
            Series.LongRate => Level(year, at => at.LongRate),
            Series.ShortRate => Level(year, at => at.ShortRate),
            Series.Cash => (Value(Series.ShortRate, year) + Value(Series.ShortRate, year - 1)) / 2,
            Series.SharePrices => Growth(year, at => at.Market?.SharePriceIndex),
            Series.DividendYield => Math.Exp(DividendsOverPrice(year)) - 1,
            Series.DividendGrowth => DividendGrowth(year),
            Series.AustralianShares => LogReturn(year, at => at.Market?.AustralianShares),
            Series.InternationalShares => LogReturn(year, at => at.Market?.InternationalShares),
            Series.AustralianBonds => LogReturn(year, at => at.Market?.AustralianBonds),
            Series.InternationalBonds => LogReturn(year, at => at.Market?.InternationalBonds),
            _ => double.NaN,
        };

    /// <summary>A series' sample mean and standard deviation, as exact descriptions of those years.</summary>
    /// <exception cref="InputException">The series is not known in one of the years.</exception>
    public SeriesMoments Moments(Series series, Years years)
    {
        var missing = years.FirstOrDefault(year => double.IsNaN(Value(series, year)));
        Guard.Require(missing == 0, $"{Name} does not give {series.Key()} for {missing}. Choose years that it covers.");
        var values = years.Select(year => Value(series, year)).ToArray();
        return new(values.Mean(), values.StandardDeviation());
    }

    /// <inheritdoc/>
    public Table ToTable() => HistoryTables.Of(this);

    Table IReadsBack.ToWholeTable() => HistoryTables.Whole(this);

    private double DividendsOverPrice(int year)
    {
        var p = Value(Series.SharePrices, year);
        var e = Value(Series.AustralianShares, year);
        return (Math.Exp(e - p) - 1) * Math.Exp(-p / 2);
    }

    private double DividendGrowth(int year) =>
        Value(Series.SharePrices, year) + Math.Log(DividendsOverPrice(year) / DividendsOverPrice(year - 1));

    private double Level(int year, Func<EconomicYear, double?> figure) =>
        Years.Contains(year) ? figure(observations[year - Years.First]) ?? double.NaN : double.NaN;

    private double Growth(int year, Func<EconomicYear, double?> index) =>
        Math.Log(Level(year, index) / Level(year - 1, index));

    private double LogReturn(int year, Func<EconomicYear, double?> effective) => Math.Log(1 + Level(year, effective));

    private void RequireConsecutiveYears()
    {
        Guard.Require(observations.Length > 0, $"{Name} has no years. Give one row for each year.");
        foreach (var (earlier, later) in observations.Zip(observations.Skip(1)))
        {
            Guard.Require(later.Year != earlier.Year, $"{Name} has {later.Year} twice. Keep one row for each year.");
            Guard.Require(
                later.Year == earlier.Year + 1,
                $"{Name} has a gap: {earlier.Year + 1} is missing. Add it, or keep only the years on one side of it."
            );
        }
    }

    private void Check(EconomicYear year)
    {
        var place = Invariant($"{Name}, {year.Year}:");
        Guard.Positive(year.Cpi, $"{place} the price index");
        Guard.Positive(year.Wages, $"{place} the wage index");
        Guard.InRange(100 * year.LongRate, -50, 100, $"{place} the long rate in per cent");
        Guard.InRange(100 * year.ShortRate, -50, 100, $"{place} the short rate in per cent");
        if (year.Market is not { } market)
        {
            return;
        }

        Guard.Positive(market.SharePriceIndex, $"{place} the share price index");
        double[] returns =
        [
            market.AustralianShares,
            market.InternationalShares,
            market.AustralianBonds,
            market.InternationalBonds,
        ];
        foreach (var value in returns)
        {
            Guard.InRange(100 * value, -99, 1000, $"{place} a return in per cent");
        }
    }
}
