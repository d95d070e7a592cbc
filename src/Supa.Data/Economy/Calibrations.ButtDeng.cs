using Supa.Economy;

namespace Supa.Data;

public static partial class Calibrations
{
    internal static readonly CalibrationFile<ButtDengModel> ButtDengFile = new("butt-deng");

    /// <summary>Opens a Butt-Deng calibration saved by <c>Save</c> or by <c>fit economy --model butt-deng --save</c>.</summary>
    public static ButtDengModel LoadButtDeng(string path) => ButtDengFile.Read(InputFile.Open(path));

    /// <summary>Saves a calibration, with its estimates and sources.</summary>
    public static void Save(this ButtDengModel model, string path) => ButtDengFile.Save(model, path);
}
