namespace Supa.Mortality;

/// <summary>The rates from which a forecast sets out.</summary>
public enum JumpOff
{
    /// <summary>The model's rates for the last year (Lee and Carter, 1992). They are smooth, but may miss the latest data.</summary>
    Fitted,

    /// <summary>The crude rates for the last year (Lee and Miller, 2001). They join the data, but keep that year's noise for ever.</summary>
    Observed,
}

/// <summary>The choices that lead from a fit to a forecast.</summary>
public sealed record ForecastOptions
{
    /// <summary>Where the forecast sets out from.</summary>
    public JumpOff JumpOff { get; init; }

    /// <summary>Whether each path draws its own drift from the estimate's sampling distribution.</summary>
    public bool DriftUncertainty { get; init; }

    /// <summary>The time-series model for cohort effects. The default is ARIMA(1,1,0) with drift.</summary>
    public CohortOrder Cohorts { get; init; } = new(1, 1);
}
