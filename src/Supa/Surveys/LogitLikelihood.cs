using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Supa.Surveys;

/// <summary>The log likelihood Σ ln(F(θ(y) − x'β) − F(θ(y − 1) − x'β)), where F is the logistic function.</summary>
/// <param name="levels">Each respondent's level y, counted from 0.</param>
/// <param name="rows">Each respondent's regressors x.</param>
internal sealed class LogitLikelihood(int[] levels, double[][] rows)
{
    /// <summary>Takes the β and then the θ.</summary>
    public Point At(Vector<double> parameters)
    {
        var size = parameters.Count;
        var value = 0.0;
        var score = new double[size];
        var information = new double[size, size];

        // How each parameter moves the argument of F at the cuts above and below a level, and moves its log
        // probability.
        var upper = new double[size];
        var lower = new double[size];
        var gradient = new double[size];
        foreach (var (level, row) in levels.Zip(rows))
        {
            var top = Cut.At(Argument(level, row, parameters, upper));
            var bottom = Cut.At(Argument(level - 1, row, parameters, lower));

            // Of the two ways to take the difference, the one between small numbers keeps its precision.
            var probability = bottom.Below > 0.5 ? bottom.Above - top.Above : top.Below - bottom.Below;
            value += Math.Log(probability);
            for (var i = 0; i < size; i++)
            {
                gradient[i] = ((top.Density * upper[i]) - (bottom.Density * lower[i])) / probability;
                score[i] += gradient[i];
                for (var j = 0; j <= i; j++)
                {
                    var curvature = (top.Bend * upper[i] * upper[j]) - (bottom.Bend * lower[i] * lower[j]);
                    information[i, j] += (gradient[i] * gradient[j]) - (curvature / probability);
                    information[j, i] = information[i, j];
                }
            }
        }

        return new(
            parameters,
            value,
            Vector<double>.Build.Dense(score),
            Matrix<double>.Build.DenseOfArray(information)
        );
    }

    /// <summary>
    /// θ(cut) − x'β, whose derivatives are written too. θ is infinite beyond either end of the scale.
    /// </summary>
    private static double Argument(int cut, double[] row, Vector<double> parameters, double[] derivatives)
    {
        Array.Clear(derivatives);
        var effect = 0.0;
        for (var k = 0; k < row.Length; k++)
        {
            derivatives[k] = -row[k];
            effect += row[k] * parameters[k];
        }

        var threshold = row.Length + cut;
        if (cut < 0 || threshold == parameters.Count)
        {
            return cut < 0 ? double.NegativeInfinity : double.PositiveInfinity;
        }

        derivatives[threshold] = 1;
        return parameters[threshold] - effect;
    }

    /// <summary>The log likelihood at some parameters, with its gradient and minus its Hessian.</summary>
    internal sealed record Point(
        Vector<double> Parameters,
        double Value,
        Vector<double> Score,
        Matrix<double> Information
    );

    /// <summary>F, 1 − F, F′ and F″ at one cut.</summary>
    private readonly record struct Cut(double Below, double Above, double Density, double Bend)
    {
        public static Cut At(double argument)
        {
            var below = SpecialFunctions.Logistic(argument);
            var above = SpecialFunctions.Logistic(-argument);
            var density = below * above;
            return new(below, above, density, Bend: density * (above - below));
        }
    }
}
