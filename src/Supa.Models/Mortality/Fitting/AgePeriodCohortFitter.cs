using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// The one fitter of the age-period-cohort family: Fisher scoring with step halving, which turns to Newton's method
/// where scoring is slow. Constraints play no part until the peak is found. An instance holds working memory for one
/// thread.
/// </summary>
internal sealed class AgePeriodCohortFitter(ParameterLayout layout, FitCells cells)
{
    /// <summary>A fit has converged when a step promises to lower the deviance by less than this.</summary>
    public const double Tolerance = 1e-7;

    /// <summary>A step may raise half of the deviance by this much, which is put down to rounding.</summary>
    public const double Slack = Tolerance / 10;

    private const int Halvings = 20;

    // Scoring is slow once a step promises more than this share of what the one before did.
    private const double SlowProgress = 0.02;

    // Where the likelihood is not concave, Newton's method is tried again after this many steps.
    private const int NewtonPause = 3;
    private const int Never = int.MaxValue;

    // No death rate spans e^100. Terms this large are cancelling each other on a ridge that rises for ever.
    private const double RunawaySpan = 100;

    // Below the square root of rounding error, a curvature cannot be trusted: the top is a ridge, with no one best
    // point.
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

    private bool HasRidge => bilinear is not null && layout.Cohorts > 0;

    /// <summary>Fits from a vector that holds only a guess at the age responses.</summary>
    public Solution Fit(double[] parameters)
    {
        cells.AimAtCrudeRates(score, information);
        if (!StepLinear(parameters))
        {
            throw Guard.Error(
                $"{layout.Model.Name} cannot tell its period terms apart in {linear.SingularYear}. Either too few "
                    + $"ages have exposure and weight in that year, or one age response repeats the others."
            );
        }

        var ascent = Climb(parameters);
        return Identify(parameters, ascent, knownCount: null);
    }

    /// <summary>Fits other deaths, from the parameters of an earlier fit.</summary>
    public MortalityEstimate Refit(FitCells sample, double[] start, int parameterCount)
    {
        cells = sample;
        double[] parameters = [.. start];
        var ascent = Climb(parameters);
        return Identify(parameters, ascent, parameterCount).Estimate;
    }

    [MethodImpl(Simd.Hot)]
    private static void Add(double[] start, double[] step, double length, double[] result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = start[i] + (length * step[i]);
        }
    }

    private Ascent Climb(double[] parameters)
    {
        var equations = bilinear ?? linear;
        var halfDeviance = Evaluate(parameters);
        var lastPromise = double.PositiveInfinity;
        var nextNewton = Never;
        int[] held = [];
        for (var iteration = 1; ; iteration++)
        {
            if (iteration >= nextNewton && !equations.FactorExact(parameters, score, information, held))
            {
                nextNewton = iteration + NewtonPause;
            }

            var isScoringStep = iteration < nextNewton;
            if (isScoringStep)
            {
                if (!equations.Factor(parameters, score, information))
                {
                    return Ascent.Failed(iteration);
                }

                held = equations.Held.ToArray();
            }

            var promise = equations.Solve(step);
            if (promise < Tolerance)
            {
                Add(parameters, step, 1, parameters);
                var isPeak = bilinear is null || bilinear.LeastPivot > FlatRidge;
                return new(isPeak, iteration, equations.Rank);
            }

            var hasMoved = TakeStep(parameters, ref halfDeviance);
            if (!hasMoved || iteration == layout.Model.IterationLimit || HasRunAway(parameters))
            {
                return Ascent.Failed(iteration);
            }

            var isSlow = promise > SlowProgress * lastPromise;
            if (isSlow && bilinear is not null && nextNewton == Never)
            {
                nextNewton = iteration + 1;
            }

            lastPromise = promise;
        }
    }

    private bool HasRunAway(double[] parameters) => HasRidge && identification.WidestSpan(parameters) > RunawaySpan;

    // Halves the step until it lowers the deviance. False if it never does.
    private bool TakeStep(double[] parameters, ref double halfDeviance)
    {
        for (var halving = 0; halving < Halvings; halving++)
        {
            Add(parameters, step, Math.ScaleB(1, -halving), trial);
            var reached = Evaluate(trial);
            if (HasRidge)
            {
                var isNear = reached < halfDeviance + cells.Observations;
                reached = ReturnToRidge(isNear);
            }

            if (reached < halfDeviance + Slack)
            {
                trial.CopyTo(parameters, 0);
                halfDeviance = reached;
                return true;
            }
        }

        return false;
    }

    // With a cohort term, the ridge of the likelihood curves. Refitting the trial's linear parameters keeps to it. A
    // trial that has strayed far fits them afresh, from the crude rates.
    private double ReturnToRidge(bool isNear)
    {
        if (!isNear)
        {
            layout.KeepOnlyResponses(trial);
            cells.AimAtCrudeRates(score, information);
            if (StepLinear(trial))
            {
                Evaluate(trial);
            }
        }

        return StepLinear(trial) ? Evaluate(trial) : double.NaN;
    }

    // Meets the constraints, counts the parameters, and judges whether the ascent ended at a peak.
    private Solution Identify(double[] parameters, Ascent ascent, int? knownCount)
    {
        var isScaled = identification.ScaleResponses(parameters);
        var deviance = 2 * Evaluate(parameters);
        var isFactored = double.IsFinite(deviance) && linear.Factor(parameters, score, information);
        var count = Math.Min(knownCount ?? (linear.Rank + layout.ResponseFreedom), cells.Observations);

        // A step that ignores a direction which the model does have proves nothing about a peak.
        var converged = ascent.ReachedPeak && isFactored && ascent.Rank >= count;
        var openDirections = layout.ResponseMixtures + (isScaled ? 0 : 1);
        if (isFactored)
        {
            openDirections += identification.Constrain(parameters, linear.NullDirections());
        }

        var isOriginalFit = knownCount is null;
        if (converged && isOriginalFit)
        {
            identification.RequireConstraintsHold(parameters);
        }

        var estimate = new MortalityEstimate(layout.Unpack(parameters), deviance, count, converged, ascent.Iterations);
        return new(estimate, openDirections);
    }

    // One scoring step with the age responses held still. False if some year's indexes are not determined.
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

    // Half of the deviance. It leaves the score and information of these parameters for the next step.
    private double Evaluate(double[] parameters)
    {
        layout.Predict(parameters, predictor);
        return cells.Evaluate(predictor, score, information);
    }

    /// <summary>An estimate, and in how many directions the constraints still let it move.</summary>
    public readonly record struct Solution(MortalityEstimate Estimate, int OpenDirections);

    private readonly record struct Ascent(bool ReachedPeak, int Iterations, int Rank)
    {
        public static Ascent Failed(int iterations) => new(ReachedPeak: false, iterations, Rank: 0);
    }
}
