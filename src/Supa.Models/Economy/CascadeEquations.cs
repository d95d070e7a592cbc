namespace Supa.Economy;

/// <summary>Estimates the equations that the SUPA and Butt-Deng economies share. Local names are SUPA's symbols.</summary>
internal sealed class CascadeEquations
{
    private readonly EconomicHistory history;
    private readonly Years window;

    public CascadeEquations(EconomicHistory history, Years window)
    {
        Guard.Require(window.Count >= EquationFitter.FewestYears, $"{history.Name}: the window {window} has too few years, {window.Count}. Use at least {EquationFitter.FewestYears}.");
        Guard.Require(history.Years.Contains(window.First) && history.Years.Contains(window.Last), $"{history.Name} covers {history.Years}, not all of {window}. Choose years within it.");
        (this.history, this.window, Fitter) = (history, window, new(history, window));
    }

    public EquationFitter Fitter { get; }

    public static Yearly Lag(Yearly series) => year => series(year - 1);

    public Yearly Observed(Series series) => year => history.Value(series, year);

    public EquationFit FitPrices() => Fitter.Autoregression("q", "Price inflation", Observed(Series.PriceInflation), "mu_q");

    public EquationFit FitWages() =>
        Fitter.Linear("w", "Wage inflation", Observed(Series.WageInflation), ("mu_w", EquationFitter.Constant), ("psi_w2", Lag(Observed(Series.PriceInflation))));

    /// <summary>The dividend yield, dividends, international shares, bonds and international bonds, in that order.</summary>
    public EquationFit[] FitMarkets(EquationFit prices)
    {
        Yearly q = Observed(Series.PriceInflation), l = Observed(Series.LongRate), s = Observed(Series.ShortRate), y = Observed(Series.DividendYield), d = Observed(Series.DividendGrowth);
        var unpaid = Years.From(window.First - 1, window.Last).FirstOrDefault(year => y(year) <= 0);
        Guard.Require(unpaid == 0, $"{history.Name}, {unpaid}: the total return on shares is no more than the growth of their price index, which implies no dividends. Check both figures.");

        Yearly logY = year => Math.Log(y(year));
        var yields = Fitter.Autoregression("y", "Dividend yield", logY, "ln_mu_y");
        Yearly yieldShock = year => logY(year) - yields.Parameters["c_y"].Value - (yields.Parameters["phi_y"].Value * logY(year - 1));
        var dividends = Fitter.MovingAverage("d", "Dividend growth", year => d(year) - q(year), ("mu_d", EquationFitter.Constant), ("tau_d1", yieldShock), ("tau_d2", Lag(yieldShock)));
        var shares = Fitter.Linear("n", "International shares", Observed(Series.InternationalShares), ("mu_n", EquationFitter.Constant), ("psi_n", Observed(Series.AustralianShares)));
        var bonds = Fitter.Linear("b", "Australian bonds", Observed(Series.AustralianBonds), ("psi_b1", l), ("psi_b2", Lag(l)), ("psi_b3", s), ("psi_b4", Lag(s)));
        var inflationShock = EquationFitter.Residuals(prices, _ => double.NaN);
        var overseasBonds = Fitter.Linear(
            "o", "International bonds", Observed(Series.InternationalBonds), ("mu_o", EquationFitter.Constant), ("psi_o", Observed(Series.AustralianBonds)), ("tau_o", inflationShock));
        return [yields, dividends, shares, bonds, overseasBonds];
    }
}
