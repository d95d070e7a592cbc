using Supa.Statistics;

namespace Supa.Economy;

/// <summary>Estimates Table 1. Local names are the paper's symbols.</summary>
internal sealed class SupaCalibrator(EconomicHistory history, Years window)
{
    private const int PublicEquations = 4;

    private readonly CascadeEquations cascade = new(history, window);

    public SupaModel Calibrate(SupaModel? fallback)
    {
        EquationFit[] fitted = [cascade.FitPrices(), cascade.FitWages(), .. FitRates()];
        double Last(Series series) => history.Value(series, window.Last);
        var state = new SupaState(Last(Series.PriceInflation), Last(Series.LongRate), Last(Series.ShortRate), Last(Series.DividendYield));
        if (history.HasMarketReturns)
        {
            var market = cascade.FitMarkets(fitted[0]);
            return Model([.. fitted, .. market], state with { YieldShock = market[0].Residuals[^1], DividendShock = market[1].Residuals[^1] }, Correlation([.. fitted, .. market]), history.Sources);
        }

        Guard.Require(fallback is not null, $"{history.Name} has no share or bond returns. Add them, or give a calibration whose share and bond equations should be kept.");
        cascade.Fitter.Warnings.Add($"There are no market returns, so the dividend, share and bond equations keep their values from {fallback!.Fit.Window}, and their shocks are taken as uncorrelated with the others.");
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

    private EquationFit[] FitRates()
    {
        Yearly q = cascade.Observed(Series.PriceInflation), l = cascade.Observed(Series.LongRate), s = cascade.Observed(Series.ShortRate);
        Yearly realL = year => l(year) - q(year), realS = year => s(year) - q(year);
        var longRate = cascade.Fitter.Autoregression("l", "Real long rate", realL, "mu_l");
        var persistence = longRate.Parameters["phi_l"];
        return
        [
            longRate with { Parameters = new OrderedDictionary<string, Estimate>(longRate.Parameters) { ["kappa_l"] = persistence with { Value = 1 - persistence.Value } } },
            cascade.Fitter.Linear("s", "Real short rate", year => realS(year) - realS(year - 1), ("kappa_s", year => realL(year - 1) - realS(year - 1))),
        ];
    }

    private SupaModel Model(EquationFit[] equations, SupaState state, double[][] correlation, IReadOnlyList<DataSource> sources)
    {
        var fit = new EconomyFit(window, equations, sources, []);
        var parameters = new SupaParameters(fit);
        return new() { Parameters = parameters, StartingState = state, ResidualCorrelation = correlation, Fit = fit with { Warnings = [.. cascade.Fitter.Warnings, .. parameters.NonStationary()] } };
    }
}
