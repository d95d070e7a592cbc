using MathNet.Numerics.Statistics;
using Supa.Simulation;

namespace Supa.Economy;

/// <summary>Runs the EM search from several starts, and describes the best that it finds.</summary>
internal sealed class RegimeCalibrator(QuarterlyHistory history, int iterationLimit)
{
    public const int FewestQuarters = 60;

    private const int MostIterations = 100_000;

    // Searches whose log likelihoods are this close have found the same peak.
    private const double SamePeak = 0.01;

    // Our rule of thumb: a regime with fewer quarters than this for each parameter gets a warning.
    private const int QuartersForEachParameter = 3;

    private readonly int parametersInEach = RegimeParameter.Estimated(history.HasGdp).Length;
    private readonly double[][] changes = history.Changes;
    private readonly List<string> warnings = [.. DataSource.WarningsOf(history.Sources)];

    public RegimeFit Calibrate(int starts, int seed)
    {
        Guard.InRange(iterationLimit, 1, MostIterations, "The iteration limit");
        Guard.Require(
            history.Quarters >= FewestQuarters,
            $"{history.Name} has too few quarters, {history.Quarters}, for two regimes of "
                + $"{parametersInEach} parameters each. Give it at least {FewestQuarters}."
        );

        var searches = Workers.Map(RegimeStarts.Guesses(history, starts, seed), guess =>
            RegimeSearch.Run(changes, guess, iterationLimit, history.HasGdp)
        );
        var best = Best(searches);
        var evidence = Evidence(best, searches);
        warnings.AddRange(Doubts(evidence));

        var equations = Equations(best);
        var filter = best.Filter;
        var start = history.EndState(turbulentProbability: filter.Filtered[^1]);
        var model = new RegimeSwitchingModel
        {
            Calm = filter.Calm.ToRegime(),
            Turbulent = filter.Turbulent.ToRegime(),
            StartingState = start,
            Fit = new(history.Years, equations, history.Sources, warnings) { StartingState = start },
        };
        return new(model, evidence);
    }

    private static RegimeSearch? Highest(IEnumerable<RegimeSearch?> searches) =>
        searches.OfType<RegimeSearch>().MaxBy(search => search.Filter.LogLikelihood);

    private static bool IsBelow(RegimeSearch one, RegimeSearch other) =>
        other.Filter.LogLikelihood - one.Filter.LogLikelihood >= SamePeak;

    // A further start displaces the usual ones only by finding a higher peak, not by the last digits of the same one.
    private RegimeSearch Best(RegimeSearch?[] searches)
    {
        var best = Highest(searches.Take(RegimeStarts.Usual));
        foreach (var search in searches.OfType<RegimeSearch>())
        {
            best = best is null || IsBelow(best, search) ? search : best;
        }

        return best
            ?? throw Guard.Error(
                $"{history.Name} does not show two regimes: from every start, one shrank below "
                    + $"{RegimeSearch.FewestQuarters} quarters, fitted a series exactly or was not stationary. "
                    + $"Use a longer history or a model with one regime."
            );
    }

    private RegimeEvidence Evidence(RegimeSearch best, RegimeSearch?[] searches)
    {
        var finished = searches.OfType<RegimeSearch>().ToArray();
        var hindsight = best.Filter.Smooth();
        return new()
        {
            Years = history.Years,
            Quarters = hindsight.Turbulence.Length,
            TurbulentQuarters = hindsight.Turbulence.Sum(),
            TurbulentSpells = hindsight.Turbulence[0] + hindsight.Entries,
            ParameterCount = 2 * parametersInEach,
            LogLikelihood = best.Filter.LogLikelihood,
            OneRegimeLogLikelihood = RegimeSearch.OneRegimeLogLikelihood(changes, history.HasGdp),
            Converged = best.Converged,
            Starts = searches.Length,
            StartsAtBest = finished.Count(search => !IsBelow(search, best)),
            StartsAbandoned = searches.Length - finished.Length,
        };
    }

