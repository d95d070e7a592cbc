using Supa.Statistics;

namespace Supa.Economy;

/// <summary>Estimates Table 1. Local names are the paper's symbols.</summary>
internal sealed class SupaCalibrator(EconomicHistory history, Years window)
{
    private const int PublicEquations = 4;

    private readonly EquationFitter fitter = new(history, window);

    public SupaModel Calibrate(SupaModel? fallback)
    {
        Guard.Require(window.Count >= EquationFitter.FewestYears, $"{history.Name}: the window {window} has too few years, {window.Count}. Use at least {EquationFitter.FewestYears}.");
        Guard.Require(history.Years.Contains(window.First) && history.Years.Contains(window.Last), $"{history.Name} covers {history.Years}, not all of {window}. Choose years within it.");
        var (fitted, state) = FitInflationAndRates();
        if (history.HasMarketReturns)
        {
            var (market, marketState) = FitMarkets(fitted[0], state);
            return Model([.. fitted, .. market], marketState, Correlation([.. fitted, .. market]), history.Sources);
        }

        Guard.Require(fallback is not null, $"{history.Name} has no share or bond returns. Add them, or give a calibration whose share and bond equations should be kept.");
        fitter.Warnings.Add($"There are no market returns, so the dividend, share and bond equations keep their values from {fallback!.Fit.Window}, and their shocks are taken as uncorrelated with the others.");
        var own = Correlation(fitted);
        var blocks = fallback.ResidualCorrelation.Select((row, i) => row
            .Select((kept, j) => i < PublicEquations && j < PublicEquations ? own[i][j] : i >= PublicEquations && j >= PublicEquations ? kept : 0).ToArray());
        return Model(
            [.. fitted, .. fallback.Fit.Equations.Skip(PublicEquations)],
            fallback.StartingState with { PriceInflation = state.PriceInflation, LongRate = state.LongRate, ShortRate = state.ShortRate },
            [.. blocks],
            [.. history.Sources.Union(fallback.Fit.Sources)]);
    }

    private static double[][] Correlation(EquationFit[] equations)
    {
        var shared = equations.Min(equation => equation.Years.Count);
        return CorrelationMatrix.OfResiduals([.. equations.Select(equation => equation.Residuals.TakeLast(shared).ToArray())]);
    }

    private static Yearly Lag(Yearly series) => year => series(year - 1);

    private Yearly Observed(Series series) => year => history.Value(series, year);

    private (EquationFit[] Equations, SupaState State) FitInflationAndRates()
    {
        Yearly q = Observed(Series.PriceInflation), l = Observed(Series.LongRate), s = Observed(Series.ShortRate);
        Yearly realL = year => l(year) - q(year), realS = year => s(year) - q(year);
        var prices = fitter.Autoregression("q", "Price inflation", q, "mu_q");
        var wages = fitter.Linear("w", "Wage inflation", Observed(Series.WageInflation), ("mu_w", EquationFitter.Constant), ("psi_w2", Lag(q)));
        var longRate = fitter.Autoregression("l", "Real long rate", realL, "mu_l");
        var persistence = longRate.Parameters["phi_l"];
        longRate = longRate with { Parameters = new OrderedDictionary<string, Estimate>(longRate.Parameters) { ["kappa_l"] = persistence with { Value = 1 - persistence.Value } } };
        var shortRate = fitter.Linear("s", "Real short rate", year => realS(year) - realS(year - 1), ("kappa_s", year => realL(year - 1) - realS(year - 1)));
        return ([prices, wages, longRate, shortRate], new(q(window.Last), l(window.Last), s(window.Last), double.NaN));
    }

    private (EquationFit[] Equations, SupaState State) FitMarkets(EquationFit prices, SupaState state)
    {
        Yearly q = Observed(Series.PriceInflation), l = Observed(Series.LongRate), s = Observed(Series.ShortRate), y = Observed(Series.DividendYield), d = Observed(Series.DividendGrowth);
        var unpaid = Years.From(window.First - 1, window.Last).FirstOrDefault(year => y(year) <= 0);
        Guard.Require(unpaid == 0, $"{history.Name}, {unpaid}: the total return on shares is no more than the growth of their price index, which implies no dividends. Check both figures.");

        Yearly logY = year => Math.Log(y(year));
        var yields = fitter.Autoregression("y", "Dividend yield", logY, "ln_mu_y");
        Yearly yieldShock = year => logY(year) - yields.Parameters["c_y"].Value - (yields.Parameters["phi_y"].Value * logY(year - 1));
        var dividends = fitter.MovingAverage("d", "Dividend growth", year => d(year) - q(year), ("mu_d", EquationFitter.Constant), ("tau_d1", yieldShock), ("tau_d2", Lag(yieldShock)));
        var shares = fitter.Linear("n", "International shares", Observed(Series.InternationalShares), ("mu_n", EquationFitter.Constant), ("psi_n", Observed(Series.AustralianShares)));
        var bonds = fitter.Linear("b", "Australian bonds", Observed(Series.AustralianBonds), ("psi_b1", l), ("psi_b2", Lag(l)), ("psi_b3", s), ("psi_b4", Lag(s)));
        var inflationShock = EquationFitter.Residuals(prices, _ => double.NaN);
        var overseasBonds = fitter.Linear(
            "o", "International bonds", Observed(Series.InternationalBonds), ("mu_o", EquationFitter.Constant), ("psi_o", Observed(Series.AustralianBonds)), ("tau_o", inflationShock));
        return ([yields, dividends, shares, bonds, overseasBonds], state with { DividendYield = y(window.Last), YieldShock = yields.Residuals[^1], DividendShock = dividends.Residuals[^1] });
    }

    private SupaModel Model(EquationFit[] equations, SupaState state, double[][] correlation, IReadOnlyList<DataSource> sources)
    {
        var fit = new EconomyFit(window, equations, sources, []);
        var parameters = SupaParameters.From(fit);
        return new() { Parameters = parameters, StartingState = state, ResidualCorrelation = correlation, Fit = fit with { Warnings = [.. fitter.Warnings, .. parameters.NonStationary()] } };
    }
}
