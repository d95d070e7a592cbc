using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>People whose years can be worked by hand, from the rule files' amounts.</summary>
internal static class Households
{
    /// <summary>A year's full Age Pension in 2026-27.</summary>
    public const double FullSingle = 32_180.20;
    public const double FullCouple = 2 * 24_258.00;

    public static readonly FixedEconomy Still = FixedEconomy.FromYearlyRates(0, 0, 0);
    public static readonly LeeCarter Males = Calibrations.LeeCarter(Sex.Male);
    public static readonly Member Retiree = new()
    {
        Age = 67,
        StartYear = 2026,
        RetirementAge = 67,
        DiesAt = 95,
    };
    public static readonly Member Worker = Retiree with { Age = 40 };

    /// <summary>One path, under the rules of the year in which the household starts unless it has its own.</summary>
    public static Outcome UnderRules(Household household, IEconomy? economy = null)
    {
        var usual = household.Member.StartYear == 2010 ? RuleSets.Year2010 : RuleSets.Year2026;
        return Projection.Run(household with { Rules = household.Rules ?? usual }, economy ?? Still, paths: 1);
    }

    public static IReadOnlyList<StatementYear> YearsOf(Household household, IEconomy? economy = null) =>
        UnderRules(household, economy).Statement(0).Years;

    public static Outcome OnSupa(Household household, int paths = 300, int seed = 1) =>
        Projection.Run(household, Calibrations.Supa, Males, paths, seed);
}
