namespace Supa.Mortality;

/// <summary>The form of an ARIMA(p, d, 0) model for cohort effects.</summary>
/// <param name="Lags">p, the number of autoregressive terms.</param>
/// <param name="Differences">d, how many times the effects are differenced.</param>
/// <param name="Constant">Whether there is a mean or, after differencing, a drift.</param>
public sealed record CohortOrder(int Lags, int Differences, bool Constant = true)
{
    /// <summary>Text such as "ARIMA(1,1,0) with a constant".</summary>
    public override string ToString() => Invariant($"ARIMA({Lags},{Differences},0){(Constant ? " with a constant" : "")}");
}
