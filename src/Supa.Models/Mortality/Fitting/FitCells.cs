using System.Runtime.CompilerServices;
using MathNet.Numerics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>A surface's cells with their weights and likelihood, year by year and within each year by age.</summary>
internal sealed class FitCells
{
    // The part of each cell's half deviance that does not depend on the fit.
    private readonly double[] constants;
    private readonly string[] omissions;

    private FitCells(MortalitySurface surface, Likelihood likelihood, Link link, double[] deaths, double[] exposures, double[] weights, string[] omissions)
    {
        (Surface, Likelihood, Link, Deaths, Exposures, Weights, this.omissions) = (surface, likelihood, link, deaths, exposures, weights, omissions);
        constants = new double[Count];
        for (var cell = 0; cell < Count; cell++)
        {
            Observations += weights[cell] > 0 ? 1 : 0;
            constants[cell] = LogRatio(deaths[cell], exposures[cell]) + (IsPoisson ? -deaths[cell] : LogRatio(exposures[cell] - deaths[cell], exposures[cell]));
        }
    }

    public MortalitySurface Surface { get; }

    public Likelihood Likelihood { get; }

    public Link Link { get; }

    public double[] Deaths { get; }

    /// <summary>Central for the Poisson likelihood and initial for the binomial. Zero where the cell has no data.</summary>
    public double[] Exposures { get; }

    public double[] Weights { get; }

    public int Observations { get; }

    public Ages Ages => Surface.Ages;

    public Years Years => Surface.Years;

    public int Count => Deaths.Length;

    public bool IsPoisson => Likelihood == Likelihood.Poisson;

    /// <summary>The cells that have weight.</summary>
    public IEnumerable<int> Weighted => Enumerable.Range(0, Count).Where(cell => Weights[cell] > 0);

    public static FitCells Of(MortalitySurface whole, MortalityModel model)
    {
        var (surface, omissions) = Trim(whole);
        var (ages, years) = (surface.Ages, surface.Years);
        Guard.Require(ages.Count >= 3 && years.Count >= 3, $"{surface.Name} has {ages.Count} ages and {years.Count} years. A mortality model needs at least 3 of each.");
        var clip = Guard.InRange(model.ClippedCohorts, 0, Math.Min(ages.Count, years.Count) - 1, "The number of cohorts clipped");
        var size = ages.Count * years.Count;
        double[] deaths = new double[size], exposures = new double[size], weights = new double[size];
        for (var cell = 0; cell < size; cell++)
        {
            var (age, year) = (ages.First + (cell % ages.Count), years.First + (cell / ages.Count));
            var (died, exposure, weight) = (surface.Deaths(age, year), surface.Exposure(age, year), model.Weights?.Invoke(age, year) ?? 1);
            if (!(weight >= 0 && double.IsFinite(weight)))
            {
                throw Guard.Error($"The weight at age {age} in {year} is {weight}. Use 0 or more.");
            }

            if (!(exposure > 0 && died >= 0))
            {
                continue;
            }

            var clipped = year - age < years.First - ages.Last + clip || year - age > years.Last - ages.First - clip;
            (deaths[cell], exposures[cell], weights[cell]) = (died, model.Likelihood == Likelihood.Poisson ? exposure : exposure + (died / 2), clipped ? 0 : weight);
            if (model.Likelihood == Likelihood.Binomial && died > exposures[cell])
            {
                exposures[cell] = weights[cell] == 0 ? 0 : throw Guard.Error(
                    $"{surface.Name} has {died} deaths at age {age} in {year}, more than the initial exposure of {exposures[cell]:0.##}. Use the Poisson likelihood, or younger ages.");
            }
        }

        if (model is AgePeriodCohortModel { CohortTerm: not null })
        {
            omissions = [.. omissions, .. DropCohortsWithoutDeaths(surface, deaths, weights)];
        }

        var cells = new FitCells(surface, model.Likelihood, model.Link, deaths, exposures, weights, omissions);
        Guard.Require(cells.Weighted.Any(cell => deaths[cell] > 0), $"{surface.Name} has no deaths in any cell with weight. Check the data and the weights.");
        return cells;
    }

