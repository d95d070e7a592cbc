using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// The penalty on a spline surface: θ' P θ = Σ λ (second difference of θ)², over both directions. The coefficients θ
/// run through the age splines within each year spline.
/// </summary>
internal sealed class SplineRoughness
{
    private readonly SecondDifference[] differences;

    public SplineRoughness(int ageSplines, int yearSplines)
    {
        var size = ageSplines * yearSplines;
        bool IsInnerAge(int place) => place % ageSplines > 0 && place % ageSplines < ageSplines - 1;
        var innerInAge = Enumerable.Range(0, size).Where(IsInnerAge);
        var innerInYear = Enumerable.Range(ageSplines, size - (2 * ageSplines));
        differences =
        [
            .. innerInAge.Select(place => new SecondDifference(place, Reach: 1)),
            .. innerInYear.Select(place => new SecondDifference(place, Reach: ageSplines)),
        ];
    }

    /// <summary>θ' P θ.</summary>
    public double Of(double[] coefficients, SplinePenalties penalties) =>
        differences.Sum(difference => difference.Penalty(penalties) * Math.Pow(difference.Of(coefficients), 2));

    /// <summary>The trace of A P, for a symmetric A.</summary>
    public double Trace(double[][] matrix, SplinePenalties penalties) =>
        differences.Sum(difference => difference.Penalty(penalties) * difference.OfRowsAndColumns(matrix));

    /// <summary>Takes P θ from the gradient, and adds P to the lower triangle of the information.</summary>
    [MethodImpl(Simd.Hot)]
    public void Penalise(double[] coefficients, SplinePenalties penalties, double[] gradient, LaneMatrix information)
    {
        var entries = information.All;
        foreach (var difference in differences)
        {
            for (var i = -1; i <= 1; i++)
            {
                var row = difference.Place(i);
                var weight = difference.Penalty(penalties) * Stencil(i);
                gradient[row] -= weight * difference.Of(coefficients);
                for (var k = -1; k <= i; k++)
                {
                    entries[(row * information.Stride) + difference.Place(k)] += weight * Stencil(k);
                }
            }
        }
    }

    private static int Stencil(int side) => side == 0 ? -2 : 1;

    /// <summary>The place of the middle coefficient, and the distance to its neighbours.</summary>
    private readonly record struct SecondDifference(int Middle, int Reach)
    {
        public int Place(int side) => Middle + (side * Reach);

        public double Penalty(SplinePenalties penalties) => Reach == 1 ? penalties.Age : penalties.Year;

        public double Of(double[] values) => values[Place(-1)] - (2 * values[Middle]) + values[Place(1)];

        public double OfRowsAndColumns(double[][] rows) =>
            Of(rows[Place(-1)]) - (2 * Of(rows[Middle])) + Of(rows[Place(1)]);
    }
}
