using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Data;

/// <summary>Reads a scenario file's member, partner, household and drawdown.</summary>
internal static class HouseholdReader
{
    public static Household Read(TomlSection root, string folder)
    {
        var section = root.Section("household");
        var rules = section?.Text("rules") is { } name
            ? section.Checked("rules", () => RuleSets.All.FirstOrDefault(bundled => bundled.Name == name) ?? (File.Exists(Path.Combine(folder, name))
                ? RuleSets.Read(Path.Combine(folder, name))
                : throw Guard.Error($"There are no rules named '{name}'. Use {string.Join(" or ", RuleSets.All.Select(bundled => bundled.Name))}, or the path of a rule file, relative to this file.")))
            : null;

        // Under a rule set the case study's 2014 amounts would be wrong, so nothing is assumed but the ages.
        var defaults = rules is null ? Member.Graduate : new() { Age = 25, StartYear = rules.To.AddMonths(-6).Year, RetirementAge = 67 };
        var member = root.Section("member") is { } own ? MemberReader.Read(own, defaults) : defaults;
        var household = new Household(member) { Rules = rules };
        return household with
        {
            Partner = root.Section("partner") is { } other ? ReadPartner(other, member, folder) : null,
            OwnsHome = section?.Flag("owns_home") ?? household.OwnsHome,
            Savings = section?.Number("savings") ?? 0,
            SavingRate = section?.Number("saving_rate") ?? 0,
            SavingsMix = section?.Section("savings_mix") is { } mix ? MemberReader.ReadMix(mix) : household.SavingsMix,
            OtherAssets = section?.Number("other_assets") ?? 0,
            GuaranteeComesFromWages = section?.Flag("guarantee_comes_from_wages") ?? household.GuaranteeComesFromWages,
            Drawdown = root.Section("drawdown") is { } drawdown ? root.Checked("drawdown", () => ReadDrawdown(drawdown)) : household.Drawdown,
        };
    }

    private static Member ReadPartner(TomlSection section, Member member, string folder)
    {
        var partner = MemberReader.Read(section, new() { Age = member.Age, StartYear = member.StartYear, RetirementAge = member.RetirementAge, Sex = Sex.Female });
        return partner with { Mortality = section.Text("mortality") is { } path ? Calibrations.LoadMortality(Path.Combine(folder, path)) : Calibrations.LeeCarter(partner.Sex) };
    }

    private static Drawdown ReadDrawdown(TomlSection section) =>
        section.Choice<Drawdown?>("rule", Drawdown.FixedWithdrawal, ("fixed", Drawdown.FixedWithdrawal), ("minimum", Drawdown.Minimum), ("midway", Drawdown.Midway), ("target", null))
        ?? Drawdown.SpendingTarget(
            section.Number("amount") ?? throw section.Missing("amount"), section.Number("survivor_amount"), MemberReader.ReadIndexation(section, "indexation", Indexation.Prices));
}
