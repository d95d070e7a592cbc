using System.Text;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>Makes the bundled central forecast and pool of shocks for Shi and Browne's study, and a synthetic surface like theirs.</summary>
internal sealed class LongevityCalibration : IBundledFiles
{
    public const string ForecastFile = "calibrations/longevity-forecast.json";
    public const string PoolFile = "calibrations/longevity-shocks.json";
    public const int ClippedCohorts = 4;

    public static readonly Ages Ages = Ages.From(55, 89);
    public static readonly Years Years = Years.From(1954, 2008);

    /// <summary>The paper drops two years at each end, against edge effects.</summary>
    public static readonly Years PoolYears = Years.From(1956, 2006);

    public static LeeCarter Forecast(MortalitySurface population) => LeeCarter.BoothMaindonaldSmith(population.Slice(Ages.From(50, 95), Years.From(1985, 2009)));

    public IEnumerable<(string File, string Text)> Build(DataFolder data)
    {
        var population = MortalitySurfaces.Australia(data, Sex.Female);
        var surface = population.Slice(Ages, Years);
        yield return (ForecastFile, Calibrations.LeeCarterFile.Write(Forecast(population)));
        yield return (PoolFile, MortalityFiles.Pool.Write(ShockPool.Of((MortalityModel.M3 with { ClippedCohorts = ClippedCohorts }).Fit(surface), PoolYears)));
        yield return (MortalitySurfaces.SampleFile, Sample(MortalityModel.M2.Fit(surface)));
    }

    // An invented population: 45,000 reach 55 in the first year, 2% more each year, and they thin out at the model's rates.
    private static string Sample(MortalityFit model)
    {
        var random = new Xoshiro256StarStar(1, threadSafe: false);
        var text = new StringBuilder("# Synthetic: Poisson deaths in an invented population at the rates of an M2 fit. These are not observations.\nYear,Age,Sex,Deaths,Exposure\n");
        foreach (var (year, age) in Years.SelectMany(year => Ages.Select(age => (year, age))))
        {
            var entered = year - age + Ages.First;
            var hazard = Ages.TakeWhile(earlier => earlier < age).Sum(earlier => model.Rate(earlier, Math.Max(Years.First, entered + earlier - Ages.First)));
            var exposure = Math.Round(45_000 * Math.Pow(1.02, entered - Years.First) * Math.Exp(-hazard));
            text.Append(Invariant($"{year},{age},female,{Poisson.Sample(random, exposure * model.Rate(age, year))},{exposure}\n"));
        }

        return text.ToString();
    }
}
