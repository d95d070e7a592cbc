using Supa.Curves;

namespace Supa.Data;

public static partial class Calibrations
{
    internal static readonly CalibrationFile<CurveCalibration> CurveFile = new("curve");

    /// <summary>
    /// The Miller-Yip curve that this kit fitted to Australian Treasury Bonds on 30 April 2025, reverting to 6% at 50
    /// years.
    /// </summary>
    public static FittedCurve AustralianCurve => field ??= ReadCurve(Bundled.Open(CurveCalibrations.AustralianFile));

    /// <summary>
    /// The same model at each month end from June 2003 to April 2025, oldest first, without standard errors.
    /// </summary>
    public static IReadOnlyList<FittedCurve> AustralianCurveHistory =>
        field ??= CurveHistoryFile.Read(AustralianCurve.Calibration);

    /// <summary>The Nelson-Siegel curve that this kit fitted to the ECB's euro-area AAA rates on 27 May 2016.</summary>
    public static FittedCurve EuroCurve2016 => field ??= ReadCurve(Bundled.Open(CurveCalibrations.EuroFile));

    /// <summary>The Svensson curve that this kit fitted to Japanese government bond yields on 27 May 2016.</summary>
    public static FittedCurve JapaneseCurve2016 => field ??= ReadCurve(Bundled.Open(CurveCalibrations.JapaneseFile));

    /// <summary>Opens a curve saved by <c>Save</c> or by <c>fit curve --save</c>.</summary>
    /// <exception cref="InputException">The file is unreadable, damaged, or of another kind or version.</exception>
    public static FittedCurve LoadCurve(string path) => ReadCurve(InputFile.Open(path));

    /// <summary>Saves a curve, with its estimates and sources but not its quotes.</summary>
    /// <exception cref="InputException">
    /// The path cannot be written, or holds something that is not a calibration.
    /// </exception>
    public static void Save(this FittedCurve curve, string path) =>
        CurveFile.Save(Guard.NotNull(curve).Calibration, path);

    private static FittedCurve ReadCurve(InputFile file)
    {
        var calibration = CurveFile.Read(file);
        try
        {
            var curve = new FittedCurve(calibration);
            var terms = Enumerable.Range(1, YieldCurve.UsualHorizon);
            Guard.Require(
                terms.All(term => double.IsFinite(curve.Discount(term))),
                $"its parameters give a discount factor that is not finite. Restore the file, or fit the curve again."
            );
            return curve;
        }
        catch (InputException error)
        {
            throw Guard.Error($"{file.Name}: {error.Message}");
        }
    }
}
