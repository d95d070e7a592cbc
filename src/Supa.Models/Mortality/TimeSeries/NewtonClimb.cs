using Supa.Numerics;

namespace Supa.Mortality;

/// <summary>
/// Newton's method on a log-likelihood whose coordinates are of the order of 1, with derivatives by central
/// differences.
/// </summary>
internal sealed class NewtonClimb(Func<double[], double> height, int size)
{
    private const int IterationLimit = 500;
    private const double DifferenceStep = 1e-4;
    private const double LongestStep = 0.5;
    private const double LeastCurvature = 1e-6;
    private const double NegligibleGain = 1e-10;

    // A series that follows its recursion exactly has no peak, so the climb stops at a partial autocorrelation of
    // 1 − 2e-7.
    private const double Edge = 8;

    private readonly double[] slope = new double[size];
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
            for (var j = i; j >= 0; j--)
            {
                var above = Beside(point, i, j, DifferenceStep);
                var below = Beside(point, i, j, -DifferenceStep);
                var bend = ((2 * here) - above - below) / area;
                if (!double.IsFinite(bend))
                {
                    return false;
                }

                // Along the diagonal of two axes, the bend is each one's own and twice the one between them.
                curvature[(i * size) + j] =
                    j == i ? bend : (bend - curvature[(i * size) + i] - curvature[(j * size) + j]) / 2;
                slope[i] = j == i ? (above - below) / (2 * DifferenceStep) : slope[i];
            }
        }

        FactorWithRidge();
        return double.IsFinite(here);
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
