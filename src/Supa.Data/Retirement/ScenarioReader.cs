using Supa.Economy;
using Supa.Retirement;

namespace Supa.Data;

/// <summary>Reads a scenario file. data/samples/scenario.toml and couple.toml document every key.</summary>
internal static class ScenarioReader
{
    private const int FormatVersion = 1;

    public static Scenario Read(InputFile file, string folder)
    {
        var root = TomlSection.Parse(file);
        root.RequireFormat(FormatVersion);
        var defaults = Scenario.Default;
        var household = HouseholdReader.Read(root, folder);
        var scenario = new Scenario(
            household,
            root.Section("economy") is { } economy ? root.Checked("economy", () => ReadEconomy(economy, folder)) : defaults.Economy,
            root.Section("mortality")?.Text("calibration") is { } path ? root.Checked("mortality", () => Calibrations.LoadMortality(Path.Combine(folder, path))) : Calibrations.LeeCarter(household.Member.Sex),
            new(root.Integer("paths") ?? defaults.Options.Paths, root.Integer("seed") ?? defaults.Options.Seed),
            root.Section("questions") is { } questions ? ReadQuestions(questions) : defaults.Questions);
        root.RefuseUnknownKeys();
        root.Checked("partner", () => household.Partner?.Validated());
        root.Checked("member", household.Member.Validated);
        root.Checked("household", () => new LifecyclePlan(household, scenario.Economy, scenario.Mortality));
        return scenario;
    }

    private static IEconomy ReadEconomy(TomlSection section, string folder)
    {
        string? Saved() => section.Text("calibration") is { } path ? Path.Combine(folder, path) : null;
        double Rate(string key) => section.Number(key) ?? throw section.Missing(key);
        IEconomy Supa() => Started(Saved() is { } path ? Calibrations.LoadSupa(path) : Calibrations.Supa, section);
        return section.Choice<Func<IEconomy>>(
            "model",
            Supa,
            ("supa", Supa),
            ("butt-deng", () => Saved() is { } path ? Calibrations.LoadButtDeng(path) : ButtDengModel.Published),
            ("supa-long-history", () => Started(Calibrations.SupaLongHistory, section)),
            ("scenarios", () => ScenarioSets.Read(Path.Combine(folder, section.Text("file") ?? throw section.Missing("file")))),
            ("treasury", () => ButtDengModel.Treasury),
            ("fixed", () => FixedEconomy.FromYearlyRates(Rate("prices"), Rate("wages"), Rate("returns"))))();
    }

    private static SupaModel Started(SupaModel model, TomlSection section) => model with
    {
        CorrelatedShocks = section.Choice("shocks", model.CorrelatedShocks, ("independent", false), ("correlated", true)),
        StartingState = section.Raw("start") is TomlSection given
            ? new(
                given.Number("price_inflation") ?? model.StartingState.PriceInflation,
                given.Number("long_rate") ?? model.StartingState.LongRate,
                given.Number("short_rate") ?? model.StartingState.ShortRate,
                given.Number("dividend_yield") ?? model.StartingState.DividendYield)
            : section.Choice("start", false, ("last-observation", false), ("long-run", true)) ? model.LongRunState : model.StartingState,
    };

    private static ScenarioQuestions ReadQuestions(TomlSection section) => new(
        section.Number("return_objective"),
        section.Section("balance_target") is { } target ? (target.Number("amount") ?? throw target.Missing("amount"), target.Integer("age") ?? throw target.Missing("age")) : null,
        section.Number("ruin_target"),
        section.Flag("wage_deflated") ?? false);
}
