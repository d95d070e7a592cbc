using Supa.Mortality;

namespace Supa.Data;

/// <summary>Makes the bundled forecasts of current mortality.</summary>
internal sealed class MortalityTodayCalibration : IBundledFiles
{
    /// <summary>
    /// Death rates at older ages have fallen fast since 1970, and hardly fell before it. A forecast's drift and
    /// jump-off rest on its last year, so the pandemic's years are left out.
    /// </summary>
    public static readonly Years Window = Years.From(1970, 2019);

    private static readonly Ages Ages = Ages.From(0, 100);

    public static string File(Sex sex) => $"calibrations/mortality-today-{sex.Word()}.json";

    public static MortalityForecast Fit(MortalitySurface surface, Years window) =>
        MortalityModel.M1.Fit(surface.Slice(Ages, window)).Forecast(new() { DriftUncertainty = true });

    public IEnumerable<(string File, string Text)> Build(DataFolder data) =>
        from sex in Enum.GetValues<Sex>()
        select (File(sex), MortalityFiles.Write(Fit(MortalitySurfaces.Australia(data, sex), Window)));
}
