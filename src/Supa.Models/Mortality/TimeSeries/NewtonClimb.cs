using Supa.Numerics;

namespace Supa.Mortality;

/// <summary>
/// Newton's method on a log-likelihood whose coordinates are of the order of 1, with derivatives by finite
/// differences.
/// </summary>
internal sealed class NewtonClimb(Func<double[], double> height, int size)
{
    private const int IterationLimit = 500;
    private const double DifferenceStep = 1e-4;
    private const double LongestStep = 0.5;
    private const double LeastCurvature = 1e-6;
    private const double NegligibleGain = 1e-8;

    // A series that follows its recursion exactly has no peak, so the climb stops at a partial autocorrelation of
    // 1 − 2e-7.
    private const double Edge = 8;

    private readonly double[] slope = new double[size];
    private readonly double[] above = new double[size];
    private readonly double[] curvature = new double[size * size];
    private readonly double[] factor = new double[size * size];
    private readonly double[] step = new double[size];
    private readonly double[] trial = new double[size];

    /// <summary>Moves a point uphill as far as it goes. False if it never settles.</summary>
    public bool From(double[] point)
    {
        var here = height(point);
        for (var iteration = 0; iteration < IterationLimit && Survey(point, here); iteration++)
        {
            slope.CopyTo(step, 0);
            Cholesky.Solve(factor, step);
            var length = Math.Min(1, LongestStep / Largest(step));
            var promise = Dot(slope, step);

            var reached = Along(point, length);
            while (length * promise > NegligibleGain && !(reached > here))
            {
                length /= 2;
                reached = Along(point, length);
            }

            trial.CopyTo(point, 0);
            here = reached;
            if (length * promise <= NegligibleGain || Largest(point) >= Edge)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Measures the information at a point, for <see cref="Variance"/>.</summary>
    public void Survey(double[] point) => Survey(point, height(point));

    /// <summary>The sampling variance of a quantity that has these slopes at the point last surveyed.</summary>
    public double Variance(double[] slopes)
    {
        double[] solved = [.. slopes];
        Cholesky.SubstituteForward(factor, solved);
        return Dot(solved, solved);
    }

    private static double Dot(double[] left, double[] right)
    {
        var total = 0.0;
        for (var i = 0; i < left.Length; i++)
        {
            total += left[i] * right[i];
        }

        return total;
    }

    private static double Largest(double[] values)
    {
        var largest = 0.0;
        foreach (var value in values)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return largest;
    }

    private double Along(double[] point, double length)
    {
        for (var i = 0; i < size; i++)
        {
            trial[i] = point[i] + (length * step[i]);
        }

        return height(trial);
    }

    private double Beside(double[] point, int axis, int other, double shift)
    {
        point.CopyTo(trial, 0);
        trial[axis] = point[axis] + shift;
        trial[other] = point[other] + shift;
        return height(trial);
    }

    // Finds the slope, and factors the downward curvature. False where they do not exist.
    private bool Survey(double[] point, double here)
    {
        const double area = DifferenceStep * DifferenceStep;
        for (var i = 0; i < size; i++)
        {
            above[i] = Beside(point, i, i, DifferenceStep);
            var below = Beside(point, i, i, -DifferenceStep);
            slope[i] = (above[i] - below) / (2 * DifferenceStep);
            curvature[(i * size) + i] = ((2 * here) - above[i] - below) / area;
            for (var j = 0; j < i; j++)
            {
                var aboveBoth = Beside(point, i, j, DifferenceStep);
                curvature[(i * size) + j] = (above[i] + above[j] - here - aboveBoth) / area;
            }
        }

        if (!double.IsFinite(here) || !Array.TrueForAll(curvature, double.IsFinite))
        {
            return false;
        }

        FactorWithRidge();
        return true;
    }

    // Away from the peak the surface may curve upwards. Adding to the diagonal keeps the step uphill.
    private void FactorWithRidge()
    {
        var ridge = LeastCurvature;
        do
        {
            curvature.CopyTo(factor, 0);
            for (var i = 0; i < size; i++)
            {
                factor[(i * size) + i] += ridge;
            }

            ridge *= 4;
        } while (!Cholesky.Factor(factor, size));
    }
}
