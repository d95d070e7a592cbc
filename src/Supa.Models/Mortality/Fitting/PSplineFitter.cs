using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// Penalised Fisher scoring for a product of splines. The information, H, is summed over ages first, so no design
/// matrix is formed.
/// </summary>
internal sealed class PSplineFitter
{
    private const int Order = CubicSplines.Order;
    private const double ShortestStep = 1e-6;

    private readonly CubicSplines ages;
    private readonly CubicSplines years;
    private readonly SplineRoughness roughness;
    private readonly int size;
    private readonly int iterationLimit;
    private readonly LaneMatrix matrix;
    private readonly PivotedCholesky cholesky;
    private readonly double[] predictor;
    private readonly double[] score;
    private readonly double[] information;

    // One year's score and information on the age splines.
    private readonly double[] ageScore;
    private readonly double[] ageInformation;

    public PSplineFitter(FitCells cells, int ageIntervals, int yearIntervals, int iterationLimit)
    {
        this.iterationLimit = iterationLimit;
        ages = new(cells.Ages.Count, ageIntervals);
        years = new(cells.Years.Count, yearIntervals);
        roughness = new(ages.Count, years.Count);
        size = ages.Count * years.Count;
        matrix = new(size, size);
        cholesky = new(size);
        predictor = new double[cells.Count];
        score = new double[cells.Count];
        information = new double[cells.Count];
        ageScore = new double[ages.Count];
        ageInformation = new double[ages.Count * ages.Count];
    }

    /// <summary>The coefficients of a penalised least-squares fit to the crude rates.</summary>
    public double[] Start(FitCells cells, SplinePenalties penalties)
    {
        cells.AimAtCrudeRates(score, information);
        return FindStep(new double[size], penalties).Change;
    }

    public MortalityEstimate Fit(FitCells cells, SplinePenalties penalties) =>
        Fit(cells, penalties, Start(cells, penalties));

    /// <summary>Fits from these coefficients, and leaves the result in them.</summary>
    public MortalityEstimate Fit(FitCells cells, SplinePenalties penalties, double[] coefficients)
    {
        var objective = Objective(coefficients);
        var converged = false;
        var hasMoved = true;
        var iterations = 0;
        while (!converged && hasMoved && iterations < iterationLimit)
        {
            iterations++;
            var step = FindStep(coefficients, penalties);
            converged = step.Promise < AgePeriodCohortFitter.Tolerance;
            hasMoved = TakeStep(step.Change);
        }

        var deviance = 2 * Evaluate(cells, coefficients);
        var isPeak = converged && cholesky.Rank == size;
        return new(AsTerms(cells, coefficients), deviance, EffectiveDimension(penalties), isPeak, iterations);

        // Half of the penalised deviance.
        double Objective(double[] trial) => Evaluate(cells, trial) + (roughness.Of(trial, penalties) / 2);

        // Halves the step until it lowers the objective. The last step is too small to judge, and is taken whole.
        bool TakeStep(double[] change)
        {
            for (var length = 1.0; length > ShortestStep; length /= 2)
            {
                double[] trial = [.. coefficients.Select((coefficient, i) => coefficient + (length * change[i]))];
                var reached = Objective(trial);
                if (converged || reached < objective + AgePeriodCohortFitter.Slack)
                {
                    trial.CopyTo(coefficients, 0);
                    objective = reached;
                    return true;
                }
            }

            return false;
        }
    }

    // Each age spline is the age response of one period term.
    private MortalityParameters AsTerms(FitCells cells, double[] coefficients)
    {
        MortalityTerm[] terms = [.. Enumerable.Range(0, ages.Count).Select(Term)];
        return new(cells.Link, cells.Ages, cells.Years, AgeLevel: new double[ages.Points], terms, CohortTerm: null);

        MortalityTerm Term(int spline)
        {
            double[] response = [.. Enumerable.Range(0, ages.Points).Select(age => ages.At(spline, age))];
            double[] index = [.. Enumerable.Range(0, years.Points).Select(year => Index(coefficients, spline, year))];
            return new(response, cells.Years.First, index);
        }
    }

