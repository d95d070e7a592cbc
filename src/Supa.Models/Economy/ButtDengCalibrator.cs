using MathNet.Numerics;
using Supa.Statistics;

namespace Supa.Economy;

/// <summary>Estimates the Butt-Deng economy. Local names are its symbols.</summary>
internal sealed class ButtDengCalibrator(EconomicHistory history, Years window)
{
    private const int Lags = 3;
    private const int MostRounds = 500;

    private readonly CascadeEquations cascade = new(history, window);

    public ButtDengModel Calibrate()
    {
        Guard.Require(history.HasMarketReturns, $"{history.Name} has no share or bond returns. Add those five columns.");
        Yearly il = cascade.Observed(Series.LongRate), s = cascade.Observed(Series.ShortRate);
        var negative = window.FirstOrDefault(year => il(year) <= 0 || s(year) <= 0);
        Guard.Require(negative == 0, $"{history.Name}, {negative}: an interest rate is not positive, and this model takes its logarithm. Use other years, or SUPA.");

        var prices = cascade.FitPrices();
        EquationFit[] equations = [prices, cascade.FitWages(), FitLongRate(), cascade.Fitter.Autoregression("is", "Log spread", year => Math.Log(il(year) / s(year)), "mu_is"), .. cascade.FitMarkets(prices)];
        var fit = new EconomyFit(window, equations, history.Sources, []);
        var parameters = new ButtDengParameters(fit);
        return new() { Parameters = parameters, Fit = fit with { Warnings = [.. cascade.Fitter.Warnings, .. parameters.NonStationary()] } };
    }

    // As Butt and Deng did, rho is chosen from a grid and has no standard error.
    private EquationFit FitLongRate()
    {
        var years = Years.From(Math.Max(window.First, history.Years.First + 1 + Lags), window.Last);
        Guard.Require(years.Count >= EquationFitter.FewestYears, $"{history.Name}: the long rate has too few years, {years.Count}, once its three lags are allowed for. Give it at least {EquationFitter.FewestYears}.");
        var coarse = Generate.LinearSpaced(20, 0.05, 1).MinBy(rho => Given(rho, years).Step.SumOfSquares);
        var best = Generate.LinearSpaced(21, coarse - 0.04, Math.Min(1, coarse + 0.04)).MinBy(rho => Given(rho, years).Step.SumOfSquares);
        var (values, step, converged) = Given(best, years);
        string?[] warnings =
        [
            years.First > window.First ? Invariant($"The long rate is fitted from {years.First}, not {window.First}: the history lacks the earlier years that its lags need.") : null,
            converged ? null : "The long-rate equation did not converge. Try a longer window.",
            best is < 0.0101 or > 0.9999 ? Invariant($"The long rate: rho_il stopped at its bound of {best:0.##}. Try a longer window.") : null,
        ];
        cascade.Fitter.Warnings.AddRange(warnings.OfType<string>());

        string[] symbols = ["psi_il", "mu_il", "phi_il1", "phi_il2", "phi_il3"];
        var parameters = new OrderedDictionary<string, Estimate>(symbols.Select((symbol, i) => KeyValuePair.Create(symbol, step.Coefficients[i] with { Value = values[i] }))) { ["rho_il"] = best };
        var total = MathNet.Numerics.Statistics.Statistics.Variance(years.Select(year => history.Value(Series.LongRate, year))) * (years.Count - 1);
        return new("il", "Long rate", years, "Conditional least squares, with rho from a grid", parameters, step.ResidualDeviation, 1 - (step.SumOfSquares / total)) { Residuals = step.Residuals };
    }

    /// <summary>Gauss-Newton for psi, mu and the three phi. The last step's regression gives their standard errors.</summary>
    private (double[] Values, Regression Step, bool Converged) Given(double rho, Years years)
    {
        var inflation = history.Years.Skip(1).Select(year => history.Value(Series.PriceInflation, year)).ToArray();
        var level = inflation.Take(window.Last - history.Years.First).Average();
        var smoothed = Array.ConvertAll(inflation, q => level += rho * (q - level));
        Yearly il = cascade.Observed(Series.LongRate), m = year => smoothed[year - history.Years.First - 1];
        double[] Over(Yearly series) => [.. years.Select(series.Invoke)];

        var label = $"{history.Name}: the equation for the long rate";
        double[] values = [.. Regression.Fit(label, Over(il), Over(m), Over(EquationFitter.Constant)).Coefficients.Select(estimate => estimate.Value), 0, 0, 0];
        for (var round = 1; ; round++)
        {
            Yearly x = year => il(year) - (values[0] * m(year)) - values[1];
            double[] Filtered(Yearly series) => Over(year => series(year) - (values[2] * series(year - 1)) - (values[3] * series(year - 2)) - (values[4] * series(year - 3)));
            var step = Regression.Fit(label, Filtered(x), Filtered(m), Filtered(EquationFitter.Constant), Over(year => x(year - 1)), Over(year => x(year - 2)), Over(year => x(year - 3)));
            var converged = step.Coefficients.All(change => Math.Abs(change.Value) < 1e-6 * change.StandardError);
            if (converged || round == MostRounds)
            {
                return (values, step, converged);
            }

            // Half steps, because full ones can overshoot where the deviations are near a unit root.
            values = [.. values.Zip(step.Coefficients, (value, change) => value + (change.Value / 2))];
        }
    }
}
