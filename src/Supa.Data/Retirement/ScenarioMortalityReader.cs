using Supa.Mortality;

namespace Supa.Data;

/// <summary>Reads the mortality of a scenario file's member and partner.</summary>
internal sealed class ScenarioMortalityReader(TomlSection root, string folder)
{
    public IMortality OfMember(Sex sex) => Read(root.Section("mortality"), "calibration", sex);

    public IMortality OfPartner(Sex sex) => Read(root.Section("partner"), "mortality", sex);

    private IMortality Read(TomlSection? section, string key, Sex sex) =>
        section?.Text(key) is { } path
            ? section.Checked(key, () => Calibrations.LoadMortality(Path.Combine(folder, path)))
            : Calibrations.LeeCarter(sex);
}
