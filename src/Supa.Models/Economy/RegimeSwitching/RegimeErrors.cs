using MathNet.Numerics.LinearAlgebra;

namespace Supa.Economy;

/// <summary>Standard errors of a regime model's parameters, by finite differences of its log likelihood.</summary>
internal sealed class RegimeErrors(double[][] changes, HamiltonFilter best)
{
    private const int Each = RegimeDensity.ParameterCount;
    private const double RelativeStep = 1e-3;
    private const double LeastEigenvalue = 1e-10;

    private readonly double[] steps = [.. Steps(best.Calm), .. Steps(best.Turbulent)];

    /// <summary>Where each error's parameter is among the calm regime's and then the turbulent one's.</summary>
    public int[] Places { get; } = [.. Estimated(best.Calm), .. Estimated(best.Turbulent).Select(i => Each + i)];

    /// <summary>
    /// From the observed information, or null if the estimates are not at a peak inside the parameters' range.
    /// </summary>
    public double[]? FromCurvature()
    {
        var information = Matrix<double>.Build.DenseDiagonal(steps.Length, steps.Length, i => Bend(i));
        for (var i = 0; i < steps.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                // Moving two together bends the likelihood by I(i, i) + 2 I(i, j) + I(j, j).
                information[i, j] = (Bend(i, j) - information[i, i] - information[j, j]) / 2;
                information[j, i] = information[i, j];
            }
        }

        return Errors(information);
    }

    /// <summary>
    /// From the outer product of each quarter's scores, which needs no peak but overstates errors in short samples.
    /// </summary>
    public double[]? FromScores()
    {
        var scores = Matrix<double>.Build.DenseOfColumns(Enumerable.Range(0, steps.Length).Select(Scores));
        return Errors(scores.TransposeThisAndMultiply(scores));
    }

    private static int[] Estimated(RegimeDensity regime) => RegimeParameter.Estimated(regime.HasGdp);

    private static IEnumerable<double> Steps(RegimeDensity regime) =>
        Estimated(regime).Select(i => RelativeStep * regime.Scale(i));

    /// <summary>
    /// Minus the log likelihood's second difference, as some parameters move together by their steps.
    /// </summary>
    private double Bend(params int[] moved) =>
        (2 * best.LogLikelihood) - Moved(1, moved).LogLikelihood - Moved(-1, moved).LogLikelihood;

    /// <summary>The central difference of each quarter's term, as one parameter moves by its step.</summary>
    private IEnumerable<double> Scores(int parameter)
    {
        var raised = Moved(1, parameter).Contributions;
        var lowered = Moved(-1, parameter).Contributions;
        return raised.Zip(lowered, (up, down) => (up - down) / 2);
    }

    // The information is in units of the steps, and is scaled to a unit diagonal before it is judged.
    private double[]? Errors(Matrix<double> information)
    {
        var scale = information.Diagonal().PointwiseSqrt();
        var scaled = information.PointwiseDivide(scale.OuterProduct(scale));
        var isPositiveDefinite =
            scaled.Enumerate().All(double.IsFinite)
            && scaled.Evd(Symmetricity.Symmetric).EigenValues.All(value => value.Real > LeastEigenvalue);
        if (!isPositiveDefinite)
        {
            return null;
        }

        var variances = scaled.Inverse().Diagonal();
        return [.. variances.Select((variance, i) => Math.Sqrt(variance) * steps[i] / scale[i])];
    }

    private HamiltonFilter Moved(int direction, params int[] moved)
    {
        double[] parameters = [.. best.Calm.Parameters, .. best.Turbulent.Parameters];
        foreach (var i in moved)
        {
            parameters[Places[i]] += direction * steps[i];
        }

        var hasGdp = best.Calm.HasGdp;
        return new(changes, calm: new(parameters[..Each], hasGdp), turbulent: new(parameters[Each..], hasGdp));
    }
}
