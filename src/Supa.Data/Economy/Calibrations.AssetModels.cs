using Supa.Economy;
using Supa.Review;

namespace Supa.Data;

public static partial class Calibrations
{
    internal static readonly CalibrationFile<RandomWalkModel> RandomWalkFile = new("random-walk");
    internal static readonly CalibrationFile<Iaa92Model> Iaa92File = new("iaa92");
    internal static readonly CalibrationFile<RegimeSwitchingModel> RegimeSwitchingFile = new("regime-switching");

    /// <summary>
    /// All five economies, fitted by this kit to public series for the years of <see cref="SupaToday"/>. The returns
    /// behind four of them are proxies, which every result says.
    /// </summary>
    public static FittedEconomies EconomiesToday => field ??= EconomiesTodayCalibration.Read();

    /// <summary>Opens a saved random walk.</summary>
    /// <exception cref="InputException">The file is unreadable, damaged, or of another kind or version.</exception>
    public static RandomWalkModel LoadRandomWalk(string path) => RandomWalkFile.Read(InputFile.Open(path)).Checked();

    /// <summary>Opens a saved IAA92 model.</summary>
    /// <exception cref="InputException">The file is unreadable, damaged, or of another kind or version.</exception>
    public static Iaa92Model LoadIaa92(string path) => Iaa92File.Read(InputFile.Open(path));

    /// <summary>Opens a saved regime-switching model.</summary>
    /// <exception cref="InputException">The file is unreadable, damaged, or of another kind or version.</exception>
    public static RegimeSwitchingModel LoadRegimeSwitching(string path) =>
        RegimeSwitchingFile.Read(InputFile.Open(path));

    /// <summary>Saves a random walk, with any estimates and sources.</summary>
    /// <exception cref="InputException">
    /// The path cannot be written, or holds something that is not a calibration.
    /// </exception>
    public static void Save(this RandomWalkModel model, string path) =>
        RandomWalkFile.Save(Guard.NotNull(model).Checked(), path);

    /// <summary>Saves an IAA92 model, with any estimates and sources.</summary>
    /// <exception cref="InputException">
    /// The path cannot be written, or holds something that is not a calibration.
    /// </exception>
    public static void Save(this Iaa92Model model, string path) => Iaa92File.Save(Guard.NotNull(model), path);

    /// <summary>Saves a regime-switching model, with any estimates and sources.</summary>
    /// <exception cref="InputException">
    /// The path cannot be written, or holds something that is not a calibration.
    /// </exception>
    public static void Save(this RegimeSwitchingModel model, string path) =>
        RegimeSwitchingFile.Save(Guard.NotNull(model), path);
}
