using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>Where a policy is followed or scored outside what it was solved for.</summary>
public class PolicyCautionTests
{
    private static readonly RetirementProblem Problem = RetirementProblems.Sample with
    {
        Rules = new ActualRules(RuleSets.Year2026),
        ReportAges = [],
        ReportBalances = [],
    };

    private static readonly Household Own = Problem.Solve().Household;

    [Fact]
    public void Its_own_household_is_told_of_no_difference() =>
        Assert.DoesNotContain("differs", WarningsOf(Own, Problem.Mortality), StringComparison.Ordinal);

    [Fact]
    public void What_changes_the_pension_or_is_not_used_is_warned_of()
    {
        (string Phrase, string Warnings)[] cases =
        [
            ("other assets", WarningsOf(Own with { OtherAssets = 700_000 })),
            ("needs Household.Rules", WarningsOf(Own with { Rules = null })),
            ("other rules", WarningsOf(Own with { Rules = RuleSets.Year2026.With(Rule.AssetsTaper, 1.5) })),
            ("was not used", WarningsOf(Own, Calibrations.MortalityToday(Sex.Male))),
            ("stylised pension", WarningsOf(RetirementProblems.Sample.Solve().Household)),
            ("lock super until 60", WarningsOf((Problem with { Age = 59 }).Solve().Household)),
        ];

        Assert.All(cases, one => Assert.Contains(one.Phrase, one.Warnings, StringComparison.Ordinal));
    }

    [Fact]
    public void Retirements_that_begin_at_different_ages_are_not_compared()
    {
        var later = Own with { Member = Own.Member with { RetirementAge = 75 } };

        Expect.Refusal(
            () => Welfare.Compare(Problem.Preferences, ("Now", Run(Own)), ("Later", Run(later))),
            "from age 67 and the other from 75"
        );
    }

    private static Outcome Run(Household household, IMortality? mortality = null) =>
        Projection.Run(household, Problem.Returns.AsEconomy(), mortality, paths: 16);

    private static string WarningsOf(Household household, IMortality? mortality = null) =>
        string.Join(' ', Run(household, mortality).Warnings);
}
