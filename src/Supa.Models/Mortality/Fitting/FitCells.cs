using System.Runtime.CompilerServices;
using MathNet.Numerics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>A surface's cells with their weights and likelihood, year by year and within each year by age.</summary>
internal sealed class FitCells
{
    // Where no one died the predictor falls without limit. Below this, 1 + x would lose the digits of x.
    private const double Tiny = 1e-6;

    // A crude rate is held below these for a first guess.
    private const double GreatestCrudeRate = 5;
    private const double GreatestCrudeProbability = 0.99;

    private readonly MortalityModel model;
    private readonly IReadOnlyList<string> omissions;

    // The part of each cell's half deviance that does not depend on the fit.
    private readonly double[] constants;

    public FitCells(
        MortalitySurface surface,
        MortalityModel model,
        double[] deaths,
        double[] exposures,
        double[] weights,
        IReadOnlyList<string> omissions
    )
    {
        this.model = model;
        this.omissions = omissions;
        Surface = surface;
        IsPoisson = model.Likelihood == Likelihood.Poisson;
        Deaths = deaths;
        Exposures = exposures;
        Weights = weights;

        constants = new double[Count];
        for (var cell = 0; cell < Count; cell++)
        {
            var survivorsPart = IsPoisson ? -deaths[cell] : LogRatio(exposures[cell] - deaths[cell], exposures[cell]);
            constants[cell] = LogRatio(deaths[cell], exposures[cell]) + survivorsPart;
            Observations += weights[cell] > 0 ? 1 : 0;
        }
    }

    public MortalitySurface Surface { get; }

    public bool IsPoisson { get; }

    public double[] Deaths { get; }

    /// <summary>
    /// Central for the Poisson likelihood and initial for the binomial. Zero where the cell has no data.
    /// </summary>
    public double[] Exposures { get; }

    public double[] Weights { get; }

    /// <summary>What the model's offset adds to each cell's predictor, if it has one.</summary>
    public double[]? Offsets { get; init; }

    public int Observations { get; }

    public Link Link => model.Link;

    public Ages Ages => Surface.Ages;

    /// <summary>What the fitters count as ages: the surface's bands, or else its single ages.</summary>
    public AgeBands Bands => Surface.Rows;

    public Years Years => Surface.Years;

    public YearGaps Gaps => field ??= new(Years, HasWeightIn);

    public int Count => Deaths.Length;

    /// <summary>The cells that have weight.</summary>
    public IEnumerable<int> Weighted => Enumerable.Range(0, Count).Where(cell => Weights[cell] > 0);

    public int At(int age, int year) => ((year - Years.First) * Bands.Count) + Bands.IndexOf(age);

    public int Age(int cell) => Bands.FirstAges[cell % Bands.Count];

    public int Year(int cell) => Years.First + (cell / Bands.Count);

    public int Born(int cell) => Year(cell) - Age(cell);

    public bool HasObservationsOf(FitCells other) =>
        Weights.SequenceEqual(other.Weights) && Deaths.SequenceEqual(other.Deaths);

    public FitCells WithDeaths(double[] deaths) =>
        new(Surface, model, deaths, Exposures, Weights, omissions) { Offsets = Offsets };

    /// <summary>
    /// Half of the deviance, with each cell's slope and expected curvature of the log-likelihood in its predictor.
    /// </summary>
    /// <remarks>
    /// But for constants, a cell's log-likelihood is D ln m − E m if Poisson, and D ln q − (E − D) m if binomial.
    /// </remarks>
    [MethodImpl(Simd.Hot)]
    public double Evaluate(double[] predictor, double[] score, double[] information)
    {
        var isPoisson = IsPoisson;
        var isLog = Link == Link.Log;
        var offsets = Offsets;
        var total = 0.0;
        for (var cell = 0; cell < predictor.Length; cell++)
        {
            var weight = Weights[cell];
            if (weight == 0)
            {
                score[cell] = 0;
                information[cell] = 0;
                continue;
            }

            // The rate m, its slope in the predictor (which under the logit is q), and the mean deaths for each unit of
            // exposure.
            var whole = offsets is null ? predictor[cell] : predictor[cell] + offsets[cell];
            var power = Math.Exp(whole);
            var rate = isLog ? power : LogOfOnePlus(power);
            var slope = isLog ? power : power / (1 + power);
            var mean =
                isPoisson ? rate
                : isLog ? Probability(rate)
                : slope;

            var deaths = Deaths[cell];
            var exposure = Exposures[cell];
            var gain = weight * slope / mean;
            score[cell] = gain * (deaths - (exposure * mean));
            information[cell] = gain * exposure * slope * (isPoisson ? 1 : 1 - mean);

            var yearsLived = isPoisson ? exposure : exposure - deaths;
            var logMean = isPoisson && isLog ? whole : Math.Log(mean);
            total += weight * ((yearsLived * rate) - (deaths * logMean) + constants[cell]);
        }

        return total;
    }

