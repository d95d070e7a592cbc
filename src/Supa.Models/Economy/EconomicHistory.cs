using MathNet.Numerics.Statistics;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>Consecutive June years of observations, and the model series that they imply.</summary>
public sealed class EconomicHistory : ITabular
{
    private readonly EconomicYear[] observations;

    /// <summary>Checks the observations, which may come in any order.</summary>
    public EconomicHistory(IEnumerable<EconomicYear> observations, params IEnumerable<DataSource> sources)
    {
        this.observations = [.. observations.OrderBy(year => year.Year)];
        Sources = [.. sources];
        Guard.Require(this.observations.Length > 0, $"{Name} has no years. Give one row for each year.");
        foreach (var (earlier, later) in this.observations.Zip(this.observations.Skip(1)))
        {
            Guard.Require(later.Year != earlier.Year, $"{Name} has {later.Year} twice. Keep one row for each year.");
            Guard.Require(later.Year == earlier.Year + 1, $"{Name} has a gap: {earlier.Year + 1} is missing. Add it, or keep only the years on one side of it.");
        }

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

    internal string Name => Sources is [var only] ? only.File : "The economic history";

    /// <summary>A series in one year, or NaN where the observations do not give it.</summary>
    /// <remarks>The dividend yield inverts SUPA's total-return equation: ln(1 + y) = (e^(e − p) − 1) e^(−p/2).</remarks>
    public double Value(Series series, int year) => series switch
    {
        Series.PriceInflation => Growth(year, at => at.Cpi),
        Series.WageInflation => Growth(year, at => at.Wages),
        Series.LongRate => Level(year, at => at.LongRate),
        Series.ShortRate => Level(year, at => at.ShortRate),
        Series.Cash => (Value(Series.ShortRate, year) + Value(Series.ShortRate, year - 1)) / 2,
        Series.SharePrices => Growth(year, at => at.Market?.SharePriceIndex),
        Series.DividendYield => Math.Exp(DividendsOverPrice(year)) - 1,
        Series.DividendGrowth => Value(Series.SharePrices, year) + Math.Log(DividendsOverPrice(year) / DividendsOverPrice(year - 1)),
        Series.AustralianShares => Math.Log(1 + Level(year, at => at.Market?.AustralianShares)),
        Series.InternationalShares => Math.Log(1 + Level(year, at => at.Market?.InternationalShares)),
        Series.AustralianBonds => Math.Log(1 + Level(year, at => at.Market?.AustralianBonds)),
        Series.InternationalBonds => Math.Log(1 + Level(year, at => at.Market?.InternationalBonds)),
        _ => double.NaN,
    };

    /// <summary>A series' sample mean and standard deviation, as exact descriptions of those years.</summary>
    public SeriesMoments Moments(Series series, Years years)
    {
        var missing = years.FirstOrDefault(year => double.IsNaN(Value(series, year)));
        Guard.Require(missing == 0, $"{Name} does not give {series.Key()} for {missing}. Choose years that it covers.");
        var values = years.Select(year => Value(series, year)).ToArray();
        return new(values.Mean(), values.StandardDeviation());
    }

    /// <inheritdoc/>
    public Table ToTable() => Table.Of("Economic history, years to 30 June", Years.Skip(1))
        .Column("Year", year => year)
        .ColumnForEach(
            [Series.PriceInflation, Series.WageInflation, Series.LongRate, Series.ShortRate, Series.AustralianShares, Series.InternationalShares, Series.AustralianBonds, Series.InternationalBonds],
            series => series.Label(),
            (year, series) => Value(series, year),
            Formats.Percent2)
        .WithNotes("Growth rates and returns are logarithmic.")
        .WithWarnings(DataSource.SyntheticWarnings(Sources));

    private double DividendsOverPrice(int year)
    {
        var prices = Value(Series.SharePrices, year);
        return (Math.Exp(Value(Series.AustralianShares, year) - prices) - 1) * Math.Exp(-prices / 2);
    }

    private double Level(int year, Func<EconomicYear, double?> field) => (Years.Contains(year) ? field(observations[year - Years.First]) : null) ?? double.NaN;

    private double Growth(int year, Func<EconomicYear, double?> field) => Math.Log(Level(year, field) / Level(year - 1, field));

    private void Check(EconomicYear year)
    {
        var place = Invariant($"{Name}, {year.Year}:");
        Guard.Positive(year.Cpi, $"{place} the price index");
        Guard.Positive(year.Wages, $"{place} the wage index");
        Guard.InRange(100 * year.LongRate, -50, 100, $"{place} the long rate in per cent");
        Guard.InRange(100 * year.ShortRate, -50, 100, $"{place} the short rate in per cent");
        if (year.Market is { } market)
        {
            Guard.Positive(market.SharePriceIndex, $"{place} the share price index");
            foreach (var value in new[] { market.AustralianShares, market.InternationalShares, market.AustralianBonds, market.InternationalBonds })
            {
                Guard.InRange(100 * value, -99, 1000, $"{place} a return in per cent");
            }
        }
    }
}
