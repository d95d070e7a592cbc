using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Data;

/// <summary>Reads a scenario file's member, partner, household and drawdown.</summary>
internal static class HouseholdReader
{
    public static Household Read(TomlSection root, string folder)
    {
        var section = root.Section("household");
        var rules = section is null ? null : ReadRules(section, folder);
        var usual = UsualMember(rules);
        var member = root.Section("member") is { } own ? MemberReader.Read(own, usual) : usual;
        var partner = root.Section("partner") is { } other ? ReadPartner(other, member) : null;

        var household = new Household(member) { Partner = partner, Rules = rules };
        if (section is not null)
        {
            household = WithCircumstances(household, section);
        }

        if (root.Section("drawdown") is { } drawdown)
        {
            household = household with { Drawdown = root.Checked("drawdown", () => ReadDrawdown(drawdown)) };
        }

        return household;
    }

    // Under a rule set the case study's 2014 amounts would be wrong, so nothing is assumed but the ages.
    private static Member UsualMember(RuleSet? rules) =>
        rules is null
            ? Member.Graduate
            : new()
            {
                Age = 25,
                StartYear = rules.LastStartYear,
                RetirementAge = 67,
            };

    private static RuleSet? ReadRules(TomlSection section, string folder) =>
        section.Text("rules") is { } name ? section.Checked("rules", () => RulesNamed(name, folder)) : null;

    private static RuleSet RulesNamed(string name, string folder)
    {
        if (Array.Find(RuleSets.All, rules => rules.Name == name) is { } bundled)
        {
            return bundled;
        }

        var path = Path.Combine(folder, name);
        var bundledNames = string.Join(" or ", RuleSets.All.Select(rules => rules.Name));
        Guard.Require(
            File.Exists(path),
            $"There are no rules named '{name}'. "
                + $"Use {bundledNames}, or the path of a rule file, relative to this file."
        );
        return RuleSets.Read(path);
    }

    private static Member ReadPartner(TomlSection section, Member member)
    {
        var usual = new Member
        {
            Age = member.Age,
            StartYear = member.StartYear,
            RetirementAge = member.RetirementAge,
            Sex = Sex.Female,
        };
        return MemberReader.Read(section, usual);
    }

    private static Household WithCircumstances(Household usual, TomlSection section) =>
        usual with
        {
            OwnsHome = section.Flag("owns_home") ?? usual.OwnsHome,
            Savings = section.Number("savings") ?? usual.Savings,
            SavingRate = section.Number("saving_rate") ?? usual.SavingRate,
            SavingsMix = section.Section("savings_mix") is { } mix ? MemberReader.ReadMix(mix) : usual.SavingsMix,
            OtherAssets = section.Number("other_assets") ?? usual.OtherAssets,
            GuaranteeComesFromWages = section.Flag("guarantee_comes_from_wages") ?? usual.GuaranteeComesFromWages,
        };

    private static Drawdown ReadDrawdown(TomlSection section)
    {
        var ready = section.Choice<Drawdown?>(
            "rule",
            Drawdown.FixedWithdrawal,
            ("fixed", Drawdown.FixedWithdrawal),
            ("minimum", Drawdown.Minimum),
            ("midway", Drawdown.Midway),
            ("target", null)
        );
        return ready ?? ReadTarget(section);
    }

    private static Drawdown ReadTarget(TomlSection section)
    {
        var amount = section.Number("amount") ?? throw section.Missing("amount");
        var survivorAmount = section.Number("survivor_amount");
        var indexation = MemberReader.ReadIndexation(section, "indexation", Indexation.Prices);
        return Drawdown.SpendingTarget(amount, survivorAmount, indexation);
    }
}
