using Supa.Economy;

namespace Supa.Retirement;

/// <summary>How a dollar amount grows. Each year's amount is the last one's, grown by that last year's inflation.</summary>
public sealed record Indexation
{
    private Indexation(Series? follows, double rate) => (Follows, Rate) = (follows, rate);

    /// <summary>With each path's consumer prices.</summary>
    public static Indexation Prices { get; } = new(Series.PriceInflation, 0);

    /// <summary>With each path's wages.</summary>
    public static Indexation Wages { get; } = new(Series.WageInflation, 0);

    /// <summary>Not at all.</summary>
    public static Indexation None { get; } = new(null, 0);

    internal Series? Follows { get; }

    internal double Rate { get; }

    /// <summary>At one effective yearly rate on every path.</summary>
    public static Indexation Fixed(double rate) => None.Plus(rate);

    /// <summary>Text such as "prices + 1%".</summary>
    public override string ToString() =>
        (Follows switch { null => Rate == 0 ? "none" : "", Series.PriceInflation => "prices", _ => "wages" } + (Rate == 0 ? "" : Invariant($" {Rate:+ 0.####%;- 0.####%}"))).Trim();

    /// <summary>Faster by a yearly margin, as in <c>Indexation.Prices.Plus(0.01)</c>.</summary>
    public Indexation Plus(double margin) => new(Follows, ((1 + Rate) * (1 + Guard.Rate(margin, -0.5, 0.5, "The indexation rate"))) - 1);
}
