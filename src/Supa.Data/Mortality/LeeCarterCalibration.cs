using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// Makes the bundled Lee-Carter fits, on the years that the database held when the SUPA paper was written.
/// </summary>
internal sealed class LeeCarterCalibration : IBundledFiles
{
    private static readonly Ages Ages = Ages.From(0, 100);
    private static readonly Years Years = Years.From(1921, 2011);

    public static string File(Sex sex) => $"calibrations/lee-carter-{sex.Word()}.json";

    public static LeeCarter Fit(DataFolder data, Sex sex) =>
        LeeCarter.Fit(MortalitySurfaces.Australia(data, sex).Slice(Ages, Years));

    public IEnumerable<(string File, string Text)> Build(DataFolder data) =>
        Enum.GetValues<Sex>().Select(sex => (File(sex), Calibrations.LeeCarterFile.Write(Fit(data, sex))));
}
