using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// The equations for one step of an age-period-cohort fit, summed straight from the cells. A year's period indexes meet no
/// other year's, so they are eliminated block by block. What is left, the "border", has only the age and cohort parameters.
/// </summary>
internal sealed class NormalEquations
{
    private readonly ParameterLayout layout;
    private readonly int[] freeTerms;
    private readonly int[] places;
    private readonly int terms;
    private readonly LaneMatrix border;
    private readonly LaneMatrix coupling;
    private readonly LaneMatrix periodScore;
    private readonly LaneMatrix periodStep;
    private readonly double[] blocks;
    private readonly double[] borderScore;
    private readonly double[] borderStep;
    private readonly double[] scale;
    private readonly PivotedCholesky cholesky;

    /// <summary>With the age responses held still, the model is linear in the rest.</summary>
    public NormalEquations(ParameterLayout layout, bool moveResponses)
    {
        (this.layout, terms, freeTerms) = (layout, layout.PeriodTerms, moveResponses ? layout.FreeTerms : []);
        var ages = layout.Ages.Count;
        places =
        [
            .. Enumerable.Range(0, layout.Model.HasAgeLevel ? ages : 0),
            .. freeTerms.SelectMany(term => Enumerable.Range(layout.Response(term), ages)),
            .. Enumerable.Range(layout.CohortStart, layout.Cohorts),
        ];
        var (size, width) = (places.Length, layout.Years.Count * terms);
        (border, coupling, periodScore, periodStep) = (new(size, size), new(size, width), new(1, width), new(1, width));
        (blocks, borderScore, borderStep, scale, cholesky) = (new double[width * terms], new double[size], new double[size], new double[size], new(size));
    }

    /// <summary>How many parameters the data determine.</summary>
    public int Rank => cholesky.Rank + (layout.Years.Count * terms);

    public double LeastPivot => cholesky.LeastPivot;

    public ReadOnlySpan<int> Held => cholesky.Held;

    /// <summary>The year whose period indexes the last factorisation could not tell apart, if any.</summary>
    public int? SingularYear { get; private set; }

    /// <summary>Factors the expected information. False if some year's indexes are not determined.</summary>
    public bool Factor(double[] parameters, double[] score, double[] information) => Factor(parameters, score, information, exact: false, []);

    /// <summary>Factors the information with the curvature of the products β κ and β γ, holding some unknowns. False unless the likelihood is concave in all the rest.</summary>
    public bool FactorExact(double[] parameters, double[] score, double[] information, int[] held) =>
        Factor(parameters, score, information, exact: true, held) && Held.Length == held.Length;

    /// <summary>Writes the step, and returns the fall in deviance that it promises.</summary>
    [MethodImpl(Simd.Hot)]
    public double Solve(double[] step)
    {
        for (var i = 0; i < places.Length; i++)
        {
            borderStep[i] = borderScore[i] -= LaneMatrix.Dot(coupling.Row(i), periodScore.Row(0));
        }

        cholesky.Solve(borderStep);
        var promise = LaneMatrix.Dot(periodScore.Row(0), periodScore.Row(0));
        for (var i = 0; i < places.Length; i++)
        {
            promise += borderStep[i] * borderScore[i];
        }

        periodScore.All.CopyTo(periodStep.All);
        Complete(step);
        return promise;
    }

    /// <summary>The directions in which the parameters can move without changing any fitted rate.</summary>
    public double[][] NullDirections() => Array.ConvertAll(Held.ToArray(), held =>
    {
        for (var i = 0; i < places.Length; i++)
        {
            borderStep[i] = -border.All[(Math.Max(i, held) * border.Stride) + Math.Min(i, held)];
        }

        cholesky.Solve(borderStep);
        borderStep[held] = 1;
        periodStep.Clear();
        var direction = new double[layout.Size];
        Complete(direction);
        return direction;
    });

    [MethodImpl(Simd.Hot)]
    private bool Factor(double[] parameters, double[] score, double[] information, bool exact, ReadOnlySpan<int> held)
    {
        Accumulate(parameters, score, information, exact);
        if (!FactorBlocks())
        {
            return false;
        }

        Whiten(periodScore.All);
        var entries = border.All;
        for (var i = 0; i < places.Length; i++)
        {
            Whiten(coupling.All.Slice(i * coupling.Stride, coupling.Stride));
        }

        for (var i = 0; i < places.Length; i++)
        {
            var row = entries.Slice(i * border.Stride, i + 1);
            var links = coupling.Row(i);
            scale[i] = row[i];
            for (var j = 0; j < row.Length; j++)
            {
                row[j] -= LaneMatrix.Dot(links, coupling.Row(j));
            }
        }

        cholesky.Factor(border, scale, held);
        return true;
    }

