namespace Supa.Economy;

/// <summary>
/// Shares or property in IAA92: log income is a random walk with drift, and the price is income over the yield.
/// </summary>
/// <param name="IncomeGrowth">The mean yearly growth of log income, m_D.</param>
/// <param name="IncomeVolatility">Its standard deviation, s_D.</param>
/// <param name="Yield">The income yield.</param>
public sealed record IncomeAsset(double IncomeGrowth, double IncomeVolatility, RevertingYield Yield)
{
    /// <summary>The income yield.</summary>
    public RevertingYield Yield
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Yield);

    internal IncomeAsset Checked(string income, string yield)
    {
        Guard.Rate(IncomeGrowth, -0.5, 0.5, $"The mean growth of {income}");
        Guard.Rate(IncomeVolatility, 0, 1, $"The volatility of {income}");
        Yield.Checked(yield);
        return this;
    }
}
