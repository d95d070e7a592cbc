using Supa.Economy;

namespace Supa.Data;

internal sealed class LongHistoryCalibration : IBundledFiles
{
    public const string File = "calibrations/supa-long-history.json";

    public IEnumerable<(string File, string Text)> Build(DataFolder data) => [(File, Calibrations.SupaFile.Write(SupaModel.Calibrate(LongHistory.Macrohistory(data), Years.From(1951, 2020))))];
}

public static partial class Calibrations
{
    /// <summary>The SUPA economy, fitted by this kit to <see cref="LongHistory.Macrohistory"/> for 1951-2020 and starting from 2020.</summary>
    public static SupaModel SupaLongHistory => field ??= SupaFile.Read(Bundled.Open(LongHistoryCalibration.File));
}
