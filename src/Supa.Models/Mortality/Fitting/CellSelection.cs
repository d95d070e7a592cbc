namespace Supa.Mortality;

/// <summary>
/// Decides which of a surface's cells a model is fitted to, and with what weight, and words what it leaves out.
/// </summary>
internal sealed class CellSelection
{
    public const int FewestAgesOrYears = 3;

    private readonly MortalitySurface surface;
    private readonly MortalityModel model;
    private readonly double[] deaths;
    private readonly double[] exposures;
    private readonly double[] weights;

    private CellSelection(MortalitySurface surface, MortalityModel model)
    {
        this.surface = surface;
        this.model = model;
        var count = surface.Rows.Count * surface.Years.Count;
        deaths = new double[count];
        exposures = new double[count];
        weights = new double[count];
        for (var cell = 0; cell < count; cell++)
        {
            Fill(cell);
        }
    }

    private int FirstBorn => surface.Years.First - surface.Ages.Last;

    private int LastBorn => surface.Years.Last - surface.Ages.First;

    public static FitCells Of(MortalitySurface whole, MortalityModel model)
    {
        List<string> omissions = [];
        var surface = WithoutEmptyEdges(InAgesThatSuit(whole, model, omissions), omissions);

        // Splines need no data in a year, and carry the surface across it.
        if (model is AgePeriodCohortModel)
        {
            surface = WithoutUnweightedEnds(surface, model, omissions);
        }

        var shorterSide = Math.Min(surface.Rows.Count, surface.Years.Count);
        Guard.Require(
            shorterSide >= FewestAgesOrYears,
            $"{surface.Name} has {surface.Rows.Count} ages and {surface.Years.Count} years. "
                + $"A mortality model needs at least {FewestAgesOrYears} of each."
        );
        Guard.InRange(model.ClippedCohorts, 0, shorterSide - 1, "The number of cohorts clipped");

        var selection = new CellSelection(surface, model);
        if (model is AgePeriodCohortModel { CohortTerm: not null })
        {
            selection.DropCohortsWithoutDeaths(omissions);
        }

        var cells = new FitCells(surface, model, selection.deaths, selection.exposures, selection.weights, omissions)
        {
            Offsets = selection.Offsets(),
        };
        Guard.Require(
            cells.Weighted.Any(cell => cells.Deaths[cell] > 0),
            $"{surface.Name} has no deaths in any cell with weight. Check the data and the weights."
        );
        Guard.Require(
            model is PSplineModel || surface.Years.Count - cells.Gaps.Years.Count >= FewestAgesOrYears,
            $"{surface.Name} has weight only in {surface.Years.First} and {surface.Years.Last}. "
                + $"A mortality model needs at least {FewestAgesOrYears} years."
        );
        return cells;
    }

    public static double WeightOf(Func<int, int, double>? weights, int age, int year)
    {
        var weight = weights?.Invoke(age, year) ?? 1;
        return weight >= 0 && double.IsFinite(weight)
            ? weight
            : throw Guard.Error($"The weight at age {age} in {year} is {weight}. Use 0 or more.");
    }

    // A band holds several cohorts. An open group also has no one age, so only a level of its own can describe it.
    private static MortalitySurface InAgesThatSuit(MortalitySurface whole, MortalityModel model, List<string> omissions)
    {
        if (whole.Bands is not { } bands)
        {
            return whole;
        }

        Guard.Require(
            !bands.AreWide || model is AgePeriodCohortModel { CohortTerm: null, ClippedCohorts: 0 },
            $"{whole.Name} has ages in bands, but cohort effects, clipped cohorts and splines need single ages. "
                + $"Fit M1 or M5 with no cohorts clipped, or use data by single age."
        );
        if (!bands.IsOpen || bands.Count == 1)
        {
            return whole;
        }

        var group = bands.LabelAt(bands.Ages.Last);
        if (model is AgePeriodCohortModel { HasAgeLevel: true, CohortTerm: null })
        {
            if (bands.IsOpenEarly)
            {
                omissions.Add(
                    $"{whole.Name} ends in the open age group {group}, which is fitted as a group, not as one age."
                );
            }

            return whole;
        }

        omissions.Add(
            $"{whole.Name} ends in the open age group {group}, which {model.Name} cannot describe, so it is left out. "
                + "Forecasts extrapolate to those ages, and may overstate survival there. M1 can use the group."
        );
        return whole.Slice(Ages.From(whole.Ages.First, whole.Ages.Last - 1), whole.Years);
    }

    private static MortalitySurface WithoutUnweightedEnds(
        MortalitySurface whole,
        MortalityModel model,
        List<string> omissions
    )
    {
        if (model.Weights is not { } weight)
        {
            return whole;
        }

        bool Counts(int age, int year) => !double.IsNaN(whole.Rate(age, year)) && weight(age, year) != 0;
        int[] years = [.. whole.Years.Where(year => whole.Rows.FirstAges.Any(age => Counts(age, year)))];
        if (years.Length == 0 || Years.From(years[0], years[^1]) == whole.Years)
        {
            return whole;
        }

        var part = whole.Slice(whole.Ages, Years.From(years[0], years[^1]));
        omissions.Add(
            Invariant(
                $"{whole.Name} has weight only within {part.Years}, so only those years are fitted, "
                    + $"and a forecast sets out from {part.Years.Last}."
            )
        );
        return part;
    }

