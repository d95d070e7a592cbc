using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace Supa.Economy;

/// <summary>The parameters of Table 1 in Sneddon, Zhu and O'Hare (2016).</summary>
public sealed record SupaParameters : CascadeParameters
{
    [JsonConstructor]
    internal SupaParameters()
    {
    }

    [SetsRequiredMembers]
    internal SupaParameters(EconomyFit fit)
        : base(fit)
    {
        RealLongRateMean = fit.Parameter("mu_l").Value;
        LongRateReversion = fit.Parameter("kappa_l").Value;
        LongRateVolatility = fit.Deviation("l");
        ShortRateReversion = fit.Parameter("kappa_s").Value;
        ShortRateVolatility = fit.Deviation("s");
    }

    /// <summary>The long-run real long rate, mu_l.</summary>
    public required double RealLongRateMean { get; init; }

    /// <summary>The share of the real long rate's gap to its mean that closes each year, kappa_l.</summary>
    public required double LongRateReversion { get; init; }

    /// <summary>The standard deviation of real long-rate shocks, sigma_l.</summary>
    public required double LongRateVolatility { get; init; }

    /// <summary>The share of the real short rate's gap to last year's real long rate that closes each year, kappa_s.</summary>
    public required double ShortRateReversion { get; init; }

    /// <summary>The standard deviation of real short-rate shocks, sigma_s.</summary>
    public required double ShortRateVolatility { get; init; }

    private protected override IEnumerable<(string Name, double Root)> RateRoots => [("The real long rate", 1 - LongRateReversion), ("The real short rate", 1 - ShortRateReversion)];
}
