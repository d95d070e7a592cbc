namespace Supa.Insurance;

/// <summary>What it costs an insurer to sell and run one policy.</summary>
public sealed record PolicyExpenses
{
    /// <summary>Dollars spent when the policy is sold.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double Initial
    {
        get;
        init => field = Guard.NotNegative(value, "The initial expense");
    }

    /// <summary>Dollars spent in each year for which a premium is paid, the first included.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double PerYear
    {
        get;
        init => field = Guard.NotNegative(value, "The expense a year");
    }

    /// <summary>The share of each premium that goes in commission and the like.</summary>
    /// <exception cref="InputException">It is not from 0 to 0.99.</exception>
    public double ShareOfPremium
    {
        get;
        init => field = Guard.Rate(value, 0, 0.99, "The expense share of premium");
    }

    /// <summary>
    /// The share of the first year's premiums that does, or null if it is <see cref="ShareOfPremium"/>.
    /// </summary>
    /// <exception cref="InputException">
    /// It is not from 0 to 2. Commission can exceed the first year's premiums.
    /// </exception>
    public double? ShareOfFirstPremium
    {
        get;
        init => field = value is { } share ? Guard.Rate(share, 0, 2, "The expense share of the first premium") : null;
    }

    /// <summary>
    /// Dollars spent with each benefit that is paid, on death, at maturity or as an annuity's instalment.
    /// </summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double PerClaim
    {
        get;
        init => field = Guard.NotNegative(value, "The expense of a claim");
    }

    internal double ExtraFirstShare => (ShareOfFirstPremium ?? ShareOfPremium) - ShareOfPremium;
}
