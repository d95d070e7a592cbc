using Supa.Economy;

namespace Supa.Data;

/// <summary>Makes the bundled SUPA calibration for the public history.</summary>
internal sealed class SupaTodayCalibration : IBundledFiles
{
    public const string File = "calibrations/supa-today.json";

    // The dividend equation's lags take the history's first three years.
    private const int FirstYear = 1994;

    /// <summary>
    /// Shocks are correlated: independent ones would make bonds over twice as volatile as they have been.
    /// </summary>
    public static SupaModel Fit(EconomicHistory history) =>
        SupaModel.Calibrate(history, Window(history)) with
        {
            CorrelatedShocks = true,
        };

    public static Years Window(EconomicHistory history) =>
        Years.From(Math.Min(FirstYear, history.Years.Last), history.Years.Last);

    /// <summary>A warning, if <see cref="Build"/> would make nothing.</summary>
    public static IEnumerable<string> Omission(DataFolder data) =>
        PublicHistory.Lack(data) is { } lack
            ? [$"{File} was not refitted, nor was anything else that rests on its history. {lack}"]
            : [];

    // Four of its files cannot be fetched, and the other calibrations can be rebuilt without them.
    public IEnumerable<(string File, string Text)> Build(DataFolder data) =>
        PublicHistory.Lack(data) is null
            ? [(File, Calibrations.SupaFile.Write(Fit(EconomicHistories.BuildPublic(data))))]
            : [];
}
