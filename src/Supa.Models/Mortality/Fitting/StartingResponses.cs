using MathNet.Numerics.LinearAlgebra;

namespace Supa.Mortality;

/// <summary>Guesses at a model's age responses. The other parameters then follow from a linear fit.</summary>
internal static class StartingResponses
{
    /// <summary>One parameter vector for each start, empty but for its age responses.</summary>
    public static IReadOnlyList<double[]> For(ParameterLayout layout, FitCells cells)
    {
        var (model, ages) = (layout.Model, layout.Ages);
        var patterns = layout.FreeTerms.Any(term => term < layout.PeriodTerms) ? AgePatterns(cells) : null;
        return [.. Enumerable.Range(0, model.HasFreeResponse ? model.Starts : 1).Select(start =>
        {
            var parameters = new double[layout.Size];
            for (var term = 0; term < model.Terms.Count; term++)
            {
                var (formula, free) = (model.Terms[term].Formula, Array.IndexOf(layout.FreeTerms, term));
                for (var age = 0; age < ages.Count; age++)
                {
                    parameters[layout.Response(term) + age] = formula is null
                        ? (term < layout.PeriodTerms ? patterns![age, free] : 1.0 / ages.Count) * Tilt(start, free, (2.0 * age / (ages.Count - 1)) - 1)
                        : formula(ages.First + age, ages) is var value && double.IsFinite(value) ? value
                        : throw Guard.Error($"The age response {model.Terms[term].Symbol} is {value} at age {ages.First + age}. Make it a finite number.");
                }
            }

            return parameters;
        })];
    }

    // The peaks differ in which ages take their trend from the period and which from the cohort, so later starts lean each
    // response towards the young or the old. Irrational turns spread the leanings evenly, with no random numbers.
    private static double Tilt(int start, int free, double position) =>
        Math.Exp((Math.Sin(start * (free + 1) * 2.399963) * position) + (0.5 * Math.Sin(start * (free + 2) * 1.414214) * position * position));

    // The main ways in which the crude rates' age pattern has changed.
    private static Matrix<double> AgePatterns(FitCells cells)
    {
        var crude = cells.CrudePredictor();
        var (totals, counts) = (new double[cells.Ages.Count], new int[cells.Ages.Count]);
        foreach (var cell in cells.Weighted)
        {
            totals[cell % totals.Length] += crude[cell];
            counts[cell % totals.Length]++;
        }

        var centred = Matrix<double>.Build.Dense(totals.Length, cells.Years.Count, (age, year) => (year * totals.Length) + age is var cell && cells.Weights[cell] > 0 ? crude[cell] - (totals[age] / counts[age]) : 0);
        var vectors = centred.TransposeAndMultiply(centred).Evd(Symmetricity.Symmetric).EigenVectors;
        return Matrix<double>.Build.Dense(totals.Length, totals.Length, (age, rank) => vectors[age, totals.Length - 1 - rank]);
    }
}