    public int At(int age, int year) => ((year - Years.First) * Ages.Count) + age - Ages.First;

    public int Age(int cell) => Ages.First + (cell % Ages.Count);

    public int Year(int cell) => Years.First + (cell / Ages.Count);

    public int Born(int cell) => Year(cell) - Age(cell);

    public FitCells WithDeaths(double[] deaths) => new(Surface, Likelihood, Link, deaths, Exposures, Weights, omissions);

    /// <summary>Half of the deviance, with each cell's slope and expected curvature of the log-likelihood in its predictor.</summary>
    [MethodImpl(Simd.Hot)]
    public double Evaluate(double[] predictor, double[] score, double[] information)
    {
        var (total, poisson, log) = (0.0, IsPoisson, Link == Link.Log);
        for (var cell = 0; cell < predictor.Length; cell++)
        {
            var (weight, deaths, exposure) = (Weights[cell], Deaths[cell], Exposures[cell]);
            if (weight == 0)
            {
                score[cell] = information[cell] = 0;
                continue;
            }

            // Where no one died the predictor falls without limit, and 1 + e^predictor would lose all its digits.
            var power = Math.Exp(predictor[cell]);
            var rate = log ? power : power < 1e-6 ? power * (1 - (power / 2)) : Math.Log(1 + power);
            var slope = log ? power : power / (1 + power);
            var mean = poisson ? rate : !log ? slope : rate < 1e-6 ? rate * (1 - (rate / 2)) : 1 - Math.Exp(-rate);
            var gain = weight * slope / mean;
            score[cell] = gain * (deaths - (exposure * mean));
            information[cell] = gain * exposure * slope * (poisson ? 1 : 1 - mean);
            total += weight * (((poisson ? exposure : exposure - deaths) * rate) - (deaths * (poisson && log ? predictor[cell] : Math.Log(mean))) + constants[cell]);
        }

        return total;
    }

    /// <summary>The crude rates on the model's scale, nudged off 0 and 1 so that every cell has a finite value.</summary>
    public double[] CrudePredictor()
    {
        var crude = new double[Count];
        for (var cell = 0; cell < Count; cell++)
        {
            var share = (Deaths[cell] + 0.5) / (Exposures[cell] + 1);
            crude[cell] = Link.Predictor(IsPoisson ? Math.Min(share, 5) : -Math.Log(1 - Math.Min(share, 0.99)));
        }

        return crude;
    }

    /// <summary>Sets up a weighted least-squares fit to the crude rates, as a step from parameters of zero.</summary>
    public void AimAtCrudeRates(double[] score, double[] information)
    {
        var crude = CrudePredictor();
        Evaluate(crude, score, information);
        for (var cell = 0; cell < Count; cell++)
        {
            score[cell] = information[cell] * crude[cell];
        }
    }

    public double Expected(int cell, double rate) => Exposures[cell] * (IsPoisson ? rate : Hazards.ToProbability(rate));

    public double Variance(int cell, double expected) => IsPoisson ? expected : expected * (1 - (expected / Exposures[cell]));

    public double PearsonResidual(int cell, double rate) => (Deaths[cell] - Expected(cell, rate)) / Math.Sqrt(Variance(cell, Expected(cell, rate)));

    public double DevianceResidual(int cell, double rate) => DevianceResidual(cell, Deaths[cell], Expected(cell, rate));

    public double DevianceResidual(int cell, double deaths, double expected)
    {
        var half = LogRatio(deaths, expected) + (IsPoisson ? expected - deaths : LogRatio(Exposures[cell] - deaths, Exposures[cell] - expected));
        return Math.CopySign(Math.Sqrt(2 * Math.Max(0, half)), deaths - expected);
    }

