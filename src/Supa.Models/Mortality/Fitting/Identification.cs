using MathNet.Numerics.LinearAlgebra;

namespace Supa.Mortality;

/// <summary>Chooses, among parameters that give the same rates, those that meet a model's constraints.</summary>
internal sealed class Identification
{
    private readonly ParameterLayout layout;
    private readonly int[][] indexes;
    private readonly (int[] Places, double[] Weights)[] constraints;

    public Identification(ParameterLayout layout)
    {
        this.layout = layout;
        indexes = [.. Enumerable.Range(0, layout.Model.Terms.Count).Select(layout.Index)];
        constraints = [.. layout.Model.Constraints.Select(Row)];
    }

    /// <summary>Scales each free age response to sum to 1. False if one sums to zero, and so cannot be.</summary>
    public bool ScaleResponses(double[] parameters)
    {
        var all = true;
        foreach (var term in layout.FreeTerms)
        {
            var response = new ArraySegment<double>(parameters, layout.Response(term), layout.Ages.Count);
            var total = response.Sum();
            if (!(Math.Abs(total) > 1e-9 * response.Sum(Math.Abs)))
            {
                all = false;
                continue;
            }

            for (var age = 0; age < response.Count; age++)
            {
                response[age] /= total;
            }

            Array.ForEach(indexes[term], place => parameters[place] *= total);
        }

        return all;
    }

    /// <summary>The most that any term with a free response varies at a typical age. Ages with a handful of deaths can have any response, so it takes the median.</summary>
    public double WidestSpan(double[] parameters) => layout.FreeTerms.Max(term =>
        new ArraySegment<double>(parameters, layout.Response(term), layout.Ages.Count).Select(Math.Abs).Order().ElementAt(layout.Ages.Count / 2)
        * (indexes[term].Max(place => parameters[place]) - indexes[term].Min(place => parameters[place])));

    /// <summary>Moves along directions that leave the rates alone until the constraints hold. Returns how many directions they leave open.</summary>
    public int Constrain(double[] parameters, double[][] directions, bool insist)
    {
        double Sum(int row, double[] values) => constraints[row].Places.Select((place, i) => constraints[row].Weights[i] * values[place]).Sum();
        var open = directions.Length;
        if (constraints.Length > 0 && open > 0)
        {
            var lengths = Array.ConvertAll(directions, direction => Math.Sqrt(direction.Sum(value => value * value)));
            var factors = Matrix<double>.Build.Dense(constraints.Length, open, (row, i) => Sum(row, directions[i]) / lengths[i]).Svd();
            var gaps = factors.U.TransposeThisAndMultiply(Vector<double>.Build.Dense(constraints.Length, row => Sum(row, parameters)));
            for (var k = 0; k < factors.S.Count && factors.S[k] > 1e-9; k++, open--)
            {
                for (var i = 0; i < directions.Length; i++)
                {
                    var distance = factors.VT[k, i] * gaps[k] / factors.S[k] / lengths[i];
                    for (var place = 0; place < parameters.Length; place++)
                    {
                        parameters[place] -= distance * directions[i][place];
                    }
                }
            }
        }

        for (var row = 0; insist && row < constraints.Length; row++)
        {
            Guard.Require(
                Math.Abs(Sum(row, parameters)) <= 1e-6 * (1 + constraints[row].Places.Max(place => Math.Abs(parameters[place]))),
                $"{layout.Model.Name}'s constraints ({layout.Model.Restrictions}) cannot all hold without changing the fitted rates. Remove those that are not needed to identify it.");
        }

        return open - layout.EmptyCohorts.Length;
    }

    private (int[] Places, double[] Weights) Row(Constraint constraint)
    {
        Guard.Require(
            constraint.PeriodTerm is { } number ? number >= 1 && number <= layout.PeriodTerms : layout.Cohorts > 0,
            $"The constraint {constraint} is on a term that {layout.Model.Name} does not have. Remove it.");
        var places = indexes[(constraint.PeriodTerm - 1) ?? layout.PeriodTerms];
        var first = constraint.IsCentred ? (1 - places.Length) / 2.0 : constraint.PeriodTerm is null ? layout.FirstCohort : layout.Years.First;
        var weights = places.Select((_, i) => constraint.PeriodTerm is null && layout.EmptyCohorts.Contains(layout.FirstCohort + i) ? 0 : constraint.Weight(first + i)).ToArray();
        var length = Guard.Positive(Math.Sqrt(weights.Sum(weight => weight * weight)), $"The size of the weights in the constraint {constraint}");
        return (places, Array.ConvertAll(weights, weight => weight / length));
    }
}
