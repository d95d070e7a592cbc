namespace Supa.Insurance;

/// <summary>A year's underwriting in one line of general insurance.</summary>
/// <param name="Premium">The premium earned, in millions: 0 or more.</param>
/// <param name="LossRatio">
/// The expected cost of the year's claims, at market value, over the premium: from 0 to 3.
/// </param>
/// <param name="ExpenseRatio">Expenses over the premium: from 0 to 1.</param>
/// <param name="ClaimsVolatility">
/// The cost of claims' standard deviation over its mean, when claims vary: from 0 to 2.
/// </param>
public sealed record InsuranceLine(double Premium, double LossRatio, double ExpenseRatio, double ClaimsVolatility)
{
    internal double ExpectedClaims => Premium * LossRatio;

    internal double ExpectedResult => Premium * (1 - LossRatio - ExpenseRatio);

    internal InsuranceLine Checked(string name)
    {
        Guard.NotNegative(Premium, $"The {name} premium");
        Guard.Rate(LossRatio, 0, 3, $"The {name} loss ratio");
        Guard.Fraction(ExpenseRatio, $"The {name} expense ratio");
        Guard.Rate(ClaimsVolatility, 0, 2, $"The volatility of {name} claims");
        return this;
    }
}
