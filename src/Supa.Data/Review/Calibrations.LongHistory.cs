using Supa.Economy;

namespace Supa.Data;

public static partial class Calibrations
{
    /// <summary>
    /// The SUPA economy, fitted by this kit to <see cref="LongHistory.Macrohistory(DataFolder)"/> for 1951-2020 and
    /// starting from 2020.
    /// </summary>
    public static SupaModel SupaLongHistory => field ??= SupaFile.Read(Bundled.Open(LongHistoryCalibration.File));
}
