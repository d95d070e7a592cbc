using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// The one fitter of the age-period-cohort family: Fisher scoring with step halving, which turns to Newton's method where
/// scoring is slow. Constraints play no part until the peak is found. An instance holds working memory for one thread.
/// </summary>
internal sealed class AgePeriodCohortFitter(ParameterLayout layout, FitCells cells)
{
    /// <summary>A fit has converged when a step promises to lower the deviance by less than this.</summary>
    public const double Tolerance = 1e-7;

    private const int Halvings = 20;
    private const double SlowProgress = 0.02;

    // No death rate spans e^100. Terms this large are cancelling each other on a ridge that rises for ever.
    private const double RunawaySpan = 100;

    // Below the square root of rounding error, a curvature cannot be trusted: the top is a ridge, with no one best point.
    private const double FlatRidge = 1e-8;

    private readonly NormalEquations linear = new(layout, moveResponses: false);
    private readonly NormalEquations? bilinear = layout.FreeTerms.Length > 0 ? new(layout, moveResponses: true) : null;
    private readonly Identification identification = new(layout);
    private readonly double[] predictor = new double[cells.Count];
    private readonly double[] score = new double[cells.Count];
    private readonly double[] information = new double[cells.Count];
    private readonly double[] step = new double[layout.Size];
    private readonly double[] correction = new double[layout.Size];
    private readonly double[] trial = new double[layout.Size];
    private FitCells cells = cells;
    private (MortalityParameters From, double[] Packed)? warmStart;

    private bool HasRidge => bilinear is not null && layout.Cohorts > 0;

    /// <summary>Fits from a vector that holds only a guess at the age responses.</summary>
    public (MortalityEstimate Estimate, int Unidentified) Fit(double[] parameters)
    {
        cells.AimAtCrudeRates(score, information);
        if (!StepLinear(parameters))
        {
            throw Guard.Error($"{layout.Model.Name} cannot tell its period terms apart in {linear.SingularYear}. Either too few ages have exposure and weight in that year, or one age response repeats the others.");
        }

        return Finish(parameters, Climb(parameters), null);
    }

    /// <summary>Fits other deaths, from the parameters of an earlier fit.</summary>
    public MortalityEstimate Refit(FitCells sample, MortalityParameters start, int parameterCount)
    {
        cells = sample;
        warmStart = ReferenceEquals(warmStart?.From, start) ? warmStart : (start, layout.Pack(start));
        var parameters = (double[])warmStart!.Value.Packed.Clone();
        return Finish(parameters, Climb(parameters), parameterCount).Estimate;
    }

    [MethodImpl(Simd.Hot)]
    private static void Add(double[] start, double[] step, double length, double[] result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = start[i] + (length * step[i]);
        }
    }

    private (MortalityEstimate Estimate, int Unidentified) Finish(double[] parameters, (bool Converged, int Iterations, int Rank) climb, int? knownCount)
    {
        var scaled = identification.ScaleResponses(parameters);
        var deviance = 2 * Evaluate(parameters);
        var factored = double.IsFinite(deviance) && linear.Factor(parameters, score, information);
        var count = knownCount ?? linear.Rank + layout.ResponseFreedom;

        // A step that ignores a direction which the model does have proves nothing about a peak.
        var converged = climb.Converged && factored && climb.Rank >= Math.Min(count, cells.Observations);
        var loose = factored ? identification.Constrain(parameters, linear.NullDirections(), insist: converged && knownCount is null) : 0;
        var mixtures = layout.FreeTerms.Count(term => term < layout.PeriodTerms) * (layout.PeriodTerms - 1);
        return (new(layout.Unpack(parameters), deviance, Math.Min(count, cells.Observations), converged, climb.Iterations), loose + mixtures + (scaled ? 0 : 1));
    }

    private (bool Converged, int Iterations, int Rank) Climb(double[] parameters)
    {
        var equations = bilinear ?? linear;
        var (value, lastPromise, nextNewton) = (Evaluate(parameters), double.PositiveInfinity, int.MaxValue);
        int[] held = [];
        for (var iteration = 1; ; iteration++)
        {
            if (iteration < nextNewton || !equations.FactorExact(parameters, score, information, held))
            {
                nextNewton = iteration < nextNewton ? nextNewton : iteration + 3;
                if (!equations.Factor(parameters, score, information))
                {
                    return (false, iteration, 0);
                }

                held = equations.Held.ToArray();
            }

            var promise = equations.Solve(step);
            if (promise < Tolerance)
            {
                Add(parameters, step, 1, parameters);
                return (bilinear is null || bilinear.LeastPivot > FlatRidge, iteration, equations.Rank);
            }

            if (!Descend(parameters, ref value) || iteration == layout.Model.IterationLimit || (HasRidge && identification.WidestSpan(parameters) > RunawaySpan))
            {
                return (false, iteration, 0);
            }

            nextNewton = bilinear is not null && nextNewton == int.MaxValue && promise > SlowProgress * lastPromise ? iteration + 1 : nextNewton;
            lastPromise = promise;
        }
    }

    // With a cohort term, the ridge of the likelihood curves. Refitting the linear parameters after each move keeps to it.
    private bool Descend(double[] parameters, ref double value)
    {
        for (var halving = 0; halving < Halvings; halving++)
        {
            Add(parameters, step, Math.ScaleB(1, -halving), trial);
            var reached = Evaluate(trial);
            if (HasRidge)
            {
                if (!(reached < value + cells.Observations))
                {
                    Array.Clear(trial, 0, layout.Ages.Count);
                    Array.Clear(trial, layout.CohortStart, layout.Size - layout.CohortStart);
                    cells.AimAtCrudeRates(score, information);
                    _ = StepLinear(trial) && double.IsFinite(Evaluate(trial));
                }

                reached = StepLinear(trial) ? Evaluate(trial) : double.NaN;
            }

            if (reached < value + (Tolerance / 10))
            {
                trial.CopyTo(parameters, 0);
                value = reached;
                return true;
            }
        }

        return false;
    }

    private bool StepLinear(double[] parameters)
    {
        if (!linear.Factor(parameters, score, information))
        {
            return false;
        }

        linear.Solve(correction);
        Add(parameters, correction, 1, parameters);
        return true;
    }

    private double Evaluate(double[] parameters)
    {
        layout.Predict(parameters, predictor);
        return cells.Evaluate(predictor, score, information);
    }
}
