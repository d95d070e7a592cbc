using Supa.Economy;

namespace Supa.Data;

/// <summary>Makes the bundled SUPA calibration for the long history.</summary>
internal sealed class LongHistoryCalibration : IBundledFiles
{
    public const string File = "calibrations/supa-long-history.json";

    public IEnumerable<(string File, string Text)> Build(DataFolder data)
    {
        var model = SupaModel.Calibrate(LongHistory.Macrohistory(data), Years.From(1951, 2020));
        return [(File, Calibrations.SupaFile.Write(model))];
    }
}
