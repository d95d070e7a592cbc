using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>One of a projection's main statistics.</summary>
/// <param name="Key">Its name in JSON, which is released and never changes.</param>
/// <param name="Label">What a reader sees.</param>
/// <param name="Paths">The values whose mean it is, or null if it does not exist in this run.</param>
internal sealed record Headline(string Key, string Label, Distribution? Paths)
{
    public const string RuinKey = "ruin_probability";
    public const string YearsInRuinKey = "years_in_ruin_if_ruined";

    public string Format => Paths?.Format ?? "";

    public static Headline RealBalance(Outcome outcome) => Of("real_retirement_balance", outcome.RealRetirementBalance);

    public static Headline NominalBalance(Outcome outcome) =>
        Of("nominal_retirement_balance", outcome.NominalRetirementBalance);

    public static Headline BalanceInTodaysDollars(Outcome outcome) =>
        Of("retirement_balance_todays_dollars", outcome.RetirementBalanceInTodaysDollars);

    public static Headline AgeAtDeath(Outcome outcome) => Of("age_at_death", outcome.AgeAtDeath);

    public static Headline[] OfRuin(Outcome outcome) =>
        [
            Of("fund_length", outcome.FundLength),
            Of(RuinKey, outcome.Ruined),
            new(YearsInRuinKey, "Years in ruin, if ruined", outcome.LinearisedYearsInRuin()),
        ];

    public static IEnumerable<Headline> OfIncome(RetirementIncome income)
    {
        if (income.AnyoneRetires)
        {
            yield return Of("average_spending", income.AverageSpending);
            if (income.HasReplacementRate)
            {
                yield return Of("replacement_rate", income.ReplacementRate);
            }

            yield return Of("total_age_pension", income.PensionReceived);
        }

        yield return Of("bequest", income.Bequest);
        if (income.Household.Heir != Heir.Dependant)
        {
            yield return Of("death_benefit_tax", income.DeathBenefitTax);
        }

        if (income.Household.HomeLoan is not null)
        {
            yield return Of("home_loan_repaid", income.HomeLoanRepaid);
        }
    }

    private static Headline Of(string key, Distribution paths) => new(key, paths.Name, paths);
}
