using System.Text.Json.Serialization;

namespace Supa.Mortality;

/// <summary>An ARIMA model for cohort effects.</summary>
/// <remarks>y(c) = intercept + Σ φₖ y(c − k) + e(c) + Σ θₖ e(c − k), where y is γ differenced d times.</remarks>
/// <param name="Order">Its form.</param>
/// <param name="Intercept">The constant in the equation for the differenced effects.</param>
/// <param name="Coefficients">The autoregressive coefficients, φ, from lag 1.</param>
/// <param name="Volatility">The standard deviation of each cohort's shock.</param>
public sealed record CohortProcess(
    CohortOrder Order,
    Estimate Intercept,
    IReadOnlyList<Estimate> Coefficients,
    double Volatility
)
{
    /// <summary>Its form.</summary>
    public CohortOrder Order
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Order);

    /// <summary>The constant in the equation for the differenced effects.</summary>
    public Estimate Intercept { get; init; } = Intercept;

    /// <summary>The autoregressive coefficients, φ, from lag 1.</summary>
    public IReadOnlyList<Estimate> Coefficients
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Coefficients);

    /// <summary>The standard deviation of each cohort's shock.</summary>
    public double Volatility { get; init; } = Volatility;

    /// <summary>How it was fitted. A saved forecast that does not say was fitted by least squares.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public CohortEstimator Estimator { get; init; }

    /// <summary>The moving-average coefficients, θ, from lag 1. Null if there are none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Estimate>? MovingAverage
    {
        get;
        init => field = value is null or [] ? null : Frozen.List(value);
    }

    /// <summary>The last cohorts' shocks, one for each moving-average term. Null if there are none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<double>? LastShocks
    {
        get;
        init => field = value is null or [] ? null : Frozen.List(value);
    }

    /// <summary>Whether shocks to the differenced effects die away.</summary>
    /// <remarks>They do if every root of zᵖ − φ₁ zᵖ⁻¹ − … − φₚ is inside the unit circle.</remarks>
    [JsonIgnore]
    public bool IsStationary => Recursion.LargestRoot < 1;

    /// <summary>Whether it is stationary only because the likelihood allows nothing else.</summary>
    internal bool IsBarelyStationary =>
        Estimator == CohortEstimator.MaximumLikelihood && Recursion.LargestRoot > ArimaRecursion.AlmostUnitRoot;

    /// <summary>Whether its lists are as long as its order says, as a damaged file's may not be.</summary>
    internal bool IsWhole =>
        Order.Differences is >= 0 and <= ArimaOrder.MostDifferences
        && Order.Lags == Coefficients.Count
        && Order.MovingAverages == (MovingAverage?.Count ?? 0)
        && Order.MovingAverages == (LastShocks?.Count ?? 0);

    internal ArimaRecursion Recursion => new(Coefficients, Order.Differences, MovingAverage ?? []);

    internal static CohortProcess Fit(IReadOnlyList<double> effects, CohortOrder order, CohortEstimator estimator)
    {
        var fit = ArimaFit.By(estimator, new("cohort effects", effects, Missing: []), order.Arima);
        var process = fit.Process;
        return new(process.Order, fit.Intercept, process.Autoregressive, process.Volatility)
        {
            Estimator = estimator,
            MovingAverage = process.MovingAverage,
            LastShocks = process.LastShocks,
        };
    }

    /// <summary>The expected effects of the next cohorts.</summary>
    internal double[] Expected(IReadOnlyList<double> effects, int count) =>
        Recursion.Extend(effects, LastShocks ?? [], Intercept.Value, count);

    /// <summary>What one standard shock adds to its own cohort's effect and to each later one's.</summary>
    internal double[] Impulse(int count) => Recursion.Impulse(Volatility, count);
}