    [MethodImpl(Simd.Hot)]
    private void Accumulate(double[] parameters, double[] score, double[] information, bool exact)
    {
        border.Clear();
        coupling.Clear();
        periodScore.Clear();
        Array.Clear(blocks);
        Array.Clear(borderScore);
        Span<double> entries = border.All, links = coupling.All, periods = periodScore.All;
        var (ages, years, stride, linkStride) = (layout.Ages.Count, layout.Years.Count, border.Stride, coupling.Stride);
        var (levels, cohortRow, hasCohorts) = (layout.Model.HasAgeLevel ? 1 : 0, places.Length - layout.Cohorts, layout.Cohorts > 0);

        // A cell touches only these few border unknowns, in rising order, with these derivatives.
        var touched = levels + freeTerms.Length + (hasCohorts ? 1 : 0);
        Span<int> rows = stackalloc int[touched];
        Span<double> slopes = stackalloc double[touched], responses = stackalloc double[terms];
        for (var year = 0; year < years; year++)
        {
            var (column, youngest) = (year * terms, layout.YoungestCohort(year));
            var block = blocks.AsSpan(column * terms, terms * terms);
            for (var age = 0; age < ages; age++)
            {
                var (weight, residual, cohort) = (information[(year * ages) + age], score[(year * ages) + age], youngest - age);
                if (weight == 0)
                {
                    continue;
                }

                for (var term = 0; term < terms; term++)
                {
                    var response = responses[term] = parameters[((term + 1) * ages) + age];
                    periods[column + term] += residual * response;
                    for (var other = 0; other <= term; other++)
                    {
                        block[(term * terms) + other] += weight * response * responses[other];
                    }
                }

                if (levels > 0)
                {
                    (rows[0], slopes[0]) = (age, 1);
                }

                for (var free = 0; free < freeTerms.Length; free++)
                {
                    var (term, row) = (freeTerms[free], ((levels + free) * ages) + age);
                    (rows[levels + free], slopes[levels + free]) = (row, parameters[term < terms ? layout.PeriodStart + column + term : layout.CohortStart + cohort]);
                    if (exact)
                    {
                        (term < terms ? ref links[(row * linkStride) + column + term] : ref entries[((cohortRow + cohort) * stride) + row]) -= residual;
                    }
                }

                if (hasCohorts)
                {
                    (rows[^1], slopes[^1]) = (cohortRow + cohort, parameters[((terms + 1) * ages) + age]);
                }

                for (var i = 0; i < rows.Length; i++)
                {
                    var (row, weighted) = (rows[i], weight * slopes[i]);
                    borderScore[row] += residual * slopes[i];
                    for (var j = 0; j <= i; j++)
                    {
                        entries[(row * stride) + rows[j]] += weighted * slopes[j];
                    }

                    for (var term = 0; term < responses.Length; term++)
                    {
                        links[(row * linkStride) + column + term] += weighted * responses[term];
                    }
                }
            }
        }
    }

    // Each year's block becomes its Cholesky factor, with the diagonal inverted.
    [MethodImpl(Simd.Hot)]
    private bool FactorBlocks()
    {
        for (var year = 0; year < layout.Years.Count; year++)
        {
            var block = blocks.AsSpan(year * terms * terms, terms * terms);
            for (var i = 0; i < terms; i++)
            {
                for (var j = 0; j <= i; j++)
                {
                    var left = block[(i * terms) + j];
                    for (var k = 0; k < j; k++)
                    {
                        left -= block[(i * terms) + k] * block[(j * terms) + k];
                    }

                    if (j == i && !(left > 1e-12 * block[(i * terms) + i]))
                    {
                        SingularYear = layout.Years.First + year;
                        return false;
                    }

                    block[(i * terms) + j] = j == i ? 1 / Math.Sqrt(left) : left * block[(j * terms) + j];
                }
            }
        }

        return true;
    }

    // Forward substitution through every year's factor.
    [MethodImpl(Simd.Hot)]
    private void Whiten(Span<double> values)
    {
        var width = layout.Years.Count * terms;
        for (var i = 0; i < terms; i++)
        {
            for (var place = i; place < width; place += terms)
            {
                var left = values[place];
                for (var k = 0; k < i; k++)
                {
                    left -= blocks[(place * terms) + k] * values[place - i + k];
                }

                values[place] = left * blocks[(place * terms) + i];
            }
        }
    }

    // Given the border's step, recovers the period indexes' by back substitution.
    [MethodImpl(Simd.Hot)]
    private void Complete(double[] step)
    {
        Array.Clear(step);
        for (var i = 0; i < places.Length; i++)
        {
            step[places[i]] = borderStep[i];
            LaneMatrix.AddScaled(coupling.Row(i), -borderStep[i], periodStep.Row(0));
        }

        Span<double> values = periodStep.All, indexes = step.AsSpan(layout.PeriodStart);
        for (var place = indexes.Length - 1; place >= 0; place--)
        {
            var (i, left) = (place % terms, values[place]);
            for (var k = i + 1; k < terms; k++)
            {
                left -= blocks[((place - i + k) * terms) + i] * indexes[place - i + k];
            }

            indexes[place] = left * blocks[(place * terms) + i];
        }
    }
}
