using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Data;

/// <summary>Reads a scenario file. data/samples/scenario.toml and couple.toml document every key.</summary>
internal static class ScenarioReader
{
    private const int FormatVersion = 1;

    /// <summary>Where the paths in a scenario file start from.</summary>
    public static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;

    public static Scenario Read(InputFile file, string folder, DataFolder? data = null, TomlOverride[]? changes = null)
    {
        file.RequireNoChoices();
        var root = TomlSection.Parse(file);
        root.RequireFormat(FormatVersion);
        Array.ForEach(changes ?? [], root.Apply);

        var usual = Scenario.Default;
        var household = HouseholdReader.Read(root, folder);
        var economy = root.Section("economy") is { } model
            ? root.Checked("economy", new ScenarioEconomyReader(model, folder).Read)
            : usual.Economy;
        var mortalities = new ScenarioMortalityReader(root, folder, data ?? DataFolder.Default);
        var mortality = mortalities.OfMember(household.Member.Sex);
        if (household.Partner is { } partner)
        {
            household = household with { Partner = partner with { Mortality = mortalities.OfPartner(partner.Sex) } };
        }

        var paths = root.Integer("paths") ?? usual.Options.Paths;
        var seed = root.Integer("seed") ?? usual.Options.Seed;
        var questions = root.Section("questions") is { } asked
            ? root.Checked("questions", () => ReadQuestions(asked, household.Member))
            : usual.Questions;
        root.RefuseUnknownKeys();

        // The projection's own checks are run here, where a fault can be given its line.
        root.Checked("partner", () => household.Partner?.Validated());
        root.Checked("member", household.Member.Validated);
        root.Checked("household", () => new LifecyclePlan(household, economy, mortality));
        return new(household, economy, mortality, new RunOptions(paths, seed), questions)
        {
            Warnings = Frozen.List(ScenarioChecks.Doubts(root, household, mortality)),
        };
    }

    private static ScenarioQuestions ReadQuestions(TomlSection section, Member member)
    {
        var questions = new ScenarioQuestions();
        if (section.Number("return_objective") is { } margin)
        {
            questions = questions with { ReturnObjective = InvestmentReturns.CheckedObjective(margin) };
        }

        if (section.Section("balance_target") is { } target)
        {
            var amount = target.Number("amount") ?? throw target.Missing("amount");
            var age = target.Integer("age") ?? throw target.Missing("age");
            Guard.InRange(age, member.Age, member.LastAge, "The balance target's age");
            questions = questions with { BalanceTarget = (amount, age) };
        }

        if (section.Number("ruin_target") is { } chance)
        {
            questions = questions with { RuinTarget = WithdrawalSearch.CheckedTarget(chance, "The ruin target") };
        }

        return questions with
        {
            WageDeflated = section.Flag("wage_deflated") ?? false,
            TodaysDollars = section.Flag("todays_dollars") ?? false,
        };
    }
}
