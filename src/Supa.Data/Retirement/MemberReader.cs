using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Data;

/// <summary>Reads a scenario file's member.</summary>
internal static class MemberReader
{
    public static Member Read(TomlSection section, Member defaults) => defaults with
    {
        Age = section.Integer("age") ?? defaults.Age,
        StartYear = section.Integer("start_year") ?? defaults.StartYear,
        RetirementAge = section.Integer("retirement_age") ?? Math.Max(defaults.RetirementAge, section.Integer("age") ?? 0),
        FinalAge = section.Integer("final_age") ?? defaults.FinalAge,
        DiesAt = section.Integer("dies_at"),
        Sex = section.Choice("sex", defaults.Sex, ("male", Sex.Male), ("female", Sex.Female), ("total", Sex.Total)),
        Salary = section.Number("salary") ?? defaults.Salary,
        SalaryGrowth = ReadIndexation(section, "salary_growth", defaults.SalaryGrowth),
        Balance = section.Number("balance") ?? defaults.Balance,
        ContributionRate = section.Checked("contribution_rate", () => ReadSchedule(section, defaults)),
        SalarySacrifice = section.Number("salary_sacrifice") ?? 0,
        AfterTaxContribution = section.Number("after_tax_contribution") ?? 0,
        MidYearCashFlows = section.Flag("mid_year_cash_flows") ?? false,
        TaxesLosses = section.Flag("taxes_losses") ?? false,
        Annuity = section.Section("annuity") is { } annuity ? section.Checked("annuity", () => ReadAnnuity(annuity)) : null,
        ContributionsTax = section.Number("contributions_tax") ?? defaults.ContributionsTax,
        EarningsTax = section.Number("earnings_tax") ?? defaults.EarningsTax,
        RetirementEarningsTax = section.Number("retirement_earnings_tax") ?? defaults.RetirementEarningsTax,
        FeeRate = section.Number("fee_rate") ?? defaults.FeeRate,
        FixedFee = section.Number("fixed_fee") ?? defaults.FixedFee,
        Withdrawal = section.Number("withdrawal") ?? defaults.Withdrawal,
        WithdrawalIndexation = ReadIndexation(section, "withdrawal_indexation", defaults.WithdrawalIndexation),
        Investment = ReadInvestment(section) ?? defaults.Investment,
        CareerBreaks =
        [
            .. section.Sections("career_breaks").Select(gap => new CareerBreak(
                gap.Integer("from_age") ?? throw gap.Missing("from_age"), gap.Integer("years") ?? throw gap.Missing("years"), gap.Number("work_fraction") ?? 0)),
        ],
        LateLifeCosts =
        [
            .. section.Sections("late_life_costs").Select(cost => new LateLifeCost(
                cost.Integer("from_age") ?? throw cost.Missing("from_age"), cost.Number("amount") ?? throw cost.Missing("amount"))
            {
                Indexation = ReadIndexation(cost, "indexation", Indexation.Prices),
            }),
        ],
    };

    public static Indexation ReadIndexation(TomlSection section, string key, Indexation absent) => section.Raw(key) is double rate
        ? section.Checked(key, () => Indexation.Fixed(rate))
        : section.Choice(key, absent, ("prices", Indexation.Prices), ("wages", Indexation.Wages), ("none", Indexation.None));

    private static RateSchedule? ReadSchedule(TomlSection section, Member defaults) => section.Raw("contribution_rate") switch
    {
        double rate => rate,
        List<object> => RateSchedule.From(section.Integer("start_year") ?? defaults.StartYear, section.Numbers("contribution_rate")!),
        _ => section.Choice("contribution_rate", defaults.ContributionRate, ("guarantee-2014", RateSchedule.Guarantee2014), ("guarantee-before-2014", RateSchedule.GuaranteeBefore2014)),
    };

    private static InvestmentStrategy? ReadInvestment(TomlSection section)
    {
        var steps = (section.Raw("mix") is TomlSection only ? [only] : section.Sections("mix"))
            .Select(step => (Section: step, FromAge: step.Integer("from_age") ?? 0, Mix: ReadMix(step))).ToArray();
        foreach (var (earlier, later) in steps.Zip(steps.Skip(1)))
        {
            if (later.FromAge <= earlier.FromAge)
            {
                throw later.Section.Error("from_age", "must be above that of the mix before it.");
            }
        }

        return steps.Length == 0 ? null : InvestmentStrategy.ByAge(age => steps.LastOrDefault(step => step.FromAge <= age, steps[0]).Mix);
    }

    private static Annuity ReadAnnuity(TomlSection section)
    {
        var (share, rate) = (section.Number("share") ?? throw section.Missing("share"), section.Number("payout_rate") ?? throw section.Missing("payout_rate"));
        var annuity = section.Integer("years") is { } years ? Annuity.Term(share, rate, years) : Annuity.Lifetime(share, rate);
        return annuity with { Indexation = ReadIndexation(section, "indexation", Indexation.Prices) };
    }

    public static AssetMix ReadMix(TomlSection section)
    {
        var fee = section.Number("fee") ?? 0;
        var weights = Array.ConvertAll(AssetMix.AssetClasses, asset => (asset, section.Number(asset.Key()) ?? 0));
        section.RefuseUnknownKeys();
        return section.Checked("", () => AssetMix.Of(weights).WithFee(fee));
    }
}
