using MathNet.Numerics.LinearAlgebra;

namespace Supa.Statistics;

/// <summary>A least-squares fit.</summary>
/// <param name="Coefficients">One for each regressor, in the order given.</param>
/// <param name="Covariance">The coefficients' covariance.</param>
/// <param name="Residuals">Observed less fitted.</param>
/// <param name="ResidualDeviation">The square root of the sum of squared residuals over n − k.</param>
internal sealed record Regression(
    Estimate[] Coefficients,
    Matrix<double> Covariance,
    double[] Residuals,
    double ResidualDeviation
)
{
    public double SumOfSquares => Residuals.Sum(residual => residual * residual);

    /// <summary>The regressor that gives an intercept.</summary>
    public static double[] Constant(int count) => [.. Enumerable.Repeat(1.0, count)];

    /// <summary>
    /// Ordinary least squares by QR. <paramref name="name"/> says what is being fitted, for error messages.
    /// </summary>
    public static Regression Fit(string name, double[] observed, params double[][] regressors)
    {
        var freedom = observed.Length - regressors.Length;
        Guard.Require(
            freedom > 0,
            $"{name} has {regressors.Length} coefficients but only {observed.Length} observations. Use more data."
        );
        var design = Matrix<double>.Build.DenseOfColumnArrays(regressors);
        var factors = design.QR();
        var upper = factors.R;
        bool AddsSomething(int i) => Math.Abs(upper[i, i]) > 1e-10 * design.Column(i).L2Norm();
        Guard.Require(
            Enumerable.Range(0, regressors.Length).All(AddsSomething),
            $"{name} cannot be fitted: one of its explanatory series is constant or repeats another. Check the data."
        );

        var target = Vector<double>.Build.Dense(observed);
        var coefficients = factors.Solve(target);
        var residuals = target - (design * coefficients);
        var variance = residuals.DotProduct(residuals) / freedom;

        // X'X = R'R, so its inverse comes from R alone.
        var inverse = upper.Inverse();
        var covariance = inverse.TransposeAndMultiply(inverse) * variance;
        var estimates = coefficients.Select((value, i) => new Estimate(value, Math.Sqrt(covariance[i, i])));
        return new([.. estimates], covariance, [.. residuals], Math.Sqrt(variance));
    }
}
