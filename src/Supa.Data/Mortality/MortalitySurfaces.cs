using Supa.Mortality;

namespace Supa.Data;

/// <summary>Reads deaths and exposures: Human Mortality Database files, or long or wide tables.</summary>
public static class MortalitySurfaces
{
    internal const string SampleFile = "samples/mortality.csv";

    /// <summary>A synthetic surface for females aged 55 to 89 in 1954-2008, drawn from a fit to Australia. It is not evidence.</summary>
    public static MortalitySurface Sample => Read(Bundled.Open(SampleFile), Bundled.Open(SampleFile), Sex.Female);

    /// <summary>Reads a file of deaths and a file of central exposures, by single age and year.</summary>
    public static MortalitySurface Read(string deathsPath, string exposuresPath, Sex sex) => Read(InputFile.Open(deathsPath), InputFile.Open(exposuresPath), sex);

    /// <summary>Reads one file with the columns Year, Age, Deaths and Exposure, and Sex if it holds more than one.</summary>
    public static MortalitySurface Read(string path, Sex sex) => Read(path, path, sex);

    /// <summary>Reads central death rates and exposures, and takes the deaths to be their product.</summary>
    public static MortalitySurface ReadRates(string ratesPath, string exposuresPath, Sex sex)
    {
        var (rates, exposures) = Pair(InputFile.Open(ratesPath), GridQuantity.Rates, InputFile.Open(exposuresPath), sex);
        return new(rates.Name(sex), rates.Ages, rates.Years, (age, year) => rates.At(age, year) * exposures.At(age, year), exposures.At, new[] { rates.Source, exposures.Source }.Distinct());
    }

    /// <summary>Australia, from the "mortality" data set.</summary>
    public static MortalitySurface Australia(DataFolder data, Sex sex) => Read(data.Open("AUS.Deaths_1x1.txt"), data.Open("AUS.Exposures_1x1.txt"), sex);

    internal static MortalitySurface Read(InputFile deathsFile, InputFile exposuresFile, Sex sex)
    {
        var (deaths, exposures) = Pair(deathsFile, GridQuantity.Deaths, exposuresFile, sex);
        return new(deaths.Name(sex), deaths.Ages, deaths.Years, deaths.At, exposures.At, new[] { deaths.Source, exposures.Source }.Distinct());
    }

    private static (AgeYearGrid First, AgeYearGrid Exposures) Pair(InputFile file, GridQuantity quantity, InputFile exposuresFile, Sex sex)
    {
        var (first, exposures) = (AgeYearGrid.Read(file, quantity, sex).Complete(), AgeYearGrid.Read(exposuresFile, GridQuantity.Exposures, sex).Complete());
        Guard.Require(
            first.Population is null || exposures.Population is null || first.Population == exposures.Population,
            $"{file.Name} is for {first.Population}, but {exposuresFile.Name} is for {exposures.Population}. Use files for the same population.");
        Guard.Require(
            (first.Ages, first.Years) == (exposures.Ages, exposures.Years),
            $"{file.Name} covers ages {first.Ages} in {first.Years}, but {exposuresFile.Name} covers ages {exposures.Ages} in {exposures.Years}. Use files from the same release.");
        Guard.Require(first.Total < exposures.Total, $"{file.Name} has no fewer {quantity.Name} than {exposuresFile.Name} has exposure, so the files look swapped or the same. Give {quantity.Name} first.");
        return (first, exposures);
    }
}
