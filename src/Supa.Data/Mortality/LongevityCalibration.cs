using System.Text;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// Makes the bundled central forecast and pool of shocks for Shi and Browne's study, and a synthetic surface like
/// theirs.
/// </summary>
internal sealed class LongevityCalibration : IBundledFiles
{
    public const string ForecastFile = "calibrations/longevity-forecast.json";
    public const string PoolFile = "calibrations/longevity-shocks.json";
    public const int ClippedCohorts = 4;

    private const double FirstEntrants = 45_000;
    private const double EntrantsGrowth = 1.02;

    public static readonly Ages Ages = Ages.From(55, 89);
    public static readonly Years Years = Years.From(1954, 2008);

    /// <summary>The paper drops two years at each end, against edge effects.</summary>
    public static readonly Years PoolYears = Years.From(1956, 2006);

    public static LeeCarter Forecast(MortalitySurface population) =>
        LeeCarter.BoothMaindonaldSmith(population.Slice(Ages.From(50, 95), Years.From(1985, 2009)));

    public IEnumerable<(string File, string Text)> Build(DataFolder data)
    {
        var population = MortalitySurfaces.Australia(data, Sex.Female);
        yield return (ForecastFile, Calibrations.LeeCarterFile.Write(Forecast(population)));

        var surface = population.Slice(Ages, Years);
        var smoothing = MortalityModel.M3 with { ClippedCohorts = ClippedCohorts };
        yield return (PoolFile, MortalityFiles.Pool.Write(ShockPool.Of(smoothing.Fit(surface), PoolYears)));
        yield return (MortalitySurfaces.SampleFile, Sample(MortalityModel.M2.Fit(surface)));
    }

    private static string Sample(MortalityFit fit)
    {
        var random = new Xoshiro256StarStar(1, threadSafe: false);
        var text = new StringBuilder()
            .Append("# Synthetic: Poisson deaths in an invented population at the rates of an M2 fit. ")
            .Append("These are not observations.\nYear,Age,Sex,Deaths,Exposure\n");
        foreach (var year in Years)
        {
            foreach (var age in Ages)
            {
                var exposure = InventedExposure(fit, age, year);
                var deaths = Poisson.Sample(random, exposure * fit.Rate(age, year));
                text.Append(Invariant($"{year},{age},female,{deaths},{exposure}\n"));
            }
        }

        return text.ToString();
    }

    // Each year more people reach the first age, and they then thin out at the model's rates.
    private static double InventedExposure(MortalityFit fit, int age, int year)
    {
        var born = year - age;
        var entrants = FirstEntrants * Math.Pow(EntrantsGrowth, born + Ages.First - Years.First);
        var agesPassed = Ages.TakeWhile(earlier => earlier < age);
        var hazard = agesPassed.Sum(earlier => fit.Rate(earlier, Math.Max(Years.First, born + earlier)));
        return Math.Round(entrants * Math.Exp(-hazard));
    }
}
