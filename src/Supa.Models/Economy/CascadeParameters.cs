using System.Diagnostics.CodeAnalysis;
using Supa.Simulation;

namespace Supa.Economy;

/// <summary>
/// What the SUPA and Butt-Deng economies share: every equation but the two for interest rates. Rates are yearly
/// decimals.
/// </summary>
/// <remarks>
/// From Table 1 of Sneddon, Zhu and O'Hare (2016), with a prime for last year's value:
/// <code>
/// q = μq + φq (q′ − μq) + εq                    w = μw + ψw2 q′ + εw
/// ln y = ln μy + φy (ln y′ − ln μy) + εy        d = q + μd + τd1 εy + τd2 εy′ + εd + θd εd′
/// b = ψb1 l + ψb2 l′ + ψb3 s + ψb4 s′ + εb      o = μo + ψo b + τo εq + εo
/// n = μn + ψn e + εn
/// </code>
/// </remarks>
public abstract record CascadeParameters
{
    private const double Largest = 1000;

    private protected CascadeParameters() { }

    [SetsRequiredMembers]
    private protected CascadeParameters(EconomyFit fit)
    {
        InflationMean = fit.Value("mu_q");
        InflationPersistence = fit.Value("phi_q");
        InflationVolatility = fit.Deviation("q");
        WageIntercept = fit.Value("mu_w");
        WageOnInflation = fit.Value("psi_w2");
        WageVolatility = fit.Deviation("w");
        LogDividendYieldMean = fit.Value("ln_mu_y");
        DividendYieldPersistence = fit.Value("phi_y");
        DividendYieldVolatility = fit.Deviation("y");
        RealDividendGrowth = fit.Value("mu_d");
        DividendOnYieldShock = fit.Value("tau_d1");
        DividendOnLastYieldShock = fit.Value("tau_d2");
        DividendOnLastShock = fit.Value("theta_d");
        DividendVolatility = fit.Deviation("d");
        InternationalShareIntercept = fit.Value("mu_n");
        InternationalShareBeta = fit.Value("psi_n");
        InternationalShareVolatility = fit.Deviation("n");
        BondOnLongRate = fit.Value("psi_b1");
        BondOnLastLongRate = fit.Value("psi_b2");
        BondOnShortRate = fit.Value("psi_b3");
        BondOnLastShortRate = fit.Value("psi_b4");
        BondVolatility = fit.Deviation("b");
        InternationalBondIntercept = fit.Value("mu_o");
        InternationalBondBeta = fit.Value("psi_o");
        InternationalBondOnInflationShock = fit.Value("tau_o");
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

    /// <summary>The persistence of each interest-rate equation.</summary>
    private protected abstract IEnumerable<Persistence> RatePersistence { get; }

    internal void Check()
    {
        foreach (var (name, value) in Setting.Properties(this))
        {
            var least = name.EndsWith("Volatility", StringComparison.Ordinal) ? 0 : -Largest;
            Guard.InRange((double)value!, least, Largest, name);
        }
    }

    /// <summary>A warning for each autoregression that has no long-run mean to return to.</summary>
    internal IEnumerable<string> NonStationary()
    {
        Persistence[] all =
        [
            new("Price inflation", InflationPersistence),
            .. RatePersistence,
            new("The dividend yield", DividendYieldPersistence),
        ];
        return all.Where(one => Math.Abs(one.Root) >= 1).Select(one => one.DriftWarning);
    }

    /// <summary>An equation's autoregressive coefficient, or with several lags the size of its largest root.</summary>
    private protected readonly record struct Persistence(string Name, double Root)
    {
        public string DriftWarning =>
            Invariant(
                $"{Name} is non-stationary (autoregressive coefficient {Root:0.000}), "
                    + $"so its paths drift without limit. Try a longer window."
            );
    }
}
