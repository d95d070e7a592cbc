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
            root.Section("mortality") is { } mortality && mortality.Text("calibration") is { } path ? mortality.Checked("calibration", () => Calibrations.LoadMortality(Path.Combine(folder, path))) : Calibrations.LeeCarter(household.Member.Sex),
            new(root.Integer("paths") ?? defaults.Options.Paths, root.Integer("seed") ?? defaults.Options.Seed),
            root.Section("questions") is { } questions ? root.Checked("questions", () => ReadQuestions(questions, household.Member)) : defaults.Questions);
        root.RefuseUnknownKeys();
        root.Checked("partner", () => household.Partner?.Validated());
        root.Checked("member", household.Member.Validated);
        root.Checked("household", () => new LifecyclePlan(household, scenario.Economy, scenario.Mortality));
        return scenario;
    }

    private static IEconomy ReadEconomy(TomlSection section, string folder)
    {
        var saved = section.Text("calibration") is { } path ? section.Checked("calibration", () => InputFile.Open(Path.Combine(folder, path))) : null;
        T Read<T>(CalibrationFile<T> kind, T bundled)
            where T : class => saved is null ? bundled : section.Checked("calibration", () => kind.Read(saved));
        double Rate(string key) => section.Number(key) ?? throw section.Missing(key);
        IEconomy Supa() => Started(Read(Calibrations.SupaFile, Calibrations.Supa), section);
        IEconomy ButtDeng() => Read(Calibrations.ButtDengFile, ButtDengModel.Published);
        if (saved is not null && section.Text("model")?.ToLowerInvariant() is not (null or "supa" or "butt-deng"))
        {
            throw section.Error("calibration", "is used only by the models \"supa\" and \"butt-deng\". Remove it, or change the model.");
        }

        return section.Choice<Func<IEconomy>>(
            "model",
            saved is not null && section.Checked("calibration", () => CalibrationFile.Open(saved).Kind) == Calibrations.ButtDengFile.Kind ? ButtDeng : Supa,
            ("supa", Supa),
            ("butt-deng", ButtDeng),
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

    private static ScenarioQuestions ReadQuestions(TomlSection section, Member member) => new(
        section.Number("return_objective") is { } margin ? Guard.Rate(margin, -0.5, 0.5, "The return objective") : null,
        section.Section("balance_target") is { } target
            ? (target.Number("amount") ?? throw target.Missing("amount"), Guard.InRange(target.Integer("age") ?? throw target.Missing("age"), member.Age, member.LastAge, "The balance target's age"))
            : null,
        section.Number("ruin_target") is { } chance ? Guard.Rate(chance, 0.0001, 0.9999, "The ruin target") : null,
        section.Flag("wage_deflated") ?? false);
}