    public double SaturatedLogLikelihood() => Weighted.Sum(cell => Weights[cell] * (constants[cell] - SpecialFunctions.GammaLn(Deaths[cell] + 1) + (IsPoisson
        ? Deaths[cell] * Math.Log(Exposures[cell])
        : SpecialFunctions.GammaLn(Exposures[cell] + 1) - SpecialFunctions.GammaLn(Exposures[cell] - Deaths[cell] + 1))));

    /// <summary>Counts the cells without data, and names any age or year whose own parameter has no deaths to hold it up.</summary>
    public IEnumerable<string> Warnings(bool byAge)
    {
        foreach (var omission in omissions)
        {
            yield return omission;
        }

        if (Weighted.All(cell => Deaths[cell] > 0))
        {
            yield break;
        }

        foreach (var (what, key) in new (string, Func<int, int>?)[] { ("at age", byAge ? Age : null), ("in", Year) })
        {
            if (key is not null && Weighted.GroupBy(key).Where(group => group.All(cell => Deaths[cell] == 0)).Select(group => group.Key).Order().ToArray() is [_, ..] none)
            {
                yield return $"{Surface.Name} has no deaths {what} {string.Join(", ", none)}, so the rates fitted there are all but zero and should not be forecast from.";
            }
        }
    }

    // Such a cohort's effect would run to minus infinity, and drag the trends and every forecast with it.
    private static string[] DropCohortsWithoutDeaths(MortalitySurface surface, double[] deaths, double[] weights)
    {
        var (ages, years) = (surface.Ages.Count, surface.Years.Count);
        int Cohort(int cell) => (cell / ages) - (cell % ages) + ages - 1;
        var died = new double[ages + years - 1];
        for (var cell = 0; cell < weights.Length; cell++)
        {
            died[Cohort(cell)] += weights[cell] * deaths[cell];
        }

        var cells = Enumerable.Range(0, weights.Length).Where(cell => weights[cell] > 0 && died[Cohort(cell)] == 0).ToArray();
        Array.ForEach(cells, cell => weights[cell] = 0);
        var born = string.Join(", ", cells.Select(cell => Cohort(cell) + surface.Years.First - surface.Ages.Last).Distinct().Order());
        return cells.Length == 0 ? [] : [Invariant($"{surface.Name} has no deaths among those born in {born}, so their effects cannot be estimated and their {cells.Length} cells get zero weight.")];
    }

    // An age or year at the edge with no data at all could have no parameter, so it is left out.
    private static (MortalitySurface Surface, string[] Omissions) Trim(MortalitySurface whole)
    {
        (int Age, int Year)[] empty = [.. whole.Years.SelectMany(year => whole.Ages.Where(age => double.IsNaN(whole.Rate(age, year))).Select(age => (age, year)))];
        if (empty.Length == 0)
        {
            return (whole, []);
        }

        int[] ages = [.. whole.Ages.Where(age => whole.Years.Any(year => whole.Rate(age, year) >= 0))], years = [.. whole.Years.Where(year => whole.Ages.Any(age => whole.Rate(age, year) >= 0))];
        Guard.Require(ages.Length > 0, $"{whole.Name} has no exposure at ages {whole.Ages} in {whole.Years}. Choose other ages or years.");
        var surface = whole.Slice(Ages.From(ages[0], ages[^1]), Years.From(years[0], years[^1]));
        var count = Invariant($"{whole.Name}: {empty.Length} {(empty.Length == 1 ? "cell has" : "cells have")} zero or missing exposure, or missing deaths, and so zero weight. The first is age {empty[0].Age} in {empty[0].Year}.");
        return (surface, (surface.Ages, surface.Years) == (whole.Ages, whole.Years) ? [count] : [count, $"{whole.Name} has data only at ages {surface.Ages} in {surface.Years}, so only those are fitted."]);
    }

    private static double LogRatio(double count, double total) => count > 0 && total > 0 ? count * Math.Log(count / total) : 0;
}
