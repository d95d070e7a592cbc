using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// The equations for one step of an age-period-cohort fit. The period indexes are eliminated block by block, which
/// leaves a small system in the border unknowns of <see cref="NormalSums"/>.
/// </summary>
/// <remarks>
/// Let L L' be the information on the period indexes, C the coupling and B the border. With W = C L'⁻¹, what is left is
/// B − W W'.
/// </remarks>
internal sealed class NormalEquations
{
    private readonly ParameterLayout layout;
    private readonly NormalSums sums;
    private readonly int borderSize;
    private readonly LaneMatrix periodStep;
    private readonly double[] borderStep;
    private readonly double[] diagonal;
    private readonly PivotedCholesky cholesky;
    private readonly CohortRestriction? restriction;

    /// <summary>With the age responses held still, the model is linear in the rest.</summary>
    public NormalEquations(ParameterLayout layout, bool moveResponses)
    {
        this.layout = layout;
        sums = new(layout, moveResponses);
        borderSize = sums.BorderPlaces.Length;
        periodStep = new(1, layout.PeriodIndexes);
        borderStep = new double[borderSize];
        diagonal = new double[borderSize];
        cholesky = new(borderSize);
        restriction = layout.Model.TrendlessCohorts ? new(layout, borderSize) : null;
    }

    /// <summary>How many parameters the data determine.</summary>
    public int Rank => cholesky.Rank + layout.PeriodIndexes - (layout.Gaps.Years.Count * layout.PeriodTerms);

    public double LeastPivot => cholesky.LeastPivot;

    /// <summary>The border unknowns that the rest account for, and that a step so leaves alone.</summary>
    public ReadOnlySpan<int> Held => cholesky.Held;

    /// <summary>The year whose period indexes the last factorisation could not tell apart, if any.</summary>
    public int? SingularYear { get; private set; }

    /// <summary>Factors the expected information. False if some year's indexes are not determined.</summary>
    public bool Factor(double[] parameters, double[] score, double[] information)
    {
        sums.Sum(parameters, score, information, exact: false);
        return Eliminate(held: []);
    }

    /// <summary>
    /// Factors the information with the curvature of the products β κ and β γ, holding some unknowns. False unless the
    /// likelihood is concave in all the rest.
    /// </summary>
    public bool FactorExact(double[] parameters, double[] score, double[] information, int[] held)
    {
        sums.Sum(parameters, score, information, exact: true);
        return Eliminate(held) && Held.Length == held.Length;
    }

    /// <summary>Writes the step, and returns the fall in deviance that it promises.</summary>
    [MethodImpl(Simd.Hot)]
    public double Solve(double[] step)
    {
        var periodScore = sums.PeriodScore.Row(0);
        var borderScore = sums.BorderScore;
        for (var i = 0; i < borderSize; i++)
        {
            borderScore[i] -= LaneMatrix.Dot(sums.Coupling.Row(i), periodScore);
        }

        borderScore.CopyTo(borderStep, 0);
        cholesky.Solve(borderStep);

        var promise = LaneMatrix.Dot(periodScore, periodScore);
        for (var i = 0; i < borderSize; i++)
        {
            promise += borderStep[i] * borderScore[i];
        }

        periodScore.CopyTo(periodStep.Row(0));
        Complete(step);
        return promise;
    }

    /// <summary>The directions in which the parameters can move without changing any fitted rate.</summary>
    public double[][] NullDirections() =>
        [.. Held.ToArray().Where(held => held != restriction?.Last).Select(NullDirection)];

    // Moves one held unknown by 1, and all the others by whatever undoes its effect.
    private double[] NullDirection(int held)
    {
        var border = sums.Border;
        for (var i = 0; i < borderSize; i++)
        {
            borderStep[i] = -border.All[(Math.Max(i, held) * border.Stride) + Math.Min(i, held)];
        }

        cholesky.Solve(borderStep);
        borderStep[held] = 1;
        periodStep.Clear();
        var direction = new double[layout.Size];
        Complete(direction);
        return direction;
    }

    // Turns the coupling into W and the border into B − W W', in place, and factors that.
    [MethodImpl(Simd.Hot)]
    private bool Eliminate(ReadOnlySpan<int> held)
    {
        restriction?.Substitute(sums);
        SingularYear = layout.Years.First + sums.Blocks.Factor();
        if (SingularYear is not null)
        {
            return false;
        }

        var coupling = sums.Coupling;
        sums.Blocks.SubstituteForward(sums.PeriodScore.All);
        for (var i = 0; i < borderSize; i++)
        {
            sums.Blocks.SubstituteForward(coupling.All.Slice(i * coupling.Stride, coupling.Stride));
        }

        var border = sums.Border;
        for (var i = 0; i < borderSize; i++)
        {
            var row = border.All.Slice(i * border.Stride, i + 1);
            var links = coupling.Row(i);
            diagonal[i] = row[i];
            for (var j = 0; j < row.Length; j++)
            {
                row[j] -= LaneMatrix.Dot(links, coupling.Row(j));
            }
        }

        cholesky.Factor(border, scale: diagonal, held);
        return true;
    }

    // Given the border's step, recovers the period indexes' by back substitution.
    [MethodImpl(Simd.Hot)]
    private void Complete(double[] step)
    {
        Array.Clear(step);
        if (restriction is not null)
        {
            borderStep[restriction.Last] = restriction.LastStep(borderStep);
        }

        for (var i = 0; i < borderSize; i++)
        {
            step[sums.BorderPlaces[i]] = borderStep[i];
            LaneMatrix.AddScaled(sums.Coupling.Row(i), -borderStep[i], periodStep.Row(0));
        }

        var indexStep = periodStep.All[..layout.PeriodIndexes];
        sums.Blocks.SubstituteBack(indexStep);
        indexStep.CopyTo(step.AsSpan(layout.PeriodStart));
    }
}
