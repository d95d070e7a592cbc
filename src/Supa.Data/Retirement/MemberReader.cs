using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Data;

/// <summary>Reads a scenario file's member.</summary>
internal static class MemberReader
{
    public static readonly (string Word, Indexation Value)[] Indexations =
    [
        ("prices", Indexation.Prices),
        ("wages", Indexation.Wages),
        ("none", Indexation.None),
    ];

    public static Member Read(TomlSection section, Member usual)
    {
        var age = section.Integer("age") ?? usual.Age;
        var startYear = section.Integer("start_year") ?? usual.StartYear;
        return usual with
        {
            Age = age,
            StartYear = startYear,
            RetirementAge = section.Integer("retirement_age") ?? Math.Max(usual.RetirementAge, age),
            IncomeStreamAge = section.Integer("income_stream_age"),
            FinalAge = section.Integer("final_age") ?? usual.FinalAge,
            DiesAt = section.Integer("dies_at"),
            Sex = section.Choice("sex", usual.Sex, ("male", Sex.Male), ("female", Sex.Female), ("total", Sex.Total)),
            Salary = section.Number("salary") ?? usual.Salary,
            SalaryGrowth = ReadIndexation(section, "salary_growth", usual.SalaryGrowth),
            Balance = section.Number("balance") ?? usual.Balance,
            TaxFreeShare = section.Number("tax_free_share") ?? usual.TaxFreeShare,
            UnusedConcessionalCap = section.Number("unused_concessional_cap") ?? usual.UnusedConcessionalCap,
            ContributionRate = ReadSchedule(section, "contribution_rate", startYear) ?? usual.ContributionRate,
            SalarySacrifice = section.Number("salary_sacrifice") ?? usual.SalarySacrifice,
            AfterTaxContribution = section.Number("after_tax_contribution") ?? usual.AfterTaxContribution,
            MidYearCashFlows = section.Flag("mid_year_cash_flows") ?? usual.MidYearCashFlows,
            TaxesLosses = section.Flag("taxes_losses") ?? usual.TaxesLosses,
            Annuity = section.Section("annuity") is { } terms
                ? section.Checked("annuity", () => ReadAnnuity(terms))
                : null,
            ContributionsTax = section.Number("contributions_tax") ?? usual.ContributionsTax,
            EarningsTax = section.Number("earnings_tax") ?? usual.EarningsTax,
            RetirementEarningsTax = section.Number("retirement_earnings_tax") ?? usual.RetirementEarningsTax,
            FeeRate = section.Number("fee_rate") ?? usual.FeeRate,
            FixedFee = section.Number("fixed_fee") ?? usual.FixedFee,
            Withdrawal = section.Number("withdrawal") ?? usual.Withdrawal,
            WithdrawalIndexation = ReadIndexation(section, "withdrawal_indexation", usual.WithdrawalIndexation),
            Investment = ReadInvestment(section) ?? usual.Investment,
            CareerBreaks = [.. section.Sections("career_breaks").Select(ReadCareerBreak)],
            LateLifeCosts = [.. section.Sections("late_life_costs").Select(ReadLateLifeCost)],
        };
    }

    public static Indexation ReadIndexation(TomlSection section, string key, Indexation absent) =>
        section.Raw(key) is double rate
            ? section.Checked(key, () => Indexation.Fixed(rate))
            : section.Choice(key, absent, Indexations);

    public static AssetMix ReadMix(TomlSection section)
    {
        var fee = section.Number("fee") ?? 0;
        var weights = Array.ConvertAll(AssetMix.AssetClasses, WeightOf);

        // A misspelt class is a better message than the sum that it spoils.
        section.RefuseUnknownKeys();
        return section.Checked("", () => AssetMix.Of(weights).WithFee(fee));

        AssetMix.Allocation WeightOf(Series asset) => new(asset, section.Number(asset.Key()) ?? 0);
    }

    private static RateSchedule? ReadSchedule(TomlSection section, string key, int startYear) =>
        section.Raw(key) switch
        {
            double rate => section.Checked<RateSchedule>(key, () => rate),
            List<object> => section.Checked(key, () => RateSchedule.From(startYear, section.Numbers(key)!)),
            _ => section.Choice<RateSchedule?>(
                key,
                null,
                ("guarantee-2014", RateSchedule.Guarantee2014),
                ("guarantee-before-2014", RateSchedule.GuaranteeBefore2014)
            ),
        };

    private static InvestmentStrategy? ReadInvestment(TomlSection section)
    {
        var tables = section.Raw("mix") is TomlSection only ? [only] : section.Sections("mix");
        if (tables.Length == 0)
        {
            return null;
        }

        var steps = Array.ConvertAll(tables, table => new MixStep(table.Integer("from_age") ?? 0, ReadMix(table)));
        for (var i = 1; i < steps.Length; i++)
        {
            if (steps[i].FromAge <= steps[i - 1].FromAge)
            {
                throw tables[i].Error("from_age", "must be above that of the mix before it.");
            }
        }

        // The first mix also holds before its own age.
        return InvestmentStrategy.ByAge(age => steps.LastOrDefault(step => step.FromAge <= age, steps[0]).Mix);
    }

    private static Annuity ReadAnnuity(TomlSection section)
    {
        var share = section.Number("share") ?? throw section.Missing("share");
        var rate = section.Number("payout_rate") ?? throw section.Missing("payout_rate");
        var annuity = section.Integer("years") is { } years
            ? Annuity.Term(share, rate, years)
            : Annuity.Lifetime(share, rate);
        return annuity with { Indexation = ReadIndexation(section, "indexation", Indexation.Prices) };
    }

    private static CareerBreak ReadCareerBreak(TomlSection section)
    {
        var fromAge = section.Integer("from_age") ?? throw section.Missing("from_age");
        var years = section.Integer("years") ?? throw section.Missing("years");
        return new(fromAge, years, section.Number("work_fraction") ?? 0);
    }

    private static LateLifeCost ReadLateLifeCost(TomlSection section)
    {
        var fromAge = section.Integer("from_age") ?? throw section.Missing("from_age");
        var amount = section.Number("amount") ?? throw section.Missing("amount");
        return new(fromAge, amount) { Indexation = ReadIndexation(section, "indexation", Indexation.Prices) };
    }

    private sealed record MixStep(int FromAge, AssetMix Mix);
}
