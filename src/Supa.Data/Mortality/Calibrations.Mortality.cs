using Supa.Mortality;

namespace Supa.Data;

public static partial class Calibrations
{
    internal static readonly CalibrationFile<LeeCarter> LeeCarterFile = new("lee-carter");

    /// <summary>
    /// Booth-Maindonald-Smith for Australian females aged 50 to 95, fitted by this kit to the Human Mortality Database
    /// for 1985-2009.
    /// </summary>
    public static LeeCarter LongevityForecast => LeeCarterFile.Read(Bundled.Open(LongevityCalibration.ForecastFile));

    /// <summary>
    /// Shi and Browne's pool of shocks, from this kit's fit of M3 to Australian females aged 55 to 89.
    /// </summary>
    public static ShockPool LongevityShocks => MortalityFiles.Pool.Read(Bundled.Open(LongevityCalibration.PoolFile));

    /// <summary>
    /// Lee-Carter for Australians aged 0 to 100, fitted by this kit to the Human Mortality Database for 1921-2011.
    /// </summary>
    public static LeeCarter LeeCarter(Sex sex) => LeeCarterFile.Read(Bundled.Open(LeeCarterCalibration.File(sex)));

    /// <summary>Opens saved mortality of any kind.</summary>
    /// <exception cref="InputException">The file cannot be read, is damaged, or holds something else.</exception>
    public static IMortalityForecast LoadMortality(string path) =>
        MortalityFiles.Read(InputFile.Open(Guard.NotNull(path)));

    /// <summary>
    /// Saves any of the kit's kinds of mortality, with all that it is built on and its sources, for notebooks and
    /// scenario files.
    /// </summary>
    /// <exception cref="InputException">
    /// The mortality is a class of your own, or the path holds a file that is not a saved calibration.
    /// </exception>
    public static void Save(this IMortality mortality, string path)
    {
        Guard.NotNull(mortality);
        Guard.NotNull(path);
        CalibrationFile.Save(path, MortalityFiles.Write(mortality));
    }
}
