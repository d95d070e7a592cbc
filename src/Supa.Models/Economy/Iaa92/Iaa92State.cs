namespace Supa.Economy;

/// <summary>The yields from which IAA92 starts, as decimals.</summary>
/// <param name="DividendYield">The dividend yield on shares.</param>
/// <param name="PropertyYield">The rental yield on property.</param>
/// <param name="LongRate">The ten-year bond yield.</param>
/// <param name="ShortRate">The cash yield, which is also the first year's return on cash.</param>
public sealed record Iaa92State(double DividendYield, double PropertyYield, double LongRate, double ShortRate)
{
    internal Iaa92State Checked()
    {
        Guard.Rate(DividendYield, RevertingYield.LeastYield, 1, "The starting dividend yield");
        Guard.Rate(PropertyYield, RevertingYield.LeastYield, 1, "The starting property yield");
        Guard.Rate(LongRate, RevertingYield.LeastYield, 1, "The starting ten-year yield");
        Guard.Rate(ShortRate, -0.2, 1, "The starting cash yield");
        return this;
    }
}
