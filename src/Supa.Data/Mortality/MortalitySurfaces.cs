using Supa.Mortality;

namespace Supa.Data;

/// <summary>Reads deaths and exposures.</summary>
public static class MortalitySurfaces
{
    /// <summary>Reads a pair of Human Mortality Database files by single age and year.</summary>
    public static MortalitySurface Read(string deathsPath, string exposuresPath, Sex sex) => Read(InputFile.Open(deathsPath), InputFile.Open(exposuresPath), sex);

    /// <summary>Australia, from the "mortality" data set.</summary>
    public static MortalitySurface Australia(DataFolder data, Sex sex) => Read(data.Open("AUS.Deaths_1x1.txt"), data.Open("AUS.Exposures_1x1.txt"), sex);

    internal static MortalitySurface Read(InputFile deathsFile, InputFile exposuresFile, Sex sex)
    {
        var (deaths, exposures) = (AgeYearGrid.Read(deathsFile, sex), AgeYearGrid.Read(exposuresFile, sex));
        Guard.Require(
            (deaths.Ages, deaths.Years) == (exposures.Ages, exposures.Years),
            $"{deathsFile.Name} covers ages {deaths.Ages} in {deaths.Years}, but {exposuresFile.Name} covers ages {exposures.Ages} in {exposures.Years}. Use files from the same release.");
        Guard.Require(deaths.Total < exposures.Total, $"{deathsFile.Name} has no fewer deaths than {exposuresFile.Name} has exposure, so the files look swapped or the same. Give deaths first.");
        return new($"{deaths.Population}, {sex.ToString().ToLowerInvariant()}", deaths.Ages, deaths.Years, deaths.At, exposures.At, deaths.Source, exposures.Source);
    }
}
