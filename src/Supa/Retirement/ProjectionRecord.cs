using Supa.Economy;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Retirement;

internal static class ProjectionRecord
{
    public static RunRecord Of(LifecyclePlan plan, RunOptions options)
    {
        var mortalities = plan.Members.Select(member => member.Mortality).OfType<IMortality>().ToArray();
        Setting[] settings =
        [
            .. plan.Economy.Settings(),
            .. mortalities.SelectMany(mortality => mortality.Settings()),
            .. Setting.Of("Household", plan.Household).Where(setting => setting.Value is not Member).Select(setting => setting.Value is RuleSet rules ? setting with { Value = rules.Changes.Prepend(rules.Name) } : setting),
            .. plan.Household.Members.SelectMany((member, i) => Setting.Of(i == 0 ? "Member" : "Partner", member)
                .Where(setting => setting.Value is not IMortality)
                .Select(setting => setting.Value is InvestmentStrategy strategy ? setting with { Value = strategy.Describe(Ages.From(member.Age, member.LastAge - 1)) } : setting)),
        ];
        return new(options, settings, [.. plan.Economy.Sources, .. mortalities.SelectMany(mortality => mortality.Sources), .. plan.Household.Rules?.Sources ?? []]);
    }
}
