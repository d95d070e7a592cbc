using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>Penalised Fisher scoring for a product of splines. The information is summed over ages first, so no design matrix is formed.</summary>
internal sealed class PSplineFitter
{
    public const double LeastPenalty = 1e-4;
    public const double GreatestPenalty = 1e8;

    private const int Order = CubicSplines.Order;

    private readonly CubicSplines ages;
    private readonly CubicSplines years;
    private readonly int size;
    private readonly int iterationLimit;
    private readonly LaneMatrix matrix;
    private readonly PivotedCholesky cholesky;
    private readonly double[] predictor;
    private readonly double[] score;
    private readonly double[] information;

    // Each second difference, as the place of its middle coefficient and the distance to its neighbours.
    private readonly (int Middle, int Reach)[] differences;

    public PSplineFitter(FitCells cells, (int Age, int Year) intervals, int iterationLimit)
    {
        (ages, years, this.iterationLimit) = (new(cells.Ages.Count, intervals.Age), new(cells.Years.Count, intervals.Year), iterationLimit);
        size = ages.Count * years.Count;
        (matrix, cholesky, predictor, score, information) = (new(size, size), new(size), new double[cells.Count], new double[cells.Count], new double[cells.Count]);
        differences =
        [
            .. Enumerable.Range(0, size).Where(place => place % ages.Count > 0 && place % ages.Count < ages.Count - 1).Select(place => (place, 1)),
            .. Enumerable.Range(ages.Count, size - (2 * ages.Count)).Select(place => (place, ages.Count)),
        ];
    }

    /// <summary>The penalties with the lowest BIC, by a compass search over their logarithms to within 8%.</summary>
    public (double Age, double Year) ChoosePenalties(FitCells cells)
    {
        static (double Age, double Year) Penalties((double Age, double Year) logs) => (Math.Pow(10, logs.Age), Math.Pow(10, logs.Year));
        var (tried, coefficients) = (new Dictionary<(double, double), double>(), Start(cells, Penalties((2, 2))));
        double Bic((double, double) logs) => tried.TryGetValue(logs, out var bic) ? bic
            : tried[logs] = Fit(cells, Penalties(logs), coefficients) is { Converged: true } fit ? fit.Deviance + (Math.Log(cells.Observations) * fit.ParameterCount) : double.PositiveInfinity;
        static double Within(double log) => Math.Clamp(log, Math.Round(Math.Log10(LeastPenalty)), Math.Round(Math.Log10(GreatestPenalty)));

        (double Age, double Year) best = (2, 2);
        for (var reach = 1.0; reach > 0.03;)
        {
            (double, double)[] around = [(Within(best.Age + reach), best.Year), (best.Age, Within(best.Year + reach)), (Within(best.Age - reach), best.Year), (best.Age, Within(best.Year - reach))];
            var next = around.FirstOrDefault(logs => Bic(logs) < Bic(best), best);
            (best, reach) = (next, next == best ? reach / 2 : reach);
        }

        return Penalties(best);
    }

    public MortalityEstimate Fit(FitCells cells, (double Age, double Year) penalties) => Fit(cells, penalties, Start(cells, penalties));

    private double[] Start(FitCells cells, (double Age, double Year) penalties)
    {
        cells.AimAtCrudeRates(score, information);
        return Step(new double[size], penalties).Step;
    }

    private MortalityEstimate Fit(FitCells cells, (double Age, double Year) penalties, double[] coefficients)
    {
        double Objective(double[] trial) => Evaluate(cells, trial) + (differences.Sum(difference => Weight(difference, penalties) * Math.Pow(Difference(trial, difference), 2)) / 2);
        var (value, converged, stuck, iterations) = (Objective(coefficients), false, false, 0);
        while (!converged && !stuck && iterations < iterationLimit)
        {
            iterations++;
            var (step, promise) = Step(coefficients, penalties);
            converged = promise < AgePeriodCohortFitter.Tolerance;
            stuck = true;
            for (var length = 1.0; stuck && length > 1e-6; length /= 2)
            {
                double[] trial = [.. coefficients.Select((coefficient, i) => coefficient + (length * step[i]))];
                if (Objective(trial) is var reached && (converged || reached < value + (AgePeriodCohortFitter.Tolerance / 10)))
                {
                    trial.CopyTo(coefficients, 0);
                    (value, stuck) = (reached, false);
                }
            }
        }

        MortalityTerm Term(int spline) => new(
            [.. Enumerable.Range(0, cells.Ages.Count).Select(age => ages.At(spline, age))], cells.Years.First, [.. Enumerable.Range(0, cells.Years.Count).Select(year => Index(coefficients, spline, year))]);
        MortalityParameters parameters = new(cells.Link, cells.Ages, cells.Years, new double[cells.Ages.Count], [.. Enumerable.Range(0, ages.Count).Select(Term)], null);
        return new(parameters, 2 * Evaluate(cells, coefficients), EffectiveDimension(penalties), converged && cholesky.Rank == size, iterations);
    }

