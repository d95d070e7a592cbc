using Supa.Economy;

namespace Supa.Data;

public static partial class Calibrations
{
    internal static readonly CalibrationFile<SupaModel> SupaFile = new("supa");

    /// <summary>
    /// The SUPA economy, fitted by this kit to the real data for 1997-2013 and starting from June 2013.
    /// </summary>
    public static SupaModel Supa => field ??= SupaCalibration.Read(new());

    /// <summary>
    /// The same with both switches of <see cref="SupaEstimator"/>: our best guess at what the paper's authors ran,
    /// found by matching their figures. For your own work, prefer <see cref="Supa"/>.
    /// </summary>
    public static SupaModel SupaPaperReading =>
        field ??= SupaCalibration.Read(new() { LateDividends = true, ShortRateAutoregression = true });

    /// <summary>
    /// The SUPA economy, fitted by this kit to public series for 1994-2025, with correlated shocks, and starting from
    /// June 2025. Its four return series are proxies, which every result says.
    /// </summary>
    public static SupaModel SupaToday => field ??= SupaFile.Read(Bundled.Open(SupaTodayCalibration.File));

    /// <summary>Opens a SUPA calibration saved by <c>Save</c> or by <c>fit economy --save</c>.</summary>
    /// <exception cref="InputException">The file is unreadable, damaged, or of another kind or version.</exception>
    public static SupaModel LoadSupa(string path) => SupaFile.Read(InputFile.Open(path));

    /// <summary>Saves a calibration, with its estimates and sources.</summary>
    /// <exception cref="InputException">
    /// The path cannot be written, or holds something that is not a calibration.
    /// </exception>
    public static void Save(this SupaModel model, string path) => SupaFile.Save(Guard.NotNull(model), path);
}
