using MathNet.Numerics.Distributions;

namespace Supa.Insurance;

/// <summary>
/// A one-year put on the total return of an insurer's shares, bought afresh each year from cash at the Black-Scholes
/// price.
/// </summary>
public sealed record ProtectivePut
{
    /// <summary>
    /// The least that each dollar of shares can be worth after a year, with dividends, K: 0.9 caps the loss at 10%.
    /// </summary>
    /// <exception cref="InputException">It is not from 0.01 to 2.</exception>
    public required double Strike
    {
        get;
        init => field = Guard.Rate(value, 0.01, 2, "The put's strike");
    }

    /// <summary>The implied yearly volatility that it is priced at, σ. The default is the random walk's.</summary>
    /// <exception cref="InputException">It is not from 0.001 to 2.</exception>
    public double Volatility
    {
        get;
        init => field = Guard.Rate(value, 0.001, 2, "The put's implied volatility");
    } = 0.24;

    /// <summary>
    /// The effective interest rate that it is priced at, i. The default is the random walk's return on cash.
    /// </summary>
    /// <exception cref="InputException">It is not from −0.1 to 1.</exception>
    public double InterestRate
    {
        get;
        init => field = Guard.Rate(value, -0.1, 1, "The put's interest rate");
    } = 0.059;

    /// <summary>The price for each dollar of shares.</summary>
    /// <remarks>Kv Φ(d + σ/2) − Φ(d − σ/2), where v = 1 / (1 + i) and d = ln(Kv) / σ.</remarks>
    public double Price
    {
        get
        {
            var discountedStrike = Strike / (1 + InterestRate);
            var centre = Math.Log(discountedStrike) / Volatility;
            var strikeReceived = discountedStrike * Normal.CDF(0, 1, centre + (Volatility / 2));
            var sharesGivenUp = Normal.CDF(0, 1, centre - (Volatility / 2));
            return strikeReceived - sharesGivenUp;
        }
    }
}