    private static double Weight((int Middle, int Reach) difference, (double Age, double Year) penalties) => difference.Reach == 1 ? penalties.Age : penalties.Year;

    private static double Difference(double[] values, (int Middle, int Reach) at) => values[at.Middle - at.Reach] - (2 * values[at.Middle]) + values[at.Middle + at.Reach];

    // The trace of (H + P)⁻¹ H is the number of coefficients less the trace of (H + P)⁻¹ P.
    private double EffectiveDimension((double Age, double Year) penalties)
    {
        var inverse = new double[size][];
        for (var i = 0; i < size; i++)
        {
            (inverse[i] = new double[size])[i] = 1;
            cholesky.Solve(inverse[i]);
        }

        return cholesky.Rank - differences.Sum(at =>
            Weight(at, penalties) * (Difference(inverse[at.Middle - at.Reach], at) - (2 * Difference(inverse[at.Middle], at)) + Difference(inverse[at.Middle + at.Reach], at)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Index(double[] coefficients, int ageSpline, int year)
    {
        var total = 0.0;
        for (var j = 0; j < Order; j++)
        {
            total += years.Values[year][j] * coefficients[((years.First[year] + j) * ages.Count) + ageSpline];
        }

        return total;
    }

    [MethodImpl(Simd.Hot)]
    private double Evaluate(FitCells cells, double[] coefficients)
    {
        for (var cell = 0; cell < predictor.Length; cell++)
        {
            var (year, age) = Math.DivRem(cell, ages.First.Length);
            predictor[cell] = 0;
            for (var i = 0; i < Order; i++)
            {
                predictor[cell] += ages.Values[age][i] * Index(coefficients, ages.First[age] + i, year);
            }
        }

        return cells.Evaluate(predictor, score, information);
    }

    [MethodImpl(Simd.Hot)]
    private (double[] Step, double Promise) Step(double[] coefficients, (double Age, double Year) penalties)
    {
        matrix.Clear();
        var entries = matrix.All;
        var (stride, count) = (matrix.Stride, ages.Count);
        double[] gradient = new double[size], ageScore = new double[count], ageInformation = new double[count * count];
        for (var year = 0; year < years.First.Length; year++)
        {
            SumOverAges(year, ageScore, ageInformation);
            for (var j = 0; j < Order; j++)
            {
                for (var i = 0; i < count; i++)
                {
                    var row = ((years.First[year] + j) * count) + i;
                    gradient[row] += years.Values[year][j] * ageScore[i];
                    for (var l = 0; l <= j; l++)
                    {
                        for (var k = Math.Max(0, i - Order + 1); k < Math.Min(count, i + Order); k++)
                        {
                            entries[(row * stride) + ((years.First[year] + l) * count) + k] += years.Values[year][j] * years.Values[year][l] * ageInformation[(i * count) + k];
                        }
                    }
                }
            }
        }

        foreach (var at in differences)
        {
            for (var i = -1; i <= 1; i++)
            {
                var (row, weight) = (at.Middle + (i * at.Reach), Weight(at, penalties) * (i == 0 ? -2 : 1));
                gradient[row] -= weight * Difference(coefficients, at);
                for (var k = -1; k <= i; k++)
                {
                    entries[(row * stride) + at.Middle + (k * at.Reach)] += weight * (k == 0 ? -2 : 1);
                }
            }
        }

        cholesky.Factor(matrix, [.. Enumerable.Range(0, size).Select(i => matrix.All[(i * stride) + i])], []);
        double[] step = [.. gradient];
        cholesky.Solve(step);
        return (step, step.Zip(gradient, (a, b) => a * b).Sum());
    }

    [MethodImpl(Simd.Hot)]
    private void SumOverAges(int year, double[] ageScore, double[] ageInformation)
    {
        Array.Clear(ageScore);
        Array.Clear(ageInformation);
        for (var age = 0; age < ages.First.Length; age++)
        {
            var (cell, first, values) = ((year * ages.First.Length) + age, ages.First[age], ages.Values[age]);
            for (var i = 0; i < Order; i++)
            {
                ageScore[first + i] += values[i] * score[cell];
                for (var k = 0; k < Order; k++)
                {
                    ageInformation[((first + i) * ages.Count) + first + k] += values[i] * values[k] * information[cell];
                }
            }
        }
    }
}
