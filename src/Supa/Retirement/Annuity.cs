using System.Diagnostics.CodeAnalysis;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// An annuity bought with part of a member's super when they start to draw on it. It has no residual value.
/// </summary>
public sealed record Annuity : IHasSettings
{
    private const int ShortestTerm = 6;

    private Annuity(double share, double payoutRate, int? years)
    {
        Share = Guard.Fraction(share, "The annuity's share of the balance");
        PayoutRate = Guard.Fraction(payoutRate, "The annuity's payout rate");
        Years = years;
    }

    /// <summary>The share of the balance that buys it.</summary>
    public double Share { get; }

    /// <summary>The first year's payment for each dollar of the price.</summary>
    public double PayoutRate { get; }

    /// <summary>The term, or null for life.</summary>
    public int? Years { get; }

    /// <summary>How the payments grow. By default, with prices. Setting null keeps them level.</summary>
    [AllowNull]
    public Indexation Indexation
    {
        get;
        init => field = value ?? Indexation.None;
    } = Indexation.Prices;

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            new(nameof(Share), Share),
            new(nameof(PayoutRate), PayoutRate),
            new(nameof(Years), Years),
            new(nameof(Indexation), Indexation.InFull()),
        ];

    /// <summary>An annuity that stops at the member's death.</summary>
    /// <exception cref="InputException">The share or the payout rate is not from 0 to 1.</exception>
    public static Annuity Lifetime(double share, double payoutRate) => new(share, payoutRate, null);

    /// <summary>
    /// An annuity for a term of over five years, which passes to a survivor. Shorter terms are means-tested
    /// differently, and are not modelled.
    /// </summary>
    /// <exception cref="InputException">
    /// The share or the payout rate is not from 0 to 1, or the term is not from 6 to 130 years.
    /// </exception>
    public static Annuity Term(double share, double payoutRate, int years)
    {
        Guard.InRange(years, ShortestTerm, Ages.Limit, "The annuity's term");
        return new(share, payoutRate, years);
    }
}
