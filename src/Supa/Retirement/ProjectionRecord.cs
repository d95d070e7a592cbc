using Supa.Economy;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Gathers a projection's inputs. Their names are those of the public properties, and are released.</summary>
internal static class ProjectionRecord
{
    private const string Mortality = nameof(Member.Mortality);
    private const string Partner = nameof(Household.Partner);

    public static RunRecord Of(LifecyclePlan plan, RunOptions options, params IEnumerable<Setting> others)
    {
        var member = plan.Members[0];
        var partner = plan.Members.ElementAtOrDefault(1);
        Setting[] settings =
        [
            .. plan.Economy.Settings(),
            .. member.Mortality?.Settings(Mortality) ?? [],
            // "Mortality" names every model that was used. The partner's settings are kept apart, below.
            new(Mortality, partner?.Mortality?.Name),
            .. Of(plan.Household),
            .. Of(nameof(Member), member),
            .. partner is null ? [] : Of(Partner, partner),
            .. partner?.Mortality?.Settings($"{Partner}.{Mortality}") ?? [],
            .. others,
        ];
        DataSource[] sources =
        [
            .. plan.Economy.Sources,
            .. plan.Mortalities.SelectMany(mortality => mortality.Sources),
            .. plan.Household.Rules?.Sources ?? [],
            .. plan.Policies.SelectMany(policy => policy.Problem.Sources),
        ];
        return new(options, settings, sources);
    }

    private static IEnumerable<Setting> Of(Household household) =>
        from setting in Setting.Properties(household, except: [nameof(Member), Partner])
        select new Setting($"{nameof(Household)}.{setting.Name}", InFull(setting.Value));

    private static IEnumerable<Setting> Of(string owner, MemberPlan plan) =>
        from setting in Setting.Properties(plan.Member, except: Mortality)
        let value = setting.Value is InvestmentStrategy ? MixesHeld(plan) : InFull(setting.Value)
        select new Setting($"{owner}.{setting.Name}", value);

    private static object? InFull(object? value) =>
        value switch
        {
            Indexation indexation => indexation.InFull(),
            Drawdown drawdown => drawdown.InFull(),
            RuleSet rules => rules.InFull(),
            _ => value,
        };

    /// <summary>Each mix that the run used, from the age at which it is first held.</summary>
    private static string MixesHeld(MemberPlan plan)
    {
        if (plan.Member.Investment.Rule is { } rule)
        {
            var name = rule.Policy?.InFull ?? "a rule in code";
            return $"{name}, between ({SettingText.Of(rule.Mix)}) and ({SettingText.Of(plan.Mixes[0])})";
        }

        var changes = Enumerable.Range(0, plan.Mixes.Length).Where(year => year == 0 || IsChange(year));
        return string.Join("; ", changes.Select(Step));

        bool IsChange(int year) => !plan.Mixes[year].IsSameAs(plan.Mixes[year - 1]);

        string Step(int year) => Invariant($"from {plan.Member.Age + year}: {SettingText.Of(plan.Mixes[year])}");
    }
}
