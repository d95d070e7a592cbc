using Supa.Economy;

namespace Supa.Data;

public static partial class Calibrations
{
    internal static readonly CalibrationFile<ButtDengModel> ButtDengFile = new("butt-deng");

    /// <summary>
    /// Opens a Butt-Deng calibration saved by <c>Save</c> or by <c>fit economy --model butt-deng --save</c>.
    /// </summary>
    /// <exception cref="InputException">The file is unreadable, damaged, or of another kind or version.</exception>
    public static ButtDengModel LoadButtDeng(string path) => ButtDengFile.Read(InputFile.Open(path));

    /// <summary>Saves a calibration, with its estimates and sources.</summary>
    /// <exception cref="InputException">
    /// The path cannot be written, or holds something that is not a calibration.
    /// </exception>
    public static void Save(this ButtDengModel model, string path) => ButtDengFile.Save(Guard.NotNull(model), path);
}
