namespace Supa.Retirement;

/// <summary>A rate for each financial year. The first rate also holds in earlier years, and the last in all later ones.</summary>
public sealed class RateSchedule
{
    private readonly int firstYear;
    private readonly double[] rates;

    private RateSchedule(int firstYear, double[] rates) => (this.firstYear, this.rates) = (firstYear, rates);

    /// <summary>The superannuation guarantee as legislated before September 2014: 9.5% in 2014-15, reaching 12% in 2019-20.</summary>
    public static RateSchedule GuaranteeBefore2014 { get; } = From(2014, 0.095, 0.10, 0.105, 0.11, 0.115, 0.12);

    /// <summary>The guarantee as amended in September 2014: 9.5% until 2020-21, reaching 12% in 2025-26.</summary>
    public static RateSchedule Guarantee2014 { get; } = From(2020, 0.095, 0.10, 0.105, 0.11, 0.115, 0.12);

    /// <summary>The same rate in every year.</summary>
    public static implicit operator RateSchedule(double rate) => From(0, rate);

    /// <summary>Rates for consecutive years, from the one that begins on 1 July of <paramref name="firstYear"/>.</summary>
    public static RateSchedule From(int firstYear, params IEnumerable<double> rates)
    {
        var checkedRates = rates.Select(rate => Guard.Fraction(rate, "A rate in the schedule")).ToArray();
        Guard.Require(checkedRates.Length > 0, $"The schedule has no rates. Give at least one.");
        return new(firstYear, checkedRates);
    }

    /// <summary>The rates, and the year of the first if there are several.</summary>
    public override string ToString() => string.Join(", ", rates.Select(rate => Invariant($"{rate}"))) + (rates.Length > 1 ? Invariant($" from {firstYear}") : "");

    /// <summary>The rate in the financial year that begins on 1 July of <paramref name="year"/>.</summary>
    public double In(int year) => rates[Math.Clamp(year - firstYear, 0, rates.Length - 1)];
}
