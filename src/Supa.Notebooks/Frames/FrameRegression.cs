using MathNet.Numerics.LinearAlgebra;
using Supa.Statistics;
using Supa.Tables;
using ExportColumn = Supa.Data.CsvExport.ExportColumn;

namespace Supa.Notebooks;

/// <summary>Least squares on a frame's columns.</summary>
internal static class FrameRegression
{
    public static Table Of(ExportColumn response, ExportColumn[] predictors)
    {
        var columns = predictors.Prepend(response).Select(Numbers).ToArray();
        var complete = Enumerable.Range(0, response.Values.Length).Where(IsComplete).ToArray();
        var observed = Kept(columns[0]);
        double[][] regressors = [Regression.Constant(complete.Length), .. columns.Skip(1).Select(Kept)];

        var title = $"Least-squares regression of {response.Name}";
        var fit = Regression.Fit(title, observed, regressors);
        var errors = RobustErrors(regressors, fit.Residuals);
        var mean = observed.Average();
        var explained = 1 - (fit.SumOfSquares / observed.Sum(value => (value - mean) * (value - mean)));

        var dropped = response.Values.Length - complete.Length;
        var size = Invariant($"{complete.Length:N0} rows; R² = {Formats.Apply(explained, "0.000")}.");
        return Table
            .Of(title, predictors.Select(column => column.Name).Prepend("Intercept").Index())
            .Column("Term", term => term.Item)
            .Column("Coefficient", term => new Estimate(fit.Coefficients[term.Index].Value, errors[term.Index]))
            .WithNotes($"{size} ± is White's standard error (HC1), which takes the rows to be independent.")
            .WithWarnings(dropped > 0 ? [Invariant($"Rows left out for a missing value: {dropped:N0}.")] : []);

        bool IsComplete(int row) => columns.All(column => !double.IsNaN(column[row]));

        double[] Kept(double[] column) => Array.ConvertAll(complete, row => column[row]);
    }

    /// <summary>The roots of the diagonal of (X′X)⁻¹ X′ diag(e²) X (X′X)⁻¹ × n / (n − k).</summary>
    private static double[] RobustErrors(double[][] regressors, double[] residuals)
    {
        var factors = Matrix<double>.Build.DenseOfColumnArrays(regressors).QR();

        // With X = QR, each coefficient is a row of R⁻¹Q′ times the observations.
        var weights = factors.R.Inverse().TransposeAndMultiply(factors.Q);
        var correction = (double)residuals.Length / (residuals.Length - regressors.Length);
        var errors = Vector<double>.Build.Dense(residuals);
        return
        [
            .. weights.EnumerateRows().Select(row => Math.Sqrt(correction) * row.PointwiseMultiply(errors).L2Norm()),
        ];
    }

    private static double[] Numbers(ExportColumn column) => Array.ConvertAll(column.Values, value => value switch
            {
                null => double.NaN,
                double or int or long or bool => Guard.Finite(
                    Convert.ToDouble(value, CultureInfo.InvariantCulture),
                    $"A value of '{column.Name}'"
                ),
                _ => throw Guard.Error($"The column '{column.Name}' holds '{value}'. Regress on columns of numbers."),
            });
}