    // The trace of (H + P)⁻¹ H is the number of coefficients less the trace of (H + P)⁻¹ P.
    private double EffectiveDimension(SplinePenalties penalties)
    {
        var inverse = new double[size][];
        for (var i = 0; i < size; i++)
        {
            inverse[i] = new double[size];
            inverse[i][i] = 1;
            cholesky.Solve(inverse[i]);
        }

        return cholesky.Rank - roughness.Trace(inverse, penalties);
    }

    // Σⱼ θᵢⱼ Bⱼ(t), for one age spline i.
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

    // Half of the deviance. It leaves the score and information of these coefficients for the next step.
    [MethodImpl(Simd.Hot)]
    private double Evaluate(FitCells cells, double[] coefficients)
    {
        for (var cell = 0; cell < predictor.Length; cell++)
        {
            var (year, age) = Math.DivRem(cell, ages.Points);
            predictor[cell] = 0;
            for (var i = 0; i < Order; i++)
            {
                predictor[cell] += ages.Values[age][i] * Index(coefficients, ages.First[age] + i, year);
            }
        }

        return cells.Evaluate(predictor, score, information);
    }

    // Solves (H + P) change = score − P θ.
    private Step FindStep(double[] coefficients, SplinePenalties penalties)
    {
        matrix.Clear();
        var gradient = new double[size];
        for (var year = 0; year < years.Points; year++)
        {
            SumOverAges(year);
            SpreadOverYearSplines(year, gradient);
        }

        roughness.Penalise(coefficients, penalties, gradient, matrix);

        double[] diagonal = [.. Enumerable.Range(0, size).Select(i => matrix.All[(i * matrix.Stride) + i])];
        cholesky.Factor(matrix, scale: diagonal, held: []);
        double[] change = [.. gradient];
        cholesky.Solve(change);
        return new(change, Promise: change.Zip(gradient, (move, slope) => move * slope).Sum());
    }

    [MethodImpl(Simd.Hot)]
    private void SumOverAges(int year)
    {
        Array.Clear(ageScore);
        Array.Clear(ageInformation);
        for (var age = 0; age < ages.Points; age++)
        {
            var cell = (year * ages.Points) + age;
            var first = ages.First[age];
            var splines = ages.Values[age];
            for (var i = 0; i < Order; i++)
            {
                ageScore[first + i] += splines[i] * score[cell];
                var rowStart = ((first + i) * ages.Count) + first;
                for (var k = 0; k < Order; k++)
                {
                    ageInformation[rowStart + k] += splines[i] * splines[k] * information[cell];
                }
            }
        }
    }

    // Adds one year's sums to the gradient and to H, times each of that year's splines and each pair of them.
    [MethodImpl(Simd.Hot)]
    private void SpreadOverYearSplines(int year, double[] gradient)
    {
        var entries = matrix.All;
        var count = ages.Count;
        var first = years.First[year];
        var splines = years.Values[year];
        for (var j = 0; j < Order; j++)
        {
            for (var i = 0; i < count; i++)
            {
                var row = ((first + j) * count) + i;
                gradient[row] += splines[j] * ageScore[i];

                // Only age splines that overlap have any information between them.
                var firstOverlap = Math.Max(0, i - Order + 1);
                var pastOverlap = Math.Min(count, i + Order);
                for (var l = 0; l <= j; l++)
                {
                    var blockStart = (row * matrix.Stride) + ((first + l) * count);
                    for (var k = firstOverlap; k < pastOverlap; k++)
                    {
                        entries[blockStart + k] += splines[j] * splines[l] * ageInformation[(i * count) + k];
                    }
                }
            }
        }
    }

    /// <summary>A change in the coefficients, and the fall in the penalised deviance that it promises.</summary>
    private readonly record struct Step(double[] Change, double Promise);
}
