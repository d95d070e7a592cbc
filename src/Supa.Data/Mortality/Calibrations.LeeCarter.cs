using Supa.Mortality;

namespace Supa.Data;

public static partial class Calibrations
{
    internal static readonly CalibrationFile<LeeCarter> LeeCarterFile = new("lee-carter");

    /// <summary>Lee-Carter for Australians aged 0 to 100, fitted by this kit to the Human Mortality Database for 1921-2011.</summary>
    public static LeeCarter LeeCarter(Sex sex) => LeeCarterFile.Read(Bundled.Open(LeeCarterCalibration.File(sex)));

    /// <summary>Opens saved mortality that a projection can use.</summary>
    public static IMortality LoadMortality(string path) => LeeCarterFile.Read(InputFile.Open(path));

    /// <summary>Saves a Lee-Carter fit, with its sources.</summary>
    public static void Save(this LeeCarter model, string path) => LeeCarterFile.Save(model, path);
}
