namespace Supa.Economy;

/// <summary>The parameters of Table 1 in Sneddon, Zhu and O'Hare (2016). Rates are yearly decimals.</summary>
public sealed record SupaParameters
{
    /// <summary>Long-run price inflation, mu_q.</summary>
    public required double InflationMean { get; init; }

    /// <summary>The share of last year's excess inflation that persists, phi_q.</summary>
    public required double InflationPersistence { get; init; }

    /// <summary>The standard deviation of inflation shocks, sigma_q.</summary>
    public required double InflationVolatility { get; init; }

    /// <summary>Wage growth when last year's inflation was zero, mu_w.</summary>
    public required double WageIntercept { get; init; }

    /// <summary>Wages' response to last year's inflation, psi_w2.</summary>
    public required double WageOnInflation { get; init; }

    /// <summary>The standard deviation of wage shocks, sigma_w.</summary>
    public required double WageVolatility { get; init; }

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

    /// <summary>The long-run logarithm of the dividend yield, ln_mu_y.</summary>
    public required double LogDividendYieldMean { get; init; }

    /// <summary>The share of last year's excess log yield that persists, phi_y.</summary>
    public required double DividendYieldPersistence { get; init; }

    /// <summary>The standard deviation of log-yield shocks, sigma_y.</summary>
    public required double DividendYieldVolatility { get; init; }

    /// <summary>Mean dividend growth above inflation, mu_d.</summary>
    public required double RealDividendGrowth { get; init; }

    /// <summary>Dividends' response to this year's yield shock, tau_d1.</summary>
    public required double DividendOnYieldShock { get; init; }

    /// <summary>Dividends' response to last year's yield shock, tau_d2.</summary>
    public required double DividendOnLastYieldShock { get; init; }

    /// <summary>Dividends' response to their own shock of last year, theta_d.</summary>
    public required double DividendOnLastShock { get; init; }

    /// <summary>The standard deviation of dividend shocks, sigma_d.</summary>
    public required double DividendVolatility { get; init; }

    /// <summary>The return on international shares when Australian shares return nothing, mu_n.</summary>
    public required double InternationalShareIntercept { get; init; }

    /// <summary>International shares' response to Australian shares, psi_n.</summary>
    public required double InternationalShareBeta { get; init; }

    /// <summary>The standard deviation of international share shocks, sigma_n.</summary>
    public required double InternationalShareVolatility { get; init; }

    /// <summary>Bonds' response to this year's long rate, psi_b1.</summary>
    public required double BondOnLongRate { get; init; }

    /// <summary>Bonds' response to last year's long rate, psi_b2.</summary>
    public required double BondOnLastLongRate { get; init; }

    /// <summary>Bonds' response to this year's short rate, psi_b3.</summary>
    public required double BondOnShortRate { get; init; }

    /// <summary>Bonds' response to last year's short rate, psi_b4.</summary>
    public required double BondOnLastShortRate { get; init; }

    /// <summary>The standard deviation of bond shocks, sigma_b.</summary>
    public required double BondVolatility { get; init; }

    /// <summary>The return on international bonds when Australian bonds return nothing, mu_o.</summary>
    public required double InternationalBondIntercept { get; init; }

    /// <summary>International bonds' response to Australian bonds, psi_o.</summary>
    public required double InternationalBondBeta { get; init; }

    /// <summary>International bonds' response to the inflation shock, tau_o.</summary>
    public required double InternationalBondOnInflationShock { get; init; }

    /// <summary>The standard deviation of international bond shocks, sigma_o.</summary>
    public required double InternationalBondVolatility { get; init; }

    internal static SupaParameters From(EconomyFit fit)
    {
        double Value(string symbol) => fit.Parameter(symbol).Value;
        double Deviation(string symbol) => fit.Equations.Single(equation => equation.Symbol == symbol).ResidualDeviation;
        return new()
        {
            InflationMean = Value("mu_q"),
            InflationPersistence = Value("phi_q"),
            InflationVolatility = Deviation("q"),
            WageIntercept = Value("mu_w"),
            WageOnInflation = Value("psi_w2"),
            WageVolatility = Deviation("w"),
            RealLongRateMean = Value("mu_l"),
            LongRateReversion = Value("kappa_l"),
            LongRateVolatility = Deviation("l"),
            ShortRateReversion = Value("kappa_s"),
            ShortRateVolatility = Deviation("s"),
            LogDividendYieldMean = Value("ln_mu_y"),
            DividendYieldPersistence = Value("phi_y"),
            DividendYieldVolatility = Deviation("y"),
            RealDividendGrowth = Value("mu_d"),
            DividendOnYieldShock = Value("tau_d1"),
            DividendOnLastYieldShock = Value("tau_d2"),
            DividendOnLastShock = Value("theta_d"),
            DividendVolatility = Deviation("d"),
            InternationalShareIntercept = Value("mu_n"),
            InternationalShareBeta = Value("psi_n"),
            InternationalShareVolatility = Deviation("n"),
            BondOnLongRate = Value("psi_b1"),
            BondOnLastLongRate = Value("psi_b2"),
            BondOnShortRate = Value("psi_b3"),
            BondOnLastShortRate = Value("psi_b4"),
            BondVolatility = Deviation("b"),
            InternationalBondIntercept = Value("mu_o"),
            InternationalBondBeta = Value("psi_o"),
            InternationalBondOnInflationShock = Value("tau_o"),
            InternationalBondVolatility = Deviation("o"),
        };
    }

    internal SupaParameters Checked()
    {
        foreach (var property in typeof(SupaParameters).GetProperties())
        {
            var least = property.Name.EndsWith("Volatility", StringComparison.Ordinal) ? 0 : -1000;
            Guard.InRange((double)property.GetValue(this)!, least, 1000, property.Name);
        }

        return this;
    }

    /// <summary>A warning for each autoregression that has no long-run mean to return to.</summary>
    internal IEnumerable<string> NonStationary() =>
        new (string Name, double Root)[]
        {
            ("Price inflation", InflationPersistence),
            ("The real long rate", 1 - LongRateReversion),
            ("The real short rate", 1 - ShortRateReversion),
            ("The dividend yield", DividendYieldPersistence),
        }
        .Where(equation => Math.Abs(equation.Root) >= 1)
        .Select(equation => Invariant($"{equation.Name} is non-stationary (autoregressive coefficient {equation.Root:0.000}), so its paths drift without limit. Try a longer window."));
}
