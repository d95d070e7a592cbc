namespace Supa.Mortality;

/// <summary>The form of an ARIMA(p, d, 0) model for cohort effects.</summary>
/// <param name="Lags">p, the number of autoregressive terms, from 0 to 5.</param>
/// <param name="Differences">d, how many times the effects are differenced, from 0 to 2.</param>
/// <param name="Constant">Whether there is a mean or, after differencing, a drift.</param>
public sealed record CohortOrder(int Lags, int Differences, bool Constant = true)
{
    internal const int MostLags = 5;
    internal const int MostDifferences = 2;

    /// <summary>Text such as "ARIMA(1,1,0) with a constant".</summary>
    public override string ToString() =>
        Invariant($"ARIMA({Lags},{Differences},0){(Constant ? " with a constant" : "")}");
}
