using System.Diagnostics.CodeAnalysis;

namespace Supa.Mortality;

/// <summary>The choices that lead from a fit to a forecast.</summary>
public sealed record ForecastOptions
{
    private static readonly CohortOrder UsualCohorts = new(Lags: 1, Differences: 1);

    /// <summary>Where the forecast sets out from.</summary>
    public JumpOff JumpOff { get; init; }

    /// <summary>Whether each path draws its own drift from the estimate's sampling distribution.</summary>
    public bool DriftUncertainty { get; init; }

    /// <summary>
    /// The time-series model for cohort effects. The default, which null also gives, is ARIMA(1,1,0) with drift.
    /// </summary>
    [AllowNull]
    public CohortOrder Cohorts
    {
        get;
        init => field = value ?? UsualCohorts;
    } = UsualCohorts;

    /// <summary>How that model is fitted. The default is maximum likelihood.</summary>
    public CohortEstimator CohortEstimator { get; init; } = CohortEstimator.MaximumLikelihood;

    /// <summary>
    /// An ARIMA model for each period index, by exact likelihood. By default they follow a random walk with drift.
    /// </summary>
    public ArimaOrder? Periods { get; init; }

    /// <summary>How many of the last years the period indexes' time series is fitted to. By default, all.</summary>
    public int? LookBack { get; init; }

    /// <summary>How many of the last cohorts their time series is fitted to. By default, all.</summary>
    public int? CohortLookBack { get; init; }

    internal Years YearsLookedAt(Years fitted)
    {
        var count = LookBack ?? fitted.Count;
        Guard.InRange(count, CellSelection.FewestAgesOrYears, fitted.Count, "The look-back, in years,");
        return Years.From(fitted.Last - count + 1, fitted.Last);
    }

    internal CohortProcess FitCohorts(IReadOnlyList<double> effects) =>
        CohortProcess.Fit([.. effects.TakeLast(CohortsLookedAt(effects.Count))], Cohorts, CohortEstimator);

    /// <summary>Refuses what no model could do with these ages and years.</summary>
    internal void Validate(Ages ages, Years years)
    {
        YearsLookedAt(years);
        CohortsLookedAt(ages.Count + years.Count - 1);
        Periods?.Validate("the period indexes");
        Cohorts.Arima.Validate("cohort effects");
    }

    private int CohortsLookedAt(int fitted) =>
        Guard.InRange(CohortLookBack ?? fitted, 1, fitted, "The look-back, in cohorts,");
}
