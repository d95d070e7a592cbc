using Supa.Economy;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>Reads a scenario file. data/samples/scenario.toml documents every key.</summary>
internal static class ScenarioReader
{
    private const int FormatVersion = 1;

    public static Scenario Read(InputFile file, string folder)
    {
        var root = TomlSection.Parse(file);
        if (root.Integer("format_version") is { } version and not FormatVersion)
        {
            throw root.Error("format_version", Invariant($"is {version}, and this kit reads version {FormatVersion}. Update the kit."));
        }

        var scenario = Scenario.Default;
        scenario = scenario with
        {
            Options = new(root.Integer("paths") ?? scenario.Options.Paths, root.Integer("seed") ?? scenario.Options.Seed),
            Member = root.Section("member") is { } member ? MemberReader.Read(member, scenario.Member) : scenario.Member,
            Economy = root.Section("economy") is { } economy ? root.Checked("economy", () => ReadEconomy(economy, folder)) : scenario.Economy,
            Mortality = root.Section("mortality") is { } mortality ? root.Checked("mortality", () => ReadMortality(mortality, folder)) : scenario.Mortality,
            Questions = root.Section("questions") is { } questions ? ReadQuestions(questions) : scenario.Questions,
        };
        root.RefuseUnknownKeys();
        return root.Checked("member", () =>
        {
            scenario.Member.Validate();
            return scenario;
        });
    }

    private static SupaModel ReadEconomy(TomlSection section, string folder)
    {
        var model = section.Text("calibration") is { } path ? Calibrations.LoadSupa(Path.Combine(folder, path)) : Calibrations.Supa;
        var start = model.StartingState;
        return model with
        {
            CorrelatedShocks = section.Choice("shocks", model.CorrelatedShocks, ("independent", false), ("correlated", true)),
            StartingState = section.Raw("start") is TomlSection given
                ? new(
                    given.Number("price_inflation") ?? start.PriceInflation,
                    given.Number("long_rate") ?? start.LongRate,
                    given.Number("short_rate") ?? start.ShortRate,
                    given.Number("dividend_yield") ?? start.DividendYield)
                : section.Choice("start", false, ("last-observation", false), ("long-run", true)) ? model.LongRunState : start,
        };
    }

    private static IMortality ReadMortality(TomlSection section, string folder)
    {
        var sex = section.Choice("sex", Sex.Male, ("male", Sex.Male), ("female", Sex.Female), ("total", Sex.Total));
        if (section.Text("calibration") is not { } path)
        {
            return Calibrations.LeeCarter(sex);
        }

        return section.Has("sex") ? throw section.Error("sex", "has no effect beside a calibration. Remove one of them.") : Calibrations.LoadMortality(Path.Combine(folder, path));
    }

    private static ScenarioQuestions ReadQuestions(TomlSection section) => new(
        section.Number("return_objective"),
        section.Section("balance_target") is { } target ? (target.Number("amount") ?? throw target.Missing("amount"), target.Integer("age") ?? throw target.Missing("age")) : null,
        section.Number("ruin_target"));
}
