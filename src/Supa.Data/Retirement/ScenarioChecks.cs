using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Data;

/// <summary>What is doubtful in a scenario file that has been read and accepted.</summary>
internal static class ScenarioChecks
{
    // A balance of 600 is likely at 20, but at 60 is in thousands.
    private const int SettledAge = 40;
    private const double LeastSettledBalance = 3_000;

    // Below both of these, a withdrawal is a month's or a fortnight's.
    private const double LeastYearlyWithdrawal = 10_000;
    private const double LeastShareDrawn = 0.02;
    private const double RoughShareSaved = 0.1;

    public static IEnumerable<string> Doubts(TomlSection root, Household household, IMortality mortality)
    {
        string?[] ofPairs =
        [
            .. OfMember(root, "member", household.Member),
            .. household.Partner is { } partner ? OfMember(root, "partner", partner) : [],
            OtherSex(root.Section("mortality"), "calibration", "member", household.Member.Sex, mortality),
            household.Partner is { Mortality: { } own, Sex: var sex }
                ? OtherSex(root.Section("partner"), "mortality", "partner", sex, own)
                : null,
            SurvivorSpendsMore(root, household.Drawdown),
        ];
        return [.. ScenarioRanges.Doubts(root.Figures), .. ofPairs.OfType<string>()];
    }

    private static IEnumerable<string> OfMember(TomlSection root, string who, Member member)
    {
        if (root.Section(who) is not { } section)
        {
            yield break;
        }

        // A value outside its own range has its doubt already.
        bool IsInRange(string key) =>
            section.Number(key) is > 0 and var value && ScenarioRanges.Of($"{who}.{key}").Doubt(value) is null;

        if (IsInRange("balance") && member is { Age: >= SettledAge, Balance: < LeastSettledBalance })
        {
            var cause = Invariant($"is {member.Balance}, which is very little at {member.Age}.");
            yield return section.Doubt("balance", $"{cause} Check that it is in dollars, and not in thousands.");
        }

        var contributions = RoughShareSaved * member.Salary * (member.RetirementAge - member.Age);
        var least = Math.Min(LeastYearlyWithdrawal, LeastShareDrawn * (member.Balance + contributions));
        if (IsInRange("withdrawal") && member.Withdrawal < least)
        {
            var cause = Invariant($"is {member.Withdrawal}, which is very little beside the balance and salary.");
            yield return section.Doubt("withdrawal", $"{cause} Check that it is for a year, not a month or fortnight.");
        }
    }

    private static string? SurvivorSpendsMore(TomlSection root, Drawdown drawdown) =>
        drawdown.SurvivorAmount > drawdown.Amount
            ? root.Section("drawdown")!
                .Doubt("survivor_amount", "is above the couple's amount. Check that the two are not exchanged.")
            : null;

    private static string? OtherSex(TomlSection? section, string key, string who, Sex sex, IMortality mortality)
    {
        // Only its name records a saved model's sex. An overlay's or a scale's follows that of the rates themselves.
        var words = string.Concat(mortality.Name.Select(mark => char.IsLetter(mark) ? mark : ' ')).Split(' ');
        var named = words.Select(MortalitySheets.SexIn).FirstOrDefault(one => one is not null);
        var isOpposite = (sex, named) is (Sex.Male, Sex.Female) or (Sex.Female, Sex.Male);
        return isOpposite
            ? section?.Doubt(
                key,
                $"is '{mortality.Name}', but the {who}'s sex is {sex.Word()}. "
                    + $"Set the sex under [{who}], or give mortality that was fitted to it."
            )
            : null;
    }
}
