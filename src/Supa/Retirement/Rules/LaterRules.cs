using static Supa.Retirement.Rule;

namespace Supa.Retirement;

/// <summary>A part of the law that a rule file from release 1.0.0 lacks, with the rules that make it up.</summary>
internal sealed record LaterRules(string Name, params Rule[] Rules)
{
    public static readonly LaterRules RentAssistance = new(
        "Rent Assistance",
        RentThresholdSingle,
        RentThresholdCouple,
        RentAssistanceSingle,
        RentAssistanceCouple,
        RentAssistanceRate
    );

    /// <summary>All but the seniors offset's rounding, which is worth under a dollar a year.</summary>
    public static readonly LaterRules[] All =
    [
        new("the basic pension's wage floor", MaleAverageEarnings, WageBenchmark),
        RentAssistance,
        new("the Home Equity Access Scheme", HomeLoanTopUp, HomeLoanRate, HomeLoanAgeAmounts),
        new("the middle income offset", MiddleIncomeOffsetIncomes, MiddleIncomeOffsetAmounts),
        new("the age limits on contributions", VoluntaryContributionAge, CoContributionAge, HigherCapAge),
        new("the brought-forward cap", BringForwardYears, BringForwardAge),
        new("the carried-forward cap", CarryForwardYears, CarryForwardBalance),
        new("the tax on excess contributions", ExcessContributionOffset),
        new("downsizer contributions", DownsizerCap, DownsizerAge),
        new("Division 293", Division293Threshold, Division293Rate),
        new("the transfer balance cap", TransferBalanceCap, TransferBalanceCapStep),
        new("Division 296", Division296Thresholds, Division296Rates, Division296Steps, Division296UsesOpeningBalance),
        new("a worker's access to super", UnrestrictedAccessAge, TransitionDrawdown),
        new("the tax on death benefits", DeathBenefitTax, DeathPensionOffset),
    ];

    /// <summary>The law's entries for those of these rules that a set gives no value on any date.</summary>
    public RuleEntry[] LackedBy(RuleSet rules)
    {
        var lacked = Array.FindAll(Rules, rule => rules.Find(rule, DateOnly.MaxValue) is null);
        return [.. rules.Law?.Entries.Where(entry => lacked.Contains(entry.Rule)) ?? []];
    }
}
