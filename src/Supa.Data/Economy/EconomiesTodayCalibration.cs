using Supa.Review;

namespace Supa.Data;

/// <summary>
/// Makes the other four economies' calibrations, for the years of <see cref="SupaTodayCalibration"/>.
/// </summary>
internal sealed class EconomiesTodayCalibration : IBundledFiles
{
    public static FittedEconomies Read() =>
        new(
            Calibrations.SupaToday,
            Read(Calibrations.ButtDengFile),
            Read(Calibrations.RandomWalkFile),
            Read(Calibrations.Iaa92File),
            Read(Calibrations.RegimeSwitchingFile)
        );

    public IEnumerable<(string File, string Text)> Build(DataFolder data)
    {
        if (PublicHistory.Lack(data) is not null)
        {
            return [];
        }

        var built = new PublicHistory(data);
        var fitted = FittedEconomies.Calibrate(
            built.History,
            built.Quarters,
            SupaTodayCalibration.Window(built.History)
        );
        return
        [
            Write(Calibrations.ButtDengFile, fitted.ButtDeng),
            Write(Calibrations.RandomWalkFile, fitted.RandomWalk),
            Write(Calibrations.Iaa92File, fitted.Iaa92),
            Write(Calibrations.RegimeSwitchingFile, fitted.RegimeSwitching),
        ];
    }

    private static string FileOf(string kind) => $"calibrations/{kind}-today.json";

    private static T Read<T>(CalibrationFile<T> file)
        where T : class => file.Read(Bundled.Open(FileOf(file.Kind)));

    private static (string File, string Text) Write<T>(CalibrationFile<T> file, T model)
        where T : class => (FileOf(file.Kind), file.Write(model));
}
