using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace Supa.Economy;

/// <summary>The parameters of Table 1 in Sneddon, Zhu and O'Hare (2016).</summary>
/// <remarks>
/// With the real rates L = l − q and S = s − q, and a prime for last year's value: L = L′ + κl (μl − L′) + εl, and
/// S = S′ + κs (L′ − S′) + εs. <see cref="CascadeParameters"/> has the other equations.
/// </remarks>
public sealed record SupaParameters : CascadeParameters
{
    [JsonConstructor]
    internal SupaParameters() { }

    [SetsRequiredMembers]
    internal SupaParameters(EconomyFit fit)
        : base(fit)
    {
        RealLongRateMean = fit.Value("mu_l");
        LongRateReversion = fit.Value("kappa_l");
        LongRateVolatility = fit.Deviation("l");
        ShortRateReversion = fit.Value("kappa_s");
        ShortRateVolatility = fit.Deviation("s");
    }

    /// <summary>The long-run real long rate, mu_l.</summary>
    public required double RealLongRateMean { get; init; }

    /// <summary>The share of the real long rate's gap to its mean that closes each year, kappa_l.</summary>
    public required double LongRateReversion { get; init; }

    /// <summary>The standard deviation of real long-rate shocks, sigma_l.</summary>
    public required double LongRateVolatility { get; init; }

    /// <summary>
    /// The share of the real short rate's gap to last year's real long rate that closes each year, kappa_s.
    /// </summary>
    public required double ShortRateReversion { get; init; }

    /// <summary>The standard deviation of real short-rate shocks, sigma_s.</summary>
    public required double ShortRateVolatility { get; init; }

    private protected override IEnumerable<Persistence> RatePersistence =>
        [new("The real long rate", 1 - LongRateReversion), new("The real short rate", 1 - ShortRateReversion)];

    /// <summary>Every variable at its mean, which is a long-run one only if the equations are stationary.</summary>
    internal SupaState LongRunState()
    {
        var rate = InflationMean + RealLongRateMean;
        return new(InflationMean, LongRate: rate, ShortRate: rate, DividendYield: Math.Exp(LogDividendYieldMean));
    }
}
