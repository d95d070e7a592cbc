using Supa.Numerics;

namespace Supa.Mortality;

/// <summary>
/// Keeps every step within Σ (c − c̄) γ(c) = 0, by making the last cohort's effect follow from the others'. A fit
/// begins with no cohort effects, so it never leaves that plane.
/// </summary>
internal sealed class CohortRestriction
{
    private readonly int firstRow;

    // How far the last effect moves with each border unknown before it.
    private readonly double[] follows;

    public CohortRestriction(ParameterLayout layout, int borderSize)
    {
        firstRow = borderSize - layout.Cohorts;
        int[] fitted = [.. Enumerable.Range(layout.FirstCohort, layout.Cohorts).Except(layout.EmptyCohorts)];
        var middle = fitted.Average();
        follows = new double[borderSize - 1];
        foreach (var born in fitted[..^1])
        {
            follows[firstRow + born - layout.FirstCohort] = -(born - middle) / (fitted[^1] - middle);
        }
    }

    /// <summary>The border unknown that is no longer free.</summary>
    public int Last => follows.Length;

    /// <summary>Folds the last effect's score and information into the others', and leaves it none.</summary>
    public void Substitute(NormalSums sums)
    {
        var border = sums.Border;
        var last = border.All.Slice(Last * border.Stride, Last + 1);
        for (var i = firstRow; i < Last; i++)
        {
            var row = border.All.Slice(i * border.Stride, i + 1);
            var withLast = last[i] + (follows[i] * last[Last]);
            for (var j = 0; j <= i; j++)
            {
                row[j] += (follows[i] * last[j]) + (follows[j] * withLast);
            }

            LaneMatrix.AddScaled(sums.Coupling.Row(Last), follows[i], sums.Coupling.Row(i));
            sums.BorderScore[i] += follows[i] * sums.BorderScore[Last];
        }

        last.Clear();
        sums.Coupling.Row(Last).Clear();
        sums.BorderScore[Last] = 0;
    }

    public double LastStep(double[] borderStep) => follows.Select((share, i) => share * borderStep[i]).Sum();
}
