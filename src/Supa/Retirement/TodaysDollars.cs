namespace Supa.Retirement;

/// <summary>
/// The fixed deflators that the Australian Securities and Investments Commission prescribes for calculators, in its
/// Instrument 2022/603: wage inflation until retirement, and price inflation after it.
/// </summary>
public static class TodaysDollars
{
    private const double InRetirement = 0.025;

    /// <summary>What a nominal amount is divided by to put it in today's dollars.</summary>
    /// <remarks>
    /// It is 1.037^(years before retirement) × 1.025^(years after). The first rate was 4% until 2024.
    /// </remarks>
    /// <param name="yearsAhead">When the amount falls.</param>
    /// <param name="yearsToRetirement">When the member retires.</param>
    /// <param name="thisYear">The calendar year of today.</param>
    /// <exception cref="InputException">A number of years is negative.</exception>
    public static double Deflator(int yearsAhead, int yearsToRetirement, int thisYear)
    {
        Guard.NotNegative(yearsAhead, "The years ahead");
        Guard.NotNegative(yearsToRetirement, "The years to retirement");

        var beforeRetirement = thisYear <= 2024 ? 0.04 : 0.037;
        var yearsWorking = Math.Min(yearsAhead, yearsToRetirement);
        return Math.Pow(1 + beforeRetirement, yearsWorking) * Math.Pow(1 + InRetirement, yearsAhead - yearsWorking);
    }
}
