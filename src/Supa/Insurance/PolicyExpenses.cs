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
}
