using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using MathNet.Numerics;

namespace Supa.Economy;

/// <summary>The parameters of Butt and Deng (2010), as Appendix A of Price and Suryadi (2011) sets them out.</summary>
/// <remarks>
/// Smoothed inflation is m = ρ q + (1 − ρ) m′, and the long rate is ψ m + μ + x, where x is an autoregression of order
/// 3. The log of the long rate over the short is an autoregression of order 1. <see cref="CascadeParameters"/> has the
/// other equations.
/// </remarks>
public sealed record ButtDengParameters : CascadeParameters
{
    [JsonConstructor]
    internal ButtDengParameters() { }

    [SetsRequiredMembers]
    internal ButtDengParameters(EconomyFit fit)
        : base(fit)
    {
        LongRateIntercept = fit.Value("mu_il");
        LongRateOnInflation = fit.Value("psi_il");
        InflationSmoothing = fit.Value("rho_il");
        LongRateFirstLag = fit.Value("phi_il1");
        LongRateSecondLag = fit.Value("phi_il2");
        LongRateThirdLag = fit.Value("phi_il3");
        LongRateVolatility = fit.Deviation("il");
        LogSpreadMean = fit.Value("mu_is");
        LogSpreadPersistence = fit.Value("phi_is");
        LogSpreadVolatility = fit.Deviation("is");
    }

    /// <summary>The long rate when smoothed inflation is zero, mu_il.</summary>
    public required double LongRateIntercept { get; init; }

    /// <summary>The long rate's response to smoothed inflation, psi_il.</summary>
    public required double LongRateOnInflation { get; init; }

    /// <summary>The weight of this year's inflation in smoothed inflation, rho_il.</summary>
    public required double InflationSmoothing { get; init; }

    /// <summary>The response of the long rate's deviation to last year's, phi_il1.</summary>
    public required double LongRateFirstLag { get; init; }

    /// <summary>Its response to the deviation of two years ago, phi_il2.</summary>
    public required double LongRateSecondLag { get; init; }

    /// <summary>Its response to the deviation of three years ago, phi_il3.</summary>
    public required double LongRateThirdLag { get; init; }

    /// <summary>The standard deviation of long-rate shocks, sigma_il.</summary>
    public required double LongRateVolatility { get; init; }

    /// <summary>The long-run logarithm of the long rate over the short rate, mu_is.</summary>
    public required double LogSpreadMean { get; init; }

    /// <summary>The share of last year's excess log spread that persists, phi_is.</summary>
    public required double LogSpreadPersistence { get; init; }

    /// <summary>The standard deviation of log-spread shocks, sigma_is.</summary>
    public required double LogSpreadVolatility { get; init; }

    private protected override IEnumerable<Persistence> RatePersistence =>
        [new("The long rate", LargestLongRateRoot()), new("The log spread", LogSpreadPersistence)];

    // Of z³ − φ1 z² − φ2 z − φ3.
    private double LargestLongRateRoot()
    {
        var roots = FindRoots.Polynomial([-LongRateThirdLag, -LongRateSecondLag, -LongRateFirstLag, 1]);
        return roots.Max(root => root.Magnitude);
    }
}
