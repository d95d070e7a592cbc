namespace Supa.Economy;

/// <summary>All that the SUPA economy remembers from one year to the next.</summary>
/// <param name="PriceInflation">Last year's logarithmic growth of prices.</param>
/// <param name="LongRate">The nominal ten-year yield.</param>
/// <param name="ShortRate">The nominal 90-day rate.</param>
/// <param name="DividendYield">The dividend yield.</param>
/// <param name="YieldShock">Last year's shock to the log dividend yield.</param>
/// <param name="DividendShock">Last year's shock to dividend growth.</param>
public sealed record SupaState(
    double PriceInflation,
    double LongRate,
    double ShortRate,
    double DividendYield,
    double YieldShock = 0,
    double DividendShock = 0
)
{
    internal SupaState Checked()
    {
        Guard.Rate(PriceInflation, -0.5, 1, "The starting inflation");
        Guard.Rate(LongRate, -0.5, 1, "The starting long rate");
        Guard.Rate(ShortRate, -0.5, 1, "The starting short rate");
        Guard.Rate(DividendYield, 1e-6, 1, "The starting dividend yield");
        Guard.Finite(YieldShock, "The starting yield shock");
        Guard.Finite(DividendShock, "The starting dividend shock");
        return this;
    }
}