    /// <summary>
    /// The crude rates on the model's scale, less any offset. They are nudged off 0 and 1 so that every cell has a
    /// finite value.
    /// </summary>
    public double[] CrudePredictor()
    {
        var crude = new double[Count];
        for (var cell = 0; cell < Count; cell++)
        {
            var share = (Deaths[cell] + 0.5) / (Exposures[cell] + 1);
            var rate = IsPoisson
                ? Math.Min(share, GreatestCrudeRate)
                : Hazards.FromProbability(Math.Min(share, GreatestCrudeProbability));
            crude[cell] = Link.Predictor(rate) - (Offsets?[cell] ?? 0);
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

    public double Variance(int cell, double expected) =>
        IsPoisson ? expected : expected * (1 - (expected / Exposures[cell]));

    public double PearsonResidual(int cell, double rate)
    {
        var expected = Expected(cell, rate);
        return (Deaths[cell] - expected) / Math.Sqrt(Variance(cell, expected));
    }

    public double DevianceResidual(int cell, double rate) => DevianceResidual(cell, Deaths[cell], Expected(cell, rate));

    public double DevianceResidual(int cell, double deaths, double expected)
    {
        var exposure = Exposures[cell];
        var survivorsPart = IsPoisson ? expected - deaths : LogRatio(exposure - deaths, exposure - expected);
        var halfDeviance = LogRatio(deaths, expected) + survivorsPart;
        return Math.CopySign(Math.Sqrt(2 * Math.Max(0, halfDeviance)), deaths - expected);
    }

    /// <summary>The log-likelihood of a perfect fit, with its factorials.</summary>
    public double SaturatedLogLikelihood() =>
        Weighted.Sum(cell =>
        {
            var deaths = Deaths[cell];
            var exposure = Exposures[cell];
            var exposurePart = IsPoisson
                ? deaths * Math.Log(exposure)
                : LogFactorial(exposure) - LogFactorial(exposure - deaths);
            return Weights[cell] * (constants[cell] - LogFactorial(deaths) + exposurePart);
        });

    /// <summary>
    /// Counts the cells without data, and names any age or year whose own parameter has no deaths to hold it up.
    /// </summary>
    public IEnumerable<string> Warnings(bool byAge)
    {
        if (Weighted.All(cell => Deaths[cell] > 0))
        {
            return omissions;
        }

        var ages = byAge ? WithoutDeaths("at age", Age) : [];
        return [.. omissions, .. ages, .. WithoutDeaths("in", Year)];
    }

    // count × ln(count / total), which tends to 0 with the count.
    private static double LogRatio(double count, double total) =>
        count > 0 && total > 0 ? count * Math.Log(count / total) : 0;

    private static double LogFactorial(double count) => SpecialFunctions.GammaLn(count + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogOfOnePlus(double x) => x < Tiny ? x * (1 - (x / 2)) : Math.Log(1 + x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Probability(double rate) => rate < Tiny ? rate * (1 - (rate / 2)) : 1 - Math.Exp(-rate);

    private bool HasWeightIn(int year) => Weights.AsSpan(At(Ages.First, year), Bands.Count).ContainsAnyExcept(0.0);

    private IEnumerable<string> WithoutDeaths(string preposition, Func<int, int> ageOrYear)
    {
        var deathless = Weighted.GroupBy(ageOrYear).Where(group => group.All(cell => Deaths[cell] == 0));
        var list = string.Join(", ", deathless.Select(group => group.Key).Order());
        if (list.Length > 0)
        {
            yield return $"{Surface.Name} has no deaths {preposition} {list}, "
                + "so the rates fitted there are all but zero and should not be forecast from.";
        }
    }
}
