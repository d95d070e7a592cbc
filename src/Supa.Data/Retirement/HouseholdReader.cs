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
        section.Text("rules") is { } name ? section.Checked("rules", () => RuleSets.Named(name, folder)) : null;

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
            Rent = section.Number("rent") ?? usual.Rent,
            Downsizing = section.Section("downsizing") is { } move ? ReadDownsizing(move) : null,
            HomeLoan = section.Section("home_loan") is { } loan ? ReadHomeLoan(loan) : null,
            Heir = section.Choice(
                "heir",
                usual.Heir,
                ("dependant", Heir.Dependant),
                ("non-dependant", Heir.NonDependant),
                ("non-dependant-through-estate", Heir.NonDependantThroughEstate)
            ),
            RetiresAt = section.Integer("retires_at"),
            SavesSurplus = section.Flag("saves_surplus"),
            Savings = section.Number("savings") ?? usual.Savings,
            SavingRate = section.Number("saving_rate") ?? usual.SavingRate,
            SavingsMix = section.Section("savings_mix") is { } mix ? MemberReader.ReadMix(mix) : usual.SavingsMix,
            OtherAssets = section.Number("other_assets") ?? usual.OtherAssets,
            GuaranteeComesFromWages = section.Flag("guarantee_comes_from_wages") ?? usual.GuaranteeComesFromWages,
        };

    private static Downsizing ReadDownsizing(TomlSection section)
    {
        var age = section.Integer("at_age") ?? throw section.Missing("at_age");
        return new(age, section.Number("proceeds") ?? throw section.Missing("proceeds"));
    }

    private static HomeLoan ReadHomeLoan(TomlSection section) =>
        new(section.Number("home_value") ?? throw section.Missing("home_value"))
        {
            FromAge = section.Integer("from_age") ?? 0,
            Indexation = MemberReader.ReadIndexation(section, "indexation", Indexation.Prices),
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
        var indexation = MemberReader.ReadIndexation(section, "indexation", Indexation.Prices);
        if (section.Raw("amount") is string name && !name.Any(char.IsDigit))
        {
            var budgets = Array.ConvertAll(AsfaBudget.All, budget => (budget.Name, budget));
            return Drawdown.Asfa(section.Choice("amount", AsfaBudget.Comfortable, budgets), indexation);
        }

        var amount = section.Number("amount") ?? throw section.Missing("amount");
        var survivorAmount = section.Number("survivor_amount");
        return Drawdown.SpendingTarget(amount, survivorAmount, indexation);
    }
}
