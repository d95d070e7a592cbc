using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace Supa.Surveys;

/// <summary>
/// The maximum-likelihood fit of logit P(Y ≤ j) = θ(j) - x'β, by Newton's method with step halving. The likelihood is
/// concave.
/// </summary>
/// <param name="Estimates">The β and then the θ, with standard errors from the observed information.</param>
/// <param name="LogLikelihood">At the estimates.</param>
/// <param name="NullLogLikelihood">With every β at 0.</param>
/// <param name="Converged">
/// False where the estimates run off to infinity, as they do when a regressor separates the ratings.
/// </param>
internal sealed record CumulativeLogit(
    Estimate[] Estimates,
    double LogLikelihood,
    double NullLogLikelihood,
    bool Converged
)
{
    // A finite maximum takes fewer than ten steps. Under separation each step adds about 1 to a coefficient, without
    // end.
    private const int IterationLimit = 25;
    private const double StepTolerance = 1e-8;

    // A step may lose this share of the log likelihood to rounding and still be taken.
    private const double Rounding = 1e-12;

    /// <summary>
    /// Every level from 0 to the highest must occur in <paramref name="levels"/>, and the regressors must be
    /// independent.
    /// </summary>
    public static CumulativeLogit Fit(int[] levels, double[][] regressors)
    {
        // Standardised regressors keep the information matrix well conditioned, whatever their units.
        var scales = Array.ConvertAll(regressors, Scale.Of);
        double[] RowOf(int respondent) =>
            [.. regressors.Select((values, k) => scales[k].Standardise(values[respondent]))];
        var likelihood = new LogitLikelihood(levels, [.. Enumerable.Range(0, levels.Length).Select(RowOf)]);

        var start = likelihood.At(WithNoEffects(levels, regressors.Length));
        var current = start;
        var converged = false;
        for (var iteration = 0; iteration < IterationLimit && !converged; iteration++)
        {
            var step = current.Information.Solve(current.Score);
            if (!step.All(double.IsFinite))
            {
                break;
            }

            converged = step.AbsoluteMaximum() < StepTolerance;
            current = Climb(likelihood, current, step);
        }

        return new(InOwnUnits(current, scales, converged), current.Value, start.Value, converged);
    }

    /// <summary>The maximum with every β at 0, where each θ is the logit of the share at or below its level.</summary>
    private static Vector<double> WithNoEffects(int[] levels, int slopes)
    {
        double ShareUpTo(int cut) => (double)levels.Count(level => level <= cut) / levels.Length;
        var thresholds = Enumerable.Range(0, levels.Max()).Select(cut => SpecialFunctions.Logit(ShareUpTo(cut)));
        return Vector<double>.Build.DenseOfEnumerable([.. new double[slopes], .. thresholds]);
    }

    /// <summary>Takes a step, halving it until the likelihood is no worse.</summary>
    private static LogitLikelihood.Point Climb(
        LogitLikelihood likelihood,
        LogitLikelihood.Point from,
        Vector<double> step
    )
    {
        var leastAccepted = from.Value - (Rounding * Math.Abs(from.Value));
        var next = likelihood.At(from.Parameters + step);
        while (!(next.Value >= leastAccepted) && step.AbsoluteMaximum() > 0)
        {
            step /= 2;
            next = likelihood.At(from.Parameters + step);
        }

        return next;
    }

    /// <summary>
    /// Undoes the standardising: each slope b becomes β = b / s, and each threshold gains Σ mean × β.
    /// </summary>
    private static Estimate[] InOwnUnits(LogitLikelihood.Point fitted, Scale[] scales, bool converged)
    {
        var size = fitted.Parameters.Count;
        var toUnits = Matrix<double>.Build.DenseIdentity(size);
        foreach (var (slope, scale) in scales.Index())
        {
            toUnits[slope, slope] = 1 / scale.Deviation;
            for (var threshold = scales.Length; threshold < size; threshold++)
            {
                toUnits[threshold, slope] = scale.Mean / scale.Deviation;
            }
        }

        var values = toUnits * fitted.Parameters;
        var covariance = (toUnits * fitted.Information.Inverse()).TransposeAndMultiply(toUnits);
        return
        [
            .. values.Select((value, i) => new Estimate(value, converged ? Math.Sqrt(covariance[i, i]) : double.NaN)),
        ];
    }

    private readonly record struct Scale(double Mean, double Deviation)
    {
        public static Scale Of(double[] values)
        {
            var (mean, deviation) = values.MeanStandardDeviation();
            return new(mean, deviation);
        }

        public double Standardise(double value) => (value - Mean) / Deviation;
    }
}
