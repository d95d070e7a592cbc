using Supa.Economy;

namespace Supa.Retirement;

/// <summary>
/// How a dollar amount grows. Each year's amount is the last one's, grown by that last year's inflation.
/// </summary>
public sealed record Indexation
{
    private Indexation(Series? follows, double rate)
    {
        Follows = follows;
        Rate = rate;
    }

    /// <summary>With each path's consumer prices.</summary>
    public static Indexation Prices { get; } = new(Series.PriceInflation, 0);

    /// <summary>With each path's wages.</summary>
    public static Indexation Wages { get; } = new(Series.WageInflation, 0);

    /// <summary>Not at all.</summary>
    public static Indexation None { get; } = new(null, 0);

    internal Series? Follows { get; }

    /// <summary>The yearly growth on top of the series followed.</summary>
    internal double Rate { get; }

    /// <summary>At one effective yearly rate on every path.</summary>
    /// <exception cref="InputException">The rate is not from -0.5 to 0.5.</exception>
    public static Indexation Fixed(double rate) => None.Plus(rate);

    /// <summary>Faster by a yearly margin, as in <c>Indexation.Prices.Plus(0.01)</c>.</summary>
    /// <remarks>The margin compounds: each year's growth factor is multiplied by 1 + margin.</remarks>
    /// <exception cref="InputException">The margin is not from -0.5 to 0.5.</exception>
    public Indexation Plus(double margin)
    {
        Guard.Rate(margin, -0.5, 0.5, "The indexation rate");
        return new(Follows, ((1 + Rate) * (1 + margin)) - 1);
    }

    /// <summary>Text such as "prices + 1%".</summary>
    public override string ToString() => InWords(Invariant($"{Rate:+ 0.####%;- 0.####%}"));

    /// <summary>The same text with every digit that matters, for a run's record.</summary>
    internal string InFull()
    {
        // A margin of 0.03 is held as 1.03 - 1, which is not quite 0.03.
        var typed = Math.Round(Rate, 12);
        var margin = 1 + typed == 1 + Rate ? typed : Rate;
        return InWords($"{(margin < 0 ? '-' : '+')} {Percent.InFull(Math.Abs(margin))}");
    }

    private string InWords(string margin)
    {
        if (Follows is null)
        {
            return Rate == 0 ? "none" : margin;
        }

        var series = Follows == Series.PriceInflation ? "prices" : "wages";
        return Rate == 0 ? series : $"{series} {margin}";
    }
}
