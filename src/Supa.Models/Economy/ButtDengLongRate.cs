using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using Supa.Statistics;

namespace Supa.Economy;

/// <summary>
/// Estimates Butt and Deng's long rate, il = ψ m + μ + x. Here m is inflation smoothed with weight ρ, and x is an
/// autoregression of order 3.
/// </summary>
internal sealed class ButtDengLongRate(EconomicHistory history, Years window, List<string> warnings)
{
    private const int Lags = 3;
    private const int MostRounds = 500;
    private const double StepTolerance = 1e-6;

    // The grid for rho runs from 0.01 to 1, and these allow for its rounding.
    private const double LowerBound = 0.0101;
    private const double UpperBound = 0.9999;

    private static readonly string[] Symbols = ["psi_il", "mu_il", "phi_il1", "phi_il2", "phi_il3"];

    // Inflation begins in the history's second year.
    private readonly Years years = Years.From(Math.Max(window.First, history.Years.First + 1 + Lags), window.Last);
    private readonly double[] longRates = [.. history.Observations.Select(year => year.LongRate)];
    private readonly string label = $"{history.Name}: the equation for the long rate";

    public EquationFit Fit()
    {
        Guard.Require(
            years.Count >= EquationFitter.FewestYears,
            $"{history.Name}: the long rate has too few years, {years.Count}, once its three lags are allowed for. "
                + $"Give it at least {EquationFitter.FewestYears}."
        );
        var rho = BestSmoothing();
        var (values, step, converged) = Given(rho);
        Warn(rho, converged);

        var estimates = step.Coefficients.Select((change, i) => change with { Value = values[i] });
        var parameters = Frozen.Map(Symbols.Zip(estimates, KeyValuePair.Create).Append(new("rho_il", rho)));
        var totalSquares = years.Select(LongRate).Variance() * (years.Count - 1);
        var rSquared = 1 - (step.SumOfSquares / totalSquares);
        const string estimator = "Conditional least squares, with rho from a grid";
        return new("il", "Long rate", years, estimator, parameters, step.ResidualDeviation, rSquared)
        {
            Residuals = step.Residuals,
        };
    }

    // As Butt and Deng did, rho is chosen from a grid and has no standard error.
    private double BestSmoothing()
    {
        double Best(double[] grid) => grid.MinBy(rho => Given(rho).LastStep.SumOfSquares);

        const double reach = 0.04;
        var coarse = Best(Generate.LinearSpaced(20, 0.05, 1));
        return Best(Generate.LinearSpaced(21, coarse - reach, Math.Min(1, coarse + reach)));
    }

    /// <summary>Gauss-Newton for ψ, μ and the three φ, from the regression that ignores the lags.</summary>
    private Search Given(double rho)
    {
        var m = SmoothedInflation(rho);
        var start = Regression.Fit(label, Over(LongRate), Over(m), Over(Term.One)).Coefficients;
        double[] values = [start[0].Value, start[1].Value, 0, 0, 0];
        for (var round = 1; ; round++)
        {
            var step = GaussNewtonStep(values, m);
            var converged = step.Coefficients.All(change =>
                Math.Abs(change.Value) < StepTolerance * change.StandardError
            );
            if (converged || round == MostRounds)
            {
                return new(values, step, converged);
            }

            // Half steps, because full ones can overshoot where the deviations are near a unit root.
            values = [.. values.Zip(step.Coefficients, (value, change) => value + (change.Value / 2))];
        }
    }

    /// <summary>
    /// The regression of the shocks on their derivatives, whose coefficients are the changes to make.
    /// </summary>
    private Regression GaussNewtonStep(double[] values, Yearly m)
    {
        var psi = values[0];
        var mu = values[1];
        var phi = values[2..];

        double X(int year) => LongRate(year) - (psi * m(year)) - mu;
        double[] Lagged(int lag) => Over(year => X(year - lag));
        double[] Filtered(Yearly z) =>
            Over(year => z(year) - (phi[0] * z(year - 1)) - (phi[1] * z(year - 2)) - (phi[2] * z(year - 3)));

        return Regression.Fit(label, Filtered(X), Filtered(m), Filtered(Term.One), Lagged(1), Lagged(2), Lagged(3));
    }

    /// <summary>m = m′ + ρ (q − m′), starting from mean inflation up to the window's end.</summary>
    private Yearly SmoothedInflation(double rho)
    {
        var firstYear = history.Years.First + 1;
        var q = history.Years.Skip(1).Select(year => history.Value(Series.PriceInflation, year)).ToArray();
        var level = q.Take(window.Last - firstYear + 1).Average();
        var m = new double[q.Length];
        for (var t = 0; t < q.Length; t++)
        {
            level += rho * (q[t] - level);
            m[t] = level;
        }

        return year => m[year - firstYear];
    }

    private void Warn(double rho, bool converged)
    {
        if (years.First > window.First)
        {
            warnings.Add(EquationFitter.LateStart("The long rate", years.First, window));
        }

        if (!converged)
        {
            warnings.Add("The long-rate equation did not converge. Try a longer window.");
        }

        if (rho is < LowerBound or > UpperBound)
        {
            warnings.Add(Invariant($"The long rate: rho_il stopped at its bound of {rho:0.##}. Try a longer window."));
        }
    }

    private double LongRate(int year) => longRates[year - history.Years.First];

    private double[] Over(Yearly series) => [.. years.Select(series.Invoke)];

    /// <summary>
    /// The values are in the order of <see cref="Symbols"/>, and the last step gives their standard errors.
    /// </summary>
    private sealed record Search(double[] Values, Regression LastStep, bool Converged);
}
