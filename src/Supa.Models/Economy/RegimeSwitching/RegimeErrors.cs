using MathNet.Numerics.LinearAlgebra;

namespace Supa.Economy;

/// <summary>Standard errors of a regime model's parameters, by finite differences of its log likelihood.</summary>
internal sealed class RegimeErrors(double[][] changes, HamiltonFilter best)
{
    private const int Each = RegimeDensity.ParameterCount;
    private const double RelativeStep = 1e-3;

    private readonly double[] steps = [.. new[] { best.Calm, best.Turbulent }.SelectMany(regime => Enumerable.Range(0, Each).Select(i => RelativeStep * regime.Scale(i)))];

    /// <summary>From the observed information, or null if the estimates are not at a peak inside the parameters' range.</summary>
    public double[]? FromCurvature()
    {
        double Bend(params int[] moved) => (2 * best.LogLikelihood) - Moved(1, moved).LogLikelihood - Moved(-1, moved).LogLikelihood;
        var information = Matrix<double>.Build.DenseDiagonal(steps.Length, steps.Length, i => Bend(i));
        for (var i = 0; i < steps.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                information[i, j] = information[j, i] = (Bend(i, j) - information[i, i] - information[j, j]) / 2;
            }
        }

        return Errors(information);
    }

    /// <summary>From the outer product of each quarter's scores, which needs no peak but overstates errors in short samples.</summary>
    public double[]? FromScores()
    {
        var scores = Matrix<double>.Build.DenseOfColumns(Enumerable.Range(0, steps.Length).Select(i => Moved(1, i).Contributions.Zip(Moved(-1, i).Contributions, (up, down) => (up - down) / 2)));
        return Errors(scores.TransposeThisAndMultiply(scores));
    }

    // The information is in units of the steps, and is scaled to a unit diagonal before it is judged.
    private double[]? Errors(Matrix<double> information)
    {
        var scale = information.Diagonal().PointwiseSqrt();
        var scaled = information.PointwiseDivide(scale.OuterProduct(scale));
        return scaled.Enumerate().All(double.IsFinite) && scaled.Evd(Symmetricity.Symmetric).EigenValues.All(value => value.Real > 1e-10)
            ? [.. scaled.Inverse().Diagonal().Select((variance, i) => Math.Sqrt(variance) * steps[i] / scale[i])]
            : null;
    }

    private HamiltonFilter Moved(int direction, params int[] moved)
    {
        double[] parameters = [.. best.Calm.Parameters, .. best.Turbulent.Parameters];
        foreach (var i in moved)
        {
            parameters[i] += direction * steps[i];
        }

        return new(changes, new(parameters[..Each]), new(parameters[Each..]));
    }
}