    private IEnumerable<string> Doubts(RegimeEvidence evidence)
    {
        if (!history.HasGdp)
        {
            yield return "The history has no GDP, so the regimes are fitted to inflation, share prices and the bond "
                + "yield, and the economy does not supply gdp_growth.";
        }

        if (!evidence.Converged)
        {
            yield return Invariant(
                $"The EM search did not converge in {iterationLimit} steps. Raise the iteration limit."
            );
        }
        else if (evidence.StartsAtBest < evidence.Starts)
        {
            var reached = Invariant(
                $"Only {evidence.StartsAtBest} of {evidence.Starts} starts reached these estimates"
            );
            yield return evidence.StartsAtBest + evidence.StartsAbandoned == evidence.Starts
                ? $"{reached}. In the rest, a regime collapsed onto a few quarters or was not stationary."
                : $"{reached}, so the likelihood has several peaks and a higher one may exist.";
        }

        if (evidence.BicGain < 0)
        {
            yield return Invariant(
                $"One regime has a better BIC than these two, by {-evidence.BicGain:0.0}, so the history gives little "
                    + $"evidence of a second."
            );
        }

        var rarer = Math.Min(evidence.TurbulentQuarters, evidence.Quarters - evidence.TurbulentQuarters);
        if (rarer < QuartersForEachParameter * parametersInEach)
        {
            yield return Invariant(
                $"The rarer regime's {parametersInEach} parameters rest on about {rarer:0} quarters, so they are "
                    + $"loosely known. RegimeRecovery shows how loosely."
            );
        }
    }

    private double[] Observed(RegimeVariable variable) => history.AfterFirstQuarter(variable);

    // Each equation's fit is that of its forecasts a quarter ahead, before the regime is known.
    private EquationFit[] Equations(RegimeSearch best)
    {
        var filter = best.Filter;
        var estimates = Estimates(filter);
        var estimator = Invariant(
            $"Hamilton filter and EM: {best.Iterations} steps to a log likelihood of {filter.LogLikelihood:0.00}"
        );

        // The regime is inferred, not observed, so its errors are no test of the model.
        var regime = Equation(variable: null, filter.Smooth().Turbulence, filter.Predicted) with { Residuals = [] };
        var variables = RegimeVariable.Modelled(history.HasGdp);
        return
        [
            regime,
            .. variables.Select(variable => Equation(variable, Observed(variable), Forecasts(filter, variable))),
        ];

        EquationFit Equation(RegimeVariable? variable, double[] observed, double[] forecasts)
        {
            double[] errors = [.. observed.Zip(forecasts, (value, forecast) => value - forecast)];
            var meanSquare = errors.Average(error => error * error);
            var rSquared = 1 - (meanSquare / observed.PopulationVariance());
            var parameters = Frozen.Map(estimates[variable]);
            var symbol = variable?.Symbol ?? "s";
            var name = variable?.Name ?? "Regime";
            return new(symbol, name, history.Years, estimator, parameters, Math.Sqrt(meanSquare), rSquared)
            {
                Residuals = errors,
            };
        }
    }

    private double[] Forecasts(HamiltonFilter filter, RegimeVariable variable)
    {
        double Forecast(double chanceOfTurbulence, int t)
        {
            var last = changes[t][variable.Index];
            var ifCalm = filter.Calm.Forecast(variable.Index, last);
            var ifTurbulent = filter.Turbulent.Forecast(variable.Index, last);
            return double.Lerp(ifCalm, ifTurbulent, chanceOfTurbulence);
        }

        return [.. filter.Predicted.Select(Forecast)];
    }

    /// <summary>Both regimes' estimates with their symbols, by the variable whose equation lists them.</summary>
    private ILookup<RegimeVariable?, KeyValuePair<string, Estimate>> Estimates(HamiltonFilter filter)
    {
        double[] values = [.. filter.Calm.Parameters, .. filter.Turbulent.Parameters];
        var curvature = new RegimeErrors(changes, filter);
        var errors = curvature.Places.Zip(StandardErrors(curvature)).ToDictionary();

        RegimeParameter Parameter(int i) => RegimeParameter.All[i % RegimeDensity.ParameterCount];
        string Symbol(int i) => Parameter(i).SymbolIn(regime: 1 + (i / RegimeDensity.ParameterCount));
        KeyValuePair<string, Estimate> Entry(int i) => new(Symbol(i), new(values[i], errors[i]));
        return curvature.Places.ToLookup(i => Parameter(i).Variable, Entry);
    }

    private double[] StandardErrors(RegimeErrors errors)
    {
        if (errors.FromCurvature() is { } fromCurvature)
        {
            return fromCurvature;
        }

        warnings.Add(
            "The estimates are not at a clear peak of the likelihood, "
                + "so their standard errors come from its scores and are rough."
        );
        var fromScores = errors.FromScores();
        Guard.Require(
            fromScores is not null,
            $"{history.Name} does not determine every parameter of two regimes. "
                + $"Use a longer history or a model with one regime."
        );
        return fromScores!;
    }
}
