namespace Supa.Retirement;

/// <summary>What a drawdown or investment rule can see on one path at the start of a year.</summary>
/// <param name="Age">The member's age.</param>
/// <param name="Balance">
/// In nominal dollars: for a drawdown rule, all that the household can draw on; for an investment rule, the member's
/// super.
/// </param>
/// <param name="Prices">The price level, which starts at 1.</param>
/// <param name="LastReturn">The member's return last year, after tax and fees.</param>
public readonly record struct FundState(int Age, double Balance, double Prices, double LastReturn)
{
    /// <summary>The balance in the first year's dollars.</summary>
    public double RealBalance => Balance / Prices;
}
