using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using MathNet.Numerics;

namespace Supa.Economy;

/// <summary>The parameters of Butt and Deng (2010), as Appendix A of Price and Suryadi (2011) sets them out.</summary>
public sealed record ButtDengParameters : CascadeParameters
{
    [JsonConstructor]
    internal ButtDengParameters()
    {
    }

    [SetsRequiredMembers]
    internal ButtDengParameters(EconomyFit fit)
        : base(fit)
    {
        LongRateIntercept = fit.Parameter("mu_il").Value;
        LongRateOnInflation = fit.Parameter("psi_il").Value;
        InflationSmoothing = fit.Parameter("rho_il").Value;
        LongRateFirstLag = fit.Parameter("phi_il1").Value;
        LongRateSecondLag = fit.Parameter("phi_il2").Value;
        LongRateThirdLag = fit.Parameter("phi_il3").Value;
        LongRateVolatility = fit.Deviation("il");
        LogSpreadMean = fit.Parameter("mu_is").Value;
        LogSpreadPersistence = fit.Parameter("phi_is").Value;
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

    private protected override IEnumerable<(string Name, double Root)> RateRoots =>
    [
        ("The long rate", FindRoots.Polynomial([-LongRateThirdLag, -LongRateSecondLag, -LongRateFirstLag, 1]).Max(root => root.Magnitude)),
        ("The log spread", LogSpreadPersistence),
    ];
}
