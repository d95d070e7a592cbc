using System.Diagnostics.CodeAnalysis;

namespace Supa.Economy;

/// <summary>
/// What the SUPA and Butt-Deng economies share: every equation but the two for interest rates. Rates are yearly decimals.
/// </summary>
public abstract record CascadeParameters
{
    private protected CascadeParameters()
    {
    }

    [SetsRequiredMembers]
    private protected CascadeParameters(EconomyFit fit)
    {
        InflationMean = fit.Parameter("mu_q").Value;
        InflationPersistence = fit.Parameter("phi_q").Value;
        InflationVolatility = fit.Deviation("q");
        WageIntercept = fit.Parameter("mu_w").Value;
        WageOnInflation = fit.Parameter("psi_w2").Value;
        WageVolatility = fit.Deviation("w");
        LogDividendYieldMean = fit.Parameter("ln_mu_y").Value;
        DividendYieldPersistence = fit.Parameter("phi_y").Value;
        DividendYieldVolatility = fit.Deviation("y");
        RealDividendGrowth = fit.Parameter("mu_d").Value;
        DividendOnYieldShock = fit.Parameter("tau_d1").Value;
        DividendOnLastYieldShock = fit.Parameter("tau_d2").Value;
        DividendOnLastShock = fit.Parameter("theta_d").Value;
        DividendVolatility = fit.Deviation("d");
        InternationalShareIntercept = fit.Parameter("mu_n").Value;
        InternationalShareBeta = fit.Parameter("psi_n").Value;
        InternationalShareVolatility = fit.Deviation("n");
        BondOnLongRate = fit.Parameter("psi_b1").Value;
        BondOnLastLongRate = fit.Parameter("psi_b2").Value;
        BondOnShortRate = fit.Parameter("psi_b3").Value;
        BondOnLastShortRate = fit.Parameter("psi_b4").Value;
        BondVolatility = fit.Deviation("b");
        InternationalBondIntercept = fit.Parameter("mu_o").Value;
        InternationalBondBeta = fit.Parameter("psi_o").Value;
        InternationalBondOnInflationShock = fit.Parameter("tau_o").Value;
        InternationalBondVolatility = fit.Deviation("o");
    }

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

    /// <summary>The autoregressive coefficient of each interest-rate equation.</summary>
    private protected abstract IEnumerable<(string Name, double Root)> RateRoots { get; }

    internal void Check()
    {
        foreach (var property in GetType().GetProperties())
        {
            var least = property.Name.EndsWith("Volatility", StringComparison.Ordinal) ? 0 : -1000;
            Guard.InRange((double)property.GetValue(this)!, least, 1000, property.Name);
        }
    }

    /// <summary>A warning for each autoregression that has no long-run mean to return to.</summary>
    internal IEnumerable<string> NonStationary() => Roots()
        .Where(equation => Math.Abs(equation.Root) >= 1)
        .Select(equation => Invariant($"{equation.Name} is non-stationary (autoregressive coefficient {equation.Root:0.000}), so its paths drift without limit. Try a longer window."));

    internal IEnumerable<(string Name, double Root)> Roots() => [("Price inflation", InflationPersistence), .. RateRoots, ("The dividend yield", DividendYieldPersistence)];
}
