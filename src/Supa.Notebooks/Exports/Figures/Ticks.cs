using OxyPlot.Axes;

namespace Supa.Notebooks;

internal readonly record struct Tick(double Place, string Label);

/// <summary>Chooses round places for an axis's ticks, as many as there is room to label.</summary>
internal sealed class Ticks(double least, double most, Func<Tick[], bool> fit)
{
    private const int MostTicks = 12;
    private const int FewestLogTicks = 3;

    private static readonly double[] RoundSteps = [1, 2, 5];
    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 24_000];

    /// <summary>
    /// Multiples of a round step. Labels that repeat would misstate their places, so they do not fit.
    /// </summary>
    public Tick[] Linear(Func<double, string> label, double? step = null) =>
        step is > 0 and var given ? Multiples(least, most, given, label) : FirstToFit(Rounds(least, most, label));

    /// <summary>
    /// Places are logarithms here. Ticks fall at 1, 2 and 5, or at powers of ten, or evenly in a short range.
    /// </summary>
    public Tick[] Logarithmic(Func<double, string> label)
    {
        var decades = Enumerable.Range((int)Math.Floor(least), (int)(most - least) + 2).ToArray();
        var fine = Within(decades.SelectMany(power => RoundSteps.Select(round => At(round * Math.Pow(10, power)))));
        if (fine.Length < FewestLogTicks)
        {
            var even = Rounds(Math.Pow(10, least), Math.Pow(10, most), label);
            return FirstToFit(even.Select(ticks => Array.ConvertAll(ticks, tick => At(tick.Place))));
        }

        return FirstToFit(Enumerable.Range(1, decades.Length).Select(Powers).Prepend(fine));

        Tick At(double value) => new(Math.Log10(value), label(value));

        Tick[] Powers(int step) =>
            Within(decades.Where(power => power % step == 0).Select(power => At(Math.Pow(10, power))));
    }

    /// <summary>
    /// Places are days here. Ticks fall at the starts of years or months, or on days in a short range.
    /// </summary>
    public Tick[] Dates()
    {
        const int shortRange = 90;
        if (most - least < shortRange)
        {
            return Linear(day => Invariant($"{DateOf(day):d MMM yyyy}"));
        }

        var (first, last) = (DateOf(least), DateOf(most));
        var months = Enumerable.Range(12 * first.Year, 12 * (last.Year - first.Year + 1)).ToArray();
        return FirstToFit(
            MonthSteps.Select(step => Within(months.Where(month => month % step == 0).Select(month => At(month, step))))
        );

        static Tick At(int month, int step)
        {
            var date = new DateTime(month / 12, (month % 12) + 1, 1);
            return new(
                DateTimeAxis.ToDouble(date),
                date.ToString(step < 12 ? "MMM yyyy" : "yyyy", CultureInfo.InvariantCulture)
            );
        }
    }

    public Tick[] Within(IEnumerable<Tick> ticks)
    {
        var slack = 1e-9 * (most - least);
        return [.. ticks.Where(tick => tick.Place >= least - slack && tick.Place <= most + slack)];
    }

    private static DateTime DateOf(double day) =>
        DateTime.MinValue.AddDays(Math.Max(0, day - DateTimeAxis.ToDouble(DateTime.MinValue)));

    private static IEnumerable<Tick[]> Rounds(double low, double high, Func<double, string> label)
    {
        const int decadesTried = 3;
        var finest = (int)Math.Floor(Math.Log10((high - low) / MostTicks));
        return from power in Enumerable.Range(finest, decadesTried)
            from round in RoundSteps
            select Multiples(low, high, round * Math.Pow(10, power), label);
    }

    private static Tick[] Multiples(double low, double high, double step, Func<double, string> label) =>
        [.. AxisUtilities.CreateTickValues(low, high, step).Select(place => new Tick(place, label(place)))];

    private Tick[] FirstToFit(IEnumerable<Tick[]> choices)
    {
        var all = choices.Where(ticks => ticks.Length is > 0 and <= MostTicks).ToArray();
        return Array.Find(all, ticks => AreDistinct(ticks) && fit(ticks)) ?? all.LastOrDefault([]);

        static bool AreDistinct(Tick[] ticks) => ticks.DistinctBy(tick => tick.Label).Count() == ticks.Length;
    }
}
