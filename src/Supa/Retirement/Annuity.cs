namespace Supa.Retirement;

/// <summary>An annuity bought with part of a member's super when they start to draw on it. It has no residual value.</summary>
public sealed record Annuity
{
    private Annuity(double share, double payoutRate, int? years) =>
        (Share, PayoutRate, Years) = (Guard.Fraction(share, "The annuity's share of the balance"), Guard.Fraction(payoutRate, "The annuity's payout rate"), years);

    /// <summary>The share of the balance that buys it.</summary>
    public double Share { get; }

    /// <summary>The first year's payment for each dollar of the price.</summary>
    public double PayoutRate { get; }

    /// <summary>The term, or null for life.</summary>
    public int? Years { get; }

    /// <summary>How the payments grow. By default, with prices.</summary>
    public Indexation Indexation { get; init; } = Indexation.Prices;

    /// <summary>An annuity that stops at the member's death.</summary>
    public static Annuity Lifetime(double share, double payoutRate) => new(share, payoutRate, null);

    /// <summary>An annuity for a term of over five years, which passes to a survivor. Shorter terms are means-tested differently, and are not modelled.</summary>
    public static Annuity Term(double share, double payoutRate, int years) => new(share, payoutRate, Guard.InRange(years, 6, Ages.Limit, "The annuity's term"));
}
