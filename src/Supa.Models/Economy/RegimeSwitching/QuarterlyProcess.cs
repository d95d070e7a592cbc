namespace Supa.Economy;

/// <summary>
/// One variable in one regime: x(t) = mean + persistence (x(t−1) − mean) + volatility N(0, 1), a quarter at a time.
/// </summary>
/// <param name="Mean">The level that it would settle at if the regime lasted.</param>
/// <param name="Volatility">The standard deviation of its shocks.</param>
/// <param name="Persistence">The autoregressive coefficient, A.</param>
public sealed record QuarterlyProcess(double Mean, double Volatility, double Persistence = 0)
{
    /// <summary>Stands in for a variable that was not observed.</summary>
    internal static QuarterlyProcess None { get; } = new(0, 0);

    internal double Intercept => Mean * (1 - Persistence);

    internal bool IsStationary => Math.Abs(Persistence) < 1;

    internal QuarterlyProcess Checked(string name)
    {
        Guard.Rate(Mean, -1, 1, $"The quarterly mean of {name}");
        Guard.Rate(Volatility, 0, 1, $"The quarterly volatility of {name}");
        Guard.InRange(Persistence, -1.5, 1.5, $"The persistence of {name}");
        return this;
    }
}
