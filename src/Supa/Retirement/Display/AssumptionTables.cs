using System.Collections;
using Supa.Mortality;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>A member's or household's assumptions, under the names by which a notebook changes them.</summary>
internal static class AssumptionTables
{
    private const string Rate = "0.###%";

    private static readonly string[] Amounts =
    [
        nameof(Member.Salary),
        nameof(Member.Balance),
        nameof(Member.FixedFee),
        nameof(Member.Withdrawal),
        nameof(Member.UnusedConcessionalCap),
        nameof(Household.Rent),
        nameof(Household.Savings),
        nameof(Household.OtherAssets),
    ];

    private static readonly string[] RateEndings =
    [
        "Rate",
        "Tax",
        "Share",
        "Sacrifice",
        nameof(Member.AfterTaxContribution),
    ];

    public static Table Of(Member member) => Of("A member's assumptions", Settings(member));

    public static Table Of(Household household)
    {
        static IEnumerable<Setting> Own(string owner, Member? member) =>
            member is null
                ? [new(owner, null)]
                : Settings(member).Select(setting => setting with { Name = $"{owner}.{setting.Name}" });

        var shared = Setting.Properties(household, except: [nameof(Household.Member), nameof(Household.Partner)]);
        var member = Own(nameof(Household.Member), household.Member);
        var partner = Own(nameof(Household.Partner), household.Partner);
        return Of("A household's assumptions", [.. shared, .. member, .. partner], noteOnly: name =>
            !name.Contains('.')
        );
    }

    private static Table Of(string title, Setting[] settings, Func<string, bool>? noteOnly = null)
    {
        var unset = settings.Where(IsUnset).Select(setting => setting.Name).Where(noteOnly ?? (_ => true));
        return Table
            .Of(title, settings.Where(setting => !IsUnset(setting)))
            .Column("Assumption", setting => setting.Name)
            .Column("Value", InWords)
            .WithNotes("Amounts are in the first year's dollars. Change any of these by name, using 'with'.")
            .WithNotes($"Zero, off or left to the defaults: {string.Join(", ", unset)}.");
    }

    private static Setting[] Settings(Member member) =>
        [
            .. Setting
                .Properties(member)
                .Select(setting =>
                    setting.Value is InvestmentStrategy ? setting with { Value = Mixes(member) } : setting
                ),
        ];

    // A tax of zero is kept, since it overrides the rules' own.
    private static bool IsUnset(Setting setting) =>
        setting.Value switch
        {
            null => true,
            false => !setting.Name.EndsWith(nameof(Household.OwnsHome), StringComparison.Ordinal)
                && setting.Name != nameof(Household.GuaranteeComesFromWages),
            0.0 => !setting.Name.EndsWith("Tax", StringComparison.Ordinal),
            IEnumerable items and not string => !items.Cast<object>().Any(),
            _ => false,
        };

    private static string InWords(Setting setting) =>
        setting.Value switch
        {
            double number => Formats.Apply(number, FormatOf(setting.Name.Split('.')[^1])),
            IMortality mortality => mortality.Name,
            RuleSet rules => string.Join("; ", rules.Changes.Prepend(rules.Name)),
            AssetMix or Indexation or Drawdown => setting.Value.ToString()!,
            var other => SettingText.Of(other),
        };

    private static string FormatOf(string name) =>
        Amounts.Contains(name) ? Formats.Dollars
        : RateEndings.Any(ending => name.EndsWith(ending, StringComparison.Ordinal)) ? Rate
        : Formats.General;

    private static string Mixes(Member member)
    {
        if (member.Investment.Rule is not null)
        {
            return "a rule in code";
        }

        var first = member.Investment.At(member.Age);
        var ages = Enumerable.Range(member.Age, Math.Clamp(member.LastAge - member.Age, 1, RunOptions.YearLimit));
        return ages.All(age => member.Investment.At(age).IsSameAs(first))
            ? first.ToString()
            : Invariant(
                $"varies with age. At {member.Age}: {first}. At {ages.Last()}: {member.Investment.At(ages.Last())}"
            );
    }
}
