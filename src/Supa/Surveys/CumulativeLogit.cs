using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace Supa.Surveys;

/// <summary>The maximum-likelihood fit of logit P(Y ≤ j) = θ(j) - x'β, by Newton's method with step halving. The likelihood is concave.</summary>
/// <param name="Estimates">The β and then the θ, with standard errors from the observed information.</param>
/// <param name="LogLikelihood">At the estimates.</param>
/// <param name="NullLogLikelihood">With every β at 0.</param>
/// <param name="Converged">False where the estimates run off to infinity, as they do when a regressor separates the ratings.</param>
internal sealed record CumulativeLogit(Estimate[] Estimates, double LogLikelihood, double NullLogLikelihood, bool Converged)
{
    // A finite maximum takes fewer than ten steps. Under separation each step adds about 1 to a coefficient, without end.
    private const int IterationLimit = 25;
    private const double StepTolerance = 1e-8;

    /// <summary>Every level from 0 to the highest must occur in <paramref name="levels"/>, and the regressors must be independent.</summary>
    public static CumulativeLogit Fit(int[] levels, double[][] regressors)
    {
        // Standardised regressors keep the information matrix well conditioned, whatever their units.
        var scales = Array.ConvertAll(regressors, values => values.MeanStandardDeviation());
        double[][] rows = [.. levels.Select((_, i) => regressors.Select((values, k) => (values[i] - scales[k].Mean) / scales[k].StandardDeviation).ToArray())];
        var cuts = Enumerable.Range(0, levels.Max()).Select(cut => SpecialFunctions.Logit((double)levels.Count(level => level <= cut) / levels.Length));
        var parameters = Vector<double>.Build.DenseOfEnumerable(regressors.Select(_ => 0.0).Concat(cuts));
        var current = Evaluate(levels, rows, parameters);
        var (start, converged) = (current.Value, false);
        for (var iteration = 0; iteration < IterationLimit && !converged; iteration++)
        {
            var step = current.Information.Solve(current.Score);
            if (!step.All(double.IsFinite))
            {
                break;
            }

            converged = step.AbsoluteMaximum() < StepTolerance;
            var next = Evaluate(levels, rows, parameters + step);
            while (!(next.Value >= current.Value - (1e-12 * Math.Abs(current.Value))) && step.AbsoluteMaximum() > 0)
            {
                step /= 2;
                next = Evaluate(levels, rows, parameters + step);
            }

            (parameters, current) = (parameters + step, next);
        }

        var toUnits = Matrix<double>.Build.Dense(parameters.Count, parameters.Count, (i, j) =>
            j >= scales.Length ? (i == j ? 1 : 0) : (i == j ? 1 : i >= scales.Length ? scales[j].Mean : 0) / scales[j].StandardDeviation);
        var variances = (toUnits * current.Information.Inverse()).TransposeAndMultiply(toUnits).Diagonal();
        return new([.. (toUnits * parameters).Zip(variances, (value, variance) => new Estimate(value, converged ? Math.Sqrt(variance) : double.NaN))], current.Value, start, converged);
    }

    private static (double Value, Vector<double> Score, Matrix<double> Information) Evaluate(int[] levels, double[][] rows, Vector<double> parameters)
    {
        var (slopes, size) = (rows[0].Length, parameters.Count);
        var (value, score, information) = (0.0, new double[size], new double[size, size]);
        double[] upper = new double[size], lower = new double[size], gradient = new double[size];
        foreach (var (level, row) in levels.Zip(rows))
        {
            // The logistic function at one of the level's two cuts, with its derivatives, and how the cut's argument moves with each parameter.
            (double Below, double Above, double Density, double Bend) At(int cut, double[] direction)
            {
                var argument = cut < 0 ? double.NegativeInfinity : slopes + cut == size ? double.PositiveInfinity : 0;
                for (var k = 0; k < size; k++)
                {
                    direction[k] = k < slopes ? -row[k] : k == slopes + cut ? 1 : 0;
                    argument += direction[k] * parameters[k];
                }

                var (below, above) = (SpecialFunctions.Logistic(argument), SpecialFunctions.Logistic(-argument));
                return (below, above, below * above, below * above * (above - below));
            }

            var (top, bottom) = (At(level, upper), At(level - 1, lower));
            var probability = bottom.Below > 0.5 ? bottom.Above - top.Above : top.Below - bottom.Below;
            value += Math.Log(probability);
            for (var i = 0; i < size; i++)
            {
                score[i] += gradient[i] = ((top.Density * upper[i]) - (bottom.Density * lower[i])) / probability;
                for (var j = 0; j <= i; j++)
                {
                    information[j, i] = information[i, j] += (gradient[i] * gradient[j]) - (((top.Bend * upper[i] * upper[j]) - (bottom.Bend * lower[i] * lower[j])) / probability);
                }
            }
        }

        return (value, Vector<double>.Build.Dense(score), Matrix<double>.Build.DenseOfArray(information));
    }
}
