using Supa.Numerics;

namespace Supa.Mortality;

/// <summary>Takes the common terms from some populations' log rates, and then each one's own.</summary>
internal static class CoherentFitter
{
    public static CoherentPopulation[] Fit(CoherentModel model, IReadOnlyList<MortalitySurface> surfaces)
    {
        RequireOneGrid(model, surfaces);
        var bands = surfaces[0].Rows;
        var years = surfaces[0].Years;
        var mostTerms = Math.Min(CoherentModel.MostTerms, Math.Min(bands.Count, years.Count) - 2);
        Guard.InRange(model.CommonTerms, 1, mostTerms, "The number of common terms");
        Guard.InRange(model.OwnTerms, 0, mostTerms, "The number of each population's own terms");

        CentredLogRates[] logRates = [.. surfaces.Select(surface => CentredLogRates.Of(surface))];
        CentredLogRates MeanLogRates() =>
            logRates.Aggregate(new CentredLogRates(bands.Count, years.Count), (sum, one) =>
                sum.Plus(one, 1.0 / logRates.Length)
            );

        var shared = model.PoolsDeaths ? CentredLogRates.Of([.. surfaces]) : MeanLogRates();
        var common = shared.Extract(model.CommonTerms);
        MortalityTerm[] commonTerms = [Term(SummingToOne(common[0], surfaces[0])), .. common[1..].Select(Term)];

        // The ratios are taken before any population's log rates lose their terms.
        var mean = model.PoolsDeaths ? null : MeanLogRates();
        return [.. surfaces.Zip(logRates, FitOwn)];

        MortalityTerm Term(SingularPair pair) => new(bands.AtEachAge(pair.Left), years.First, pair.Right);

        CoherentPopulation FitOwn(MortalitySurface surface, CentredLogRates left)
        {
            var total = left.SumOfSquares;
            var ratio = mean is null ? null : left.Plus(mean, -1);
            Array.ForEach(common, left.Remove);
            var afterCommon = left.SumOfSquares;

            var own = (ratio ?? left).Extract(model.OwnTerms);
            if (ratio is not null)
            {
                Array.ForEach(own, left.Remove);
            }

            MortalityTerm[] terms = [.. commonTerms, .. own.Select(Term)];
            var parameters = new MortalityParameters(
                Link.Log,
                bands.Ages,
                years,
                bands.AtEachAge(left.Level),
                terms,
                CohortTerm: null
            )
            {
                Bands = surface.Bands,
            };
            return new(surface, parameters, 1 - (afterCommon / total), 1 - (left.SumOfSquares / total));
        }
    }

    private static SingularPair SummingToOne(SingularPair pair, MortalitySurface surface)
    {
        var sum = LeeCarterFitter.RequireScalable(pair.Left.Sum(), surface);
        return new(
            Array.ConvertAll(pair.Left, response => response / sum),
            Array.ConvertAll(pair.Right, index => index * sum)
        );
    }

    // A file with no column for the sex is read alike for either.
    private static void RequireDistinct(CoherentModel model, IReadOnlyList<MortalitySurface> surfaces)
    {
        foreach (var (index, surface) in surfaces.Index())
        {
            var twin = surfaces.Take(index).FirstOrDefault(surface.HasSameFigures);
            Guard.Require(
                twin is null,
                $"{twin?.Name} and {surface.Name} have the same deaths and exposures, and {model.Name} needs "
                    + $"populations that differ. Give files that hold each population, such as both sexes."
            );
        }
    }

    private static void RequireOneGrid(CoherentModel model, IReadOnlyList<MortalitySurface> surfaces)
    {
        Guard.Require(
            surfaces.Count >= 2,
            $"{model.Name} needs at least two populations, and has {surfaces.Count}. Give more."
        );
        var first = surfaces[0];
        foreach (var other in surfaces)
        {
            Guard.Require(
                other.Ages == first.Ages && other.Bands == first.Bands && other.Years == first.Years,
                $"{first.Name} has the ages {first.Rows} in {first.Years}, but {other.Name} has {other.Rows} in "
                    + $"{other.Years}. Slice them to the same ages and years."
            );
        }

        RequireDistinct(model, surfaces);
        Guard.Require(
            first.Rows.Count >= CellSelection.FewestAgesOrYears && first.Years.Count >= LeeCarter.FewestYears,
            $"{first.Name} has {first.Rows.Count} ages and {first.Years.Count} years. "
                + $"{model.Name} needs at least {CellSelection.FewestAgesOrYears} ages "
                + $"and {LeeCarter.FewestYears} years."
        );
    }
}
