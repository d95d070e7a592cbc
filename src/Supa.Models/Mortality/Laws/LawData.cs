namespace Supa.Mortality;

/// <summary>
/// The cells to which a law is fitted, and their weighted totals at each age, which are all that it needs.
/// </summary>
internal sealed class LawData
{
    public LawData(MortalitySurface surface, LawModel model)
    {
        var bands = surface.Rows;
        var count = bands.Count * surface.Years.Count;
        var deaths = new double[count];
        var exposures = new double[count];
        var weights = new double[count];
        var closedBands = bands.IsOpenEarly ? bands.Count - 1 : bands.Count;
        var empty = 0;
        var totals = new List<Total>(closedBands);
        for (var row = 0; row < closedBands; row++)
        {
            var total = new Total(bands.Middle(row) + 0.5, Deaths: 0, Exposure: 0);
            for (var column = 0; column < surface.Years.Count; column++)
            {
                if (!(surface.ExposureAt(row, column) > 0 && surface.DeathsAt(row, column) >= 0))
                {
                    empty++;
                    continue;
                }

                var cell = (column * bands.Count) + row;
                deaths[cell] = surface.DeathsAt(row, column);
                exposures[cell] = surface.ExposureAt(row, column);
                weights[cell] = CellSelection.WeightOf(
                    model.Weights,
                    bands.FirstAges[row],
                    surface.Years.First + column
                );
                total = total.Plus(weights[cell] * deaths[cell], weights[cell] * exposures[cell]);
            }

            if (total.Exposure > 0)
            {
                totals.Add(total);
            }
        }

        Totals = [.. totals];
        Omissions = [.. OmissionsOf(surface, empty)];

        // The cells need only a model's likelihood, and M1's is Poisson.
        Cells = new(surface, MortalityModel.M1, deaths, exposures, weights, Omissions);
    }

    public FitCells Cells { get; }

    /// <summary>One for each age, or band, that has exposure and weight.</summary>
    public Total[] Totals { get; }

    public IReadOnlyList<string> Omissions { get; }

    /// <summary>The least-squares line through the log rates, weighted by deaths, as a first guess.</summary>
    public Line LineThroughLogRates()
    {
        var deaths = Totals.Sum(total => total.Deaths);
        var centre = Totals.Sum(total => total.Deaths * total.Age) / deaths;
        var level = 0.0;
        var covariance = 0.0;
        var variance = 0.0;
        foreach (var (age, died, exposure) in Totals)
        {
            var weightedLog = died > 0 ? died * Math.Log(died / exposure) : 0;
            level += weightedLog / deaths;
            covariance += weightedLog * (age - centre);
            variance += died * (age - centre) * (age - centre);
        }

        return new(centre, level, covariance / variance);
    }

    private static IEnumerable<string> OmissionsOf(MortalitySurface surface, int empty)
    {
        if (empty > 0)
        {
            var subject = empty == 1 ? "cell has" : "cells have";
            yield return Invariant(
                $"{surface.Name}: {empty} {subject} zero or missing exposure, or missing deaths, and so zero weight."
            );
        }

        if (surface.Rows.IsOpenEarly)
        {
            yield return Invariant(
                $"{surface.Name} ends in the open age group {surface.Ages.Last}+, "
                    + $"which has no one age, so it is left out."
            );
        }

        if (surface.Rows.AreWide)
        {
            yield return $"{surface.Name} has ages in bands, and the law is fitted at the middle of each. "
                + "At old ages most of a band's lives are younger than that, so the force is understated.";
        }
    }

    /// <summary>The deaths and exposure at one exact age.</summary>
    public readonly record struct Total(double Age, double Deaths, double Exposure)
    {
        public Total Plus(double deaths, double exposure) => new(Age, Deaths + deaths, Exposure + exposure);
    }

    /// <summary>ln m = level + slope × (age − centre).</summary>
    public readonly record struct Line(double Centre, double Level, double Slope);
}
