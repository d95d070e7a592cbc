using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// Reads the mortality of a scenario file's member and partner: a named model, for each one's own sex, or a saved file.
/// </summary>
internal sealed class ScenarioMortalityReader(TomlSection root, string folder, DataFolder data)
{
    private const string Model = "model";
    private const string Calibration = "calibration";
    private const string Mortality = "mortality";

    private readonly (string Word, Func<Sex, IMortality> Value)[] models =
    [
        ("lee-carter", Calibrations.LeeCarter),
        ("today", Calibrations.MortalityToday),
        ("life-tables-25", sex => Calibrations.LifeTablesToday(sex, pastYears: 25, data)),
        ("life-tables-125", sex => Calibrations.LifeTablesToday(sex, pastYears: 125, data)),
    ];

    public IMortality OfMember(Sex sex) => Saved(root.Section(Mortality)) ?? MembersModel(sex);

    /// <summary>A saved file is fitted to one sex, so only a named model passes from the member.</summary>
    public IMortality OfPartner(Sex sex)
    {
        var partner = root.Section("partner")!;
        var own = partner.Raw(Mortality) switch
        {
            null => null,
            TomlSection table => Saved(table) ?? Named(table, Model, sex),
            string word when IsName(word) => Named(partner, Mortality, sex),
            _ => Load(partner, Mortality),
        };
        return own ?? MembersModel(sex);
    }

    // A bare word is a model's name, or a slip for one, unless a file has it.
    private bool IsName(string word) =>
        word.IndexOfAny(['.', '/', '\\']) < 0 && !File.Exists(Path.Combine(folder, word));

    private IMortality MembersModel(Sex sex) =>
        Named(root.Section(Mortality), Model, sex) ?? Calibrations.LeeCarter(sex);

    private IMortality? Named(TomlSection? section, string key, Sex sex) =>
        section?.Choice<Func<Sex, IMortality>?>(key, absent: null, models!) is { } build
            ? section.Checked(key, () => build(sex))
            : null;

    private IMortality? Saved(TomlSection? section)
    {
        if (section is null || !section.Has(Calibration))
        {
            return null;
        }

        return section.Has(Model)
            ? throw section.Error(Model, $"and {Calibration} both choose the mortality. Keep one.")
            : Load(section, Calibration);
    }

    private IMortality Load(TomlSection section, string key)
    {
        var path = Path.Combine(folder, section.Text(key)!);
        return section.Checked(key, () => Calibrations.LoadMortality(path));
    }
}
