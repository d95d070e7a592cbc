using MathNet.Numerics.Statistics;

namespace Supa.Economy;

internal sealed class RegimeCalibrator(QuarterlyHistory history, int iterationLimit)
{
    private const int FewestQuarters = 60;
    private const int Size = Regime.Size;

    private readonly double[][] changes = history.Changes;
    private readonly List<string> warnings = [.. DataSource.SyntheticWarnings(history.Sources)];

    public RegimeSwitchingModel Calibrate()
    {
        Guard.InRange(iterationLimit, 1, 100_000, "The iteration limit");
        Guard.Require(history.Quarters >= FewestQuarters, $"{history.Name} has too few quarters, {history.Quarters}, for two regimes of {RegimeDensity.ParameterCount} parameters each. Give it at least {FewestQuarters}.");
        var guesses = Guesses();
        var searches = guesses.Select(guess => RegimeSearch.Run(changes, guess, iterationLimit)).OfType<RegimeSearch>().ToArray();
        var best = searches.MaxBy(search => search.Filter.LogLikelihood)
            ?? throw Guard.Error($"{history.Name} does not show two regimes: from every start, one shrank below {RegimeSearch.FewestQuarters} quarters, fitted a series exactly or was not stationary. Use a longer history or a model with one regime.");
        var agreeing = searches.Count(search => best.Filter.LogLikelihood - search.Filter.LogLikelihood < 0.01);
        if (!best.Converged)
        {
            warnings.Add(Invariant($"The EM search did not converge in {iterationLimit} steps. Raise the iteration limit."));
        }
        else if (agreeing < guesses.Length)
        {
            warnings.Add(Invariant($"Only {agreeing} of {guesses.Length} starts reached these estimates, so the likelihood has several peaks and a higher one may exist."));
        }

        var equations = Equations(best.Filter, Invariant($"Hamilton filter and EM: {best.Iterations} steps to a log likelihood of {best.Filter.LogLikelihood:0.00}"));
        return new()
        {
            Calm = best.Filter.Calm.ToRegime(),
            Turbulent = best.Filter.Turbulent.ToRegime(),
            StartingState = history.End with { TurbulentProbability = best.Filter.Filtered[^1], LastQuarter = [.. changes[^1]] },
            Fit = new(history.Years, equations, history.Sources, warnings),
        };
    }

    // Turbulence is guessed from unusual quarters: in all four variables, in the two markets, and in the two macroeconomic series.
    private double[][] Guesses()
    {
        var squares = Enumerable.Range(0, Size).Select(v =>
        {
            var values = Observed(v);
            var (mean, deviation) = values.MeanStandardDeviation();
            Guard.Require(deviation > 1e-6, $"{history.Name}: {Regime.Variables[v].Name} never varies, so it cannot be fitted. Check that column.");
            return Array.ConvertAll(values, value => (value - mean) * (value - mean) / (deviation * deviation));
        }).ToArray();

        double[] Guess(double share, params int[] variables)
        {
            var sizes = Enumerable.Range(0, changes.Length - 1).Select(t => variables.Sum(v => squares[v][t])).ToArray();
            var threshold = sizes.Quantile(1 - share);
            return Array.ConvertAll(sizes, size => size > threshold ? 0.9 : 0.1);
        }

        return [Guess(0.2, 0, 1, 2, 3), Guess(0.5, 0, 1, 2, 3), Guess(0.25, 2, 3), Guess(0.25, 0, 1)];
    }

    private double[] Observed(int variable) => [.. changes.Skip(1).Select(quarter => quarter[variable])];

    private double[] StandardErrors(HamiltonFilter best)
    {
        var errors = new RegimeErrors(changes, best);
        if (errors.FromCurvature() is { } curvature)
        {
            return curvature;
        }

        warnings.Add("The estimates are not at a clear peak of the likelihood, so their standard errors come from its scores and are rough.");
        return errors.FromScores() ?? throw Guard.Error($"{history.Name} does not determine every parameter of two regimes. Use a longer history or a model with one regime.");
    }

    // Each equation's fit is that of its forecasts a quarter ahead, before the regime is known.
    private EquationFit[] Equations(HamiltonFilter best, string estimator)
    {
        var estimates = best.Calm.Parameters.Concat(best.Turbulent.Parameters).Zip(StandardErrors(best), (value, error) => new Estimate(value, error))
            .Select((estimate, i) => (Estimate: estimate, Regime: 1 + (i / RegimeDensity.ParameterCount), Meaning: RegimeDensity.Describe(i % RegimeDensity.ParameterCount)))
            .ToArray();

        EquationFit Equation(string symbol, string name, int? variable, double[] observed, Func<int, double> forecast)
        {
            var own = estimates.Where(one => one.Meaning.Variable == variable).Select(one => KeyValuePair.Create(Invariant($"{one.Meaning.Symbol}{one.Regime}"), one.Estimate));
            double[] errors = [.. observed.Select((value, t) => value - forecast(t))];
            var meanSquare = errors.Average(error => error * error);
            return new(symbol, name, history.Years, estimator, new OrderedDictionary<string, Estimate>(own), Math.Sqrt(meanSquare), 1 - (meanSquare / observed.PopulationVariance()))
            {
                // The regime is inferred, not observed, so its errors are no test of the model.
                Residuals = variable is null ? [] : errors,
            };
        }

        return
        [
            Equation("s", "Regime", null, best.Smooth().Smoothed, t => best.Predicted[t]),
            .. Regime.Variables.Select((variable, v) => Equation(
                variable.Symbol, variable.Name, v, Observed(v), t => double.Lerp(best.Calm.Forecast(v, changes[t][v]), best.Turbulent.Forecast(v, changes[t][v]), best.Predicted[t]))),
        ];
    }
}
