namespace Supa.Retirement;

/// <summary>
/// A rate for each financial year. The first rate also holds in earlier years, and the last in all later ones.
/// </summary>
public sealed class RateSchedule
{
    private readonly int firstYear;
    private readonly IReadOnlyList<double> rates;

    private RateSchedule(int firstYear, IReadOnlyList<double> rates)
    {
        this.firstYear = firstYear;
        this.rates = rates;
    }

    /// <summary>
    /// The superannuation guarantee as legislated before September 2014: 9.5% in 2014-15, reaching 12% in 2019-20.
    /// </summary>
    public static RateSchedule GuaranteeBefore2014 { get; } = From(2014, 0.095, 0.10, 0.105, 0.11, 0.115, 0.12);

    /// <summary>The guarantee as amended in September 2014: 9.5% until 2020-21, reaching 12% in 2025-26.</summary>
    public static RateSchedule Guarantee2014 { get; } = From(2020, 0.095, 0.10, 0.105, 0.11, 0.115, 0.12);

    /// <summary>The same rate in every year.</summary>
    /// <exception cref="InputException">The rate is not from 0 to 1.</exception>
    public static implicit operator RateSchedule(double rate) => From(0, rate);

    /// <summary>
    /// Rates for consecutive years, from the one that begins on 1 July of <paramref name="firstYear"/>.
    /// </summary>
    /// <exception cref="InputException">There are no rates, or one is not from 0 to 1.</exception>
    public static RateSchedule From(int firstYear, params IEnumerable<double> rates)
    {
        var schedule = Frozen.List(rates);
        Guard.Require(schedule.Count > 0, $"The schedule has no rates. Give at least one.");
        foreach (var rate in schedule)
        {
            Guard.Fraction(rate, "A rate in the schedule");
        }

        return new(firstYear, schedule);
    }

    /// <summary>The rates, and the year of the first if there are several.</summary>
    public override string ToString()
    {
        var listed = string.Join(", ", rates.Select(rate => Invariant($"{rate}")));
        return rates.Count > 1 ? Invariant($"{listed} from {firstYear}") : listed;
    }

    /// <summary>The rate in the financial year that begins on 1 July of <paramref name="year"/>.</summary>
    public double In(int year) => rates[Math.Clamp(year - firstYear, 0, rates.Count - 1)];
}