    // An age or year at the edge with no data at all could have no parameter, so it is left out.
    private static MortalitySurface WithoutEmptyEdges(MortalitySurface whole, List<string> omissions)
    {
        bool HasData(int age, int year) => !double.IsNaN(whole.Rate(age, year));
        IEnumerable<int> EmptyAges(int year) => whole.Rows.FirstAges.Where(age => !HasData(age, year));
        var empty = whole.Years.SelectMany(EmptyAges, (year, age) => (Age: age, Year: year)).ToArray();
        if (empty.Length == 0)
        {
            return whole;
        }

        var subject = empty.Length == 1 ? "cell has" : "cells have";
        omissions.Add(
            Invariant(
                $"{whole.Name}: {empty.Length} {subject} zero or missing exposure, or missing deaths, "
                    + $"and so zero weight. The first is age {empty[0].Age} in {empty[0].Year}."
            )
        );

        int[] ages = [.. whole.Ages.Where(age => whole.Years.Any(year => HasData(age, year)))];
        int[] years = [.. whole.Years.Where(year => whole.Ages.Any(age => HasData(age, year)))];
        Guard.Require(
            ages.Length > 0,
            $"{whole.Name} has no exposure at ages {whole.Ages} in {whole.Years}. Choose other ages or years."
        );
        var part = whole.Slice(Ages.From(ages[0], ages[^1]), Years.From(years[0], years[^1]));
        if (part.Ages != whole.Ages || part.Years != whole.Years)
        {
            omissions.Add($"{whole.Name} has data only at ages {part.Ages} in {part.Years}, so only those are fitted.");
        }

        return part;
    }

    private int Age(int cell) => surface.Rows.FirstAges[cell % surface.Rows.Count];

    private int Year(int cell) => surface.Years.First + (cell / surface.Rows.Count);

    private int Born(int cell) => Year(cell) - Age(cell);

    private double[]? Offsets()
    {
        if (model.Offset is not { } offset)
        {
            return null;
        }

        Guard.Require(
            surface.Bands is null,
            $"{surface.Name} has the ages {surface.Bands}, but an offset needs single ages. Use data by single age."
        );
        return [.. Enumerable.Range(0, weights.Length).Select(cell => At(Age(cell), Year(cell)))];

        double At(int age, int year)
        {
            var predictor = model.Link.PredictorOf(offset, age, year);
            Guard.Require(
                double.IsFinite(predictor),
                $"The offset, {offset.Name}, has a death probability of 0 or 1 at age {age} in {year}. Fit other ages."
            );
            return predictor;
        }
    }

    private void Fill(int cell)
    {
        var age = Age(cell);
        var year = Year(cell);
        var weight = Weight(age, year);
        var died = surface.Deaths(age, year);
        var centralExposure = surface.Exposure(age, year);
        var hasData = centralExposure > 0 && died >= 0;
        if (!hasData)
        {
            return;
        }

        deaths[cell] = died;
        weights[cell] = weight;
        exposures[cell] = model.Likelihood == Likelihood.Poisson ? centralExposure : centralExposure + (died / 2);
        if (model.Likelihood == Likelihood.Binomial && died > exposures[cell])
        {
            Guard.Require(
                weight == 0,
                $"{surface.Name} has {died} deaths at age {age} in {year}, more than the initial exposure of "
                    + $"{exposures[cell]:0.##}. Use the Poisson likelihood, or younger ages."
            );
            exposures[cell] = 0;
        }
    }

    private double Weight(int age, int year)
    {
        var weight = WeightOf(model.Weights, age, year);

        var born = year - age;
        var isClipped = born < FirstBorn + model.ClippedCohorts || born > LastBorn - model.ClippedCohorts;
        return isClipped ? 0 : weight;
    }

    // Such a cohort's effect would run to minus infinity, and drag the trends and every forecast with it.
    private void DropCohortsWithoutDeaths(List<string> omissions)
    {
        var cohortDeaths = new double[LastBorn - FirstBorn + 1];
        for (var cell = 0; cell < weights.Length; cell++)
        {
            cohortDeaths[Born(cell) - FirstBorn] += weights[cell] * deaths[cell];
        }

        bool IsDropped(int cell) => weights[cell] > 0 && cohortDeaths[Born(cell) - FirstBorn] == 0;
        int[] dropped = [.. Enumerable.Range(0, weights.Length).Where(IsDropped)];
        if (dropped.Length == 0)
        {
            return;
        }

        Array.ForEach(dropped, cell => weights[cell] = 0);
        var born = string.Join(", ", dropped.Select(Born).Distinct().Order());
        omissions.Add(
            Invariant(
                $"{surface.Name} has no deaths among those born in {born}, "
                    + $"so their effects cannot be estimated and their {dropped.Length} cells get zero weight."
            )
        );
    }
}
