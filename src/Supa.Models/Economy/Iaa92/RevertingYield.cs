namespace Supa.Economy;

/// <summary>A yield with memory: ln Y(t) = m + a (ln Y(t−1) − m) + s N(0, 1).</summary>
/// <param name="Median">Its long-run median, e^m.</param>
/// <param name="Persistence">The share of last year's gap to m that remains, a.</param>
/// <param name="Volatility">The standard deviation of its logarithm's shocks, s.</param>
public sealed record RevertingYield(double Median, double Persistence, double Volatility)
{
    /// <summary>A yield must have a logarithm.</summary>
    internal const double LeastYield = 1e-6;

    internal bool IsStationary => Math.Abs(Persistence) < 1;

    /// <summary>The long-run standard deviation of ln Y.</summary>
    internal double LongRunDeviation => Volatility / Math.Sqrt(1 - (Persistence * Persistence));

    internal RevertingYield Checked(string name)
    {
        Guard.Rate(Median, LeastYield, 1, $"The long-run median of {name}");
        Guard.InRange(Persistence, -1.5, 1.5, $"The persistence of {name}");
        Guard.Rate(Volatility, 0, 2, $"The volatility of {name}");
        return this;
    }
}
