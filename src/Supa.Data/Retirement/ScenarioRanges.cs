using Supa.Economy;
using Supa.Retirement;
using static Supa.Data.KeyRange;

namespace Supa.Data;

/// <summary>What each number in a scenario file is likely to be.</summary>
internal static class ScenarioRanges
{
    private const string Member = "member.";
    private const string Partner = "partner.";

    private static readonly KeyRange Indexing = Rate(-0.05, 0.12);
    private static readonly KeyRange Tax = Rate(0.01, 0.47);
    private static readonly KeyRange Fee = Rate(0.0001, 0.04);
    private static readonly KeyRange ShareOfSalary = Rate(0.002, 0.45);
    private static readonly KeyRange Interest = Rate(-0.02, 0.2);
    private static readonly KeyRange Wealth = Dollars(1_000, 50e6);
    private static readonly KeyRange AdultAge = Age(14, 110);
    private static readonly KeyRange Count = new(-Unlimited, Unlimited, "number");

    private static readonly Dictionary<string, KeyRange> ByKey = new()
    {
        ["format_version"] = Count,
        ["paths"] = Count,
        ["seed"] = Count,

        ["member.age"] = AdultAge,
        ["member.start_year"] = new(1950, 2100, "calendar years"),
        ["member.retirement_age"] = Age(35, 110),
        ["member.final_age"] = Age(70, Ages.Limit),
        ["member.income_stream_age"] = Age(35, Ages.Limit),
        ["member.tax_free_share"] = Rate(0.005, 1),
        ["member.unused_concessional_cap"] = Dollars(100, 250_000),
        ["member.dies_at"] = Age(20, Ages.Limit),
        ["member.salary"] = Yearly(10_000, 5e6),
        ["member.salary_growth"] = Indexing,
        ["member.balance"] = Dollars(250, 50e6),
        ["member.contribution_rate"] = Rate(0.01, 0.45),
        ["member.salary_sacrifice"] = ShareOfSalary,
        ["member.after_tax_contribution"] = ShareOfSalary,
        ["member.contributions_tax"] = Tax,
        ["member.earnings_tax"] = Tax,
        ["member.retirement_earnings_tax"] = Rate(-0.2, 0.47),
        ["member.fee_rate"] = Fee,
        ["member.fixed_fee"] = Yearly(10, 10_000),
        ["member.withdrawal"] = Yearly(1_000, 2e6),
        ["member.withdrawal_indexation"] = Indexing,
        ["member.mix.from_age"] = AdultAge,
        ["member.mix.fee"] = Fee,
        ["member.annuity.share"] = Rate(0.02, 1),
        ["member.annuity.payout_rate"] = Rate(0.015, 0.25),
        ["member.annuity.years"] = new(1, 50, "years of payments"),
        ["member.annuity.indexation"] = Indexing,
        ["member.career_breaks.from_age"] = AdultAge,
        ["member.career_breaks.years"] = new(1, 30, "years away from full-time work"),
        ["member.career_breaks.work_fraction"] = Rate(0.05, 1),
        ["member.late_life_costs.from_age"] = Age(50, Ages.Limit),
        ["member.late_life_costs.amount"] = Yearly(1_000, 500_000),
        ["member.late_life_costs.indexation"] = Indexing,

        ["household.retires_at"] = Age(35, 110),
        ["household.rent"] = Yearly(3_000, 200_000),
        ["household.downsizing.at_age"] = Age(35, 110),
        ["household.downsizing.proceeds"] = Dollars(10_000, 50e6),
        ["household.home_loan.home_value"] = Dollars(50_000, 50e6),
        ["household.home_loan.from_age"] = Age(50, 110),
        ["household.home_loan.indexation"] = Indexing,
        ["household.savings"] = Wealth,
        ["household.saving_rate"] = ShareOfSalary,
        ["household.savings_mix.fee"] = Fee,
        ["household.other_assets"] = Wealth,

        ["drawdown.amount"] = Yearly(10_000, 2e6),
        ["drawdown.survivor_amount"] = Yearly(10_000, 2e6),
        ["drawdown.indexation"] = Indexing,

        ["economy.prices"] = Rate(-0.03, 0.15),
        ["economy.wages"] = Rate(-0.03, 0.15),
        ["economy.returns"] = Rate(-0.1, 0.2),
        ["economy.dividend_yield"] = Rate(0.005, 0.12),
        ["economy.cash_margin"] = Rate(-0.05, 0.03),
        ["economy.level_reversion"] = Rate(0.005, 0.5),
        ["economy.bond_term"] = new(1, 30, "years to maturity"),
        ["economy.start.price_inflation"] = Rate(-0.05, 0.2),
        ["economy.start.long_rate"] = Interest,
        ["economy.start.short_rate"] = Interest,
        ["economy.start.dividend_yield"] = Rate(0.005, 0.12),

        ["questions.return_objective"] = Rate(-0.03, 0.1),
        ["questions.balance_target.amount"] = Dollars(10_000, 50e6),
        ["questions.balance_target.age"] = Age(14, Ages.Limit),
        ["questions.ruin_target"] = Rate(0.001, 0.5),
    };

    public static IEnumerable<string> Keys => ByKey.Keys;

    public static IEnumerable<string> Doubts(IEnumerable<TomlFigure> figures) =>
        figures.GroupBy(figure => figure.Key).SelectMany(key => Of(key.Key).Doubts(key));

    /// <summary>The range for a whole key. A partner has the member's.</summary>
    public static KeyRange Of(string key)
    {
        if (key.StartsWith("economy.fixed.", StringComparison.Ordinal))
        {
            return ByKey[key.EndsWith("inflation", StringComparison.Ordinal) ? "economy.prices" : "economy.returns"];
        }

        // The weights of a mix must sum to 1, which leaves no room for another unit.
        var isWeight = AssetMix.AssetClasses.Any(asset => key.EndsWith($"mix.{asset.Key()}", StringComparison.Ordinal));
        return isWeight ? Rate(0, 1) : ByKey[key.Replace(Partner, Member, StringComparison.Ordinal)];
    }
}
