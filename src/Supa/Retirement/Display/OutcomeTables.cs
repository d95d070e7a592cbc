using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

internal static class OutcomeTables
{
    public const string ErrorNote = "± is one Monte Carlo standard error.";

    private static readonly StatementColumn[] StatementColumns =
    [
        new("Opening", year => year.Opening),
        new("Contributions", year => year.Contributions),
        new("Earnings", year => year.Earnings),
        new("Fees", year => year.Fees),
        new("Annuity bought", year => year.AnnuityPurchase),
        new("Drawdown", year => year.Drawdown),
        new("Saved", year => year.Saved),
        new("Closing", year => year.Closing),
        new("Salary", year => year.Salary),
        new("Own contributions", year => year.OwnContributions),
        new("Annuity", year => year.AnnuityPayments),
        new("Age Pension", year => year.Pension),
        new("From the home", year => year.FromHome),
        new("Tax", year => year.Tax),
        new("Spending", year => year.Spending),
        new("Owed on the home", year => year.HomeLoanDebt),
    ];

    /// <summary>The economy, mortality, rules, paths and seed, in a sentence.</summary>
    public static string Basis(LifecyclePlan plan, RunOptions options)
    {
        var lifetimes = string.Join(" and ", plan.Members.Select(Lifetime));
        var rules = plan.Household.Rules is { } set ? $"; {set.Name} rules" : "";
        return $"{plan.Economy.Name} economy; {lifetimes}{rules}; {options}.";
    }

    public static Table Of(Outcome outcome) =>
        Table
            .Of("Retirement outcome", Headlines(outcome, withIncome: outcome.HasBudget))
            .Column("Statistic", row => row.Label)
            .Column("Mean", row => row.Paths?.Mean, row => row.Format)
            .WithNotes($"{outcome.Basis} {ErrorNote}")
            .WithWarnings(outcome.Warnings);

    public static Table Of(MirroredMeans means) =>
        Table
            .Of("Retirement outcome", means.Of(outcome => Headlines(outcome, withIncome: outcome.HasBudget)))
            .Column("Statistic", row => row.Headline.Label)
            .Column("Mean", row => row.Mean, row => row.Headline.Format)
            .WithNotes($"{means.Basis} {ErrorNote}")
            .WithWarnings(means.Warnings);

    public static Table Of(RetirementIncome income)
    {
        var retirees = income.AnyoneRetires ? income.AverageSpending.Count : 0;
        return Table
            .Of("Income in retirement", Headline.OfIncome(income).Select(row => row.Paths!))
            .Column("Statistic", paths => paths.Name)
            .Column("Mean", paths => paths.Mean, paths => paths.Format)
            .Column("10th percentile", paths => paths.Quantile(0.1), paths => paths.Format)
            .Column("Median", paths => paths.Median, paths => paths.Format)
            .Column("90th percentile", paths => paths.Quantile(0.9), paths => paths.Format)
            .WithNotes(Invariant($"{income.Options}, of which {retirees:N0} reach retirement. {ErrorNote}"))
            .WithWarnings(income.Warnings);
    }

    public static Table Of(Comparison comparison)
    {
        var baseline = comparison.Baseline;
        var changed = comparison.Changed;
        var withIncome = baseline.HasBudget || changed.HasBudget;
        var rows =
            from before in Headlines(baseline, withIncome)
            join after in Headlines(changed, withIncome) on before.Key equals after.Key
            select new ComparedRow(before.Label, before.Paths, after.Paths);
        var table = Table
            .Of($"Comparison: {comparison.BaselineName} → {comparison.ChangedName}", rows)
            .Column("Statistic", row => row.Label)
            .Column(comparison.BaselineName, row => row.Before?.Mean, row => row.Format)
            .Column(comparison.ChangedName, row => row.After?.Mean, row => row.Format)
            .Column("Change", row => row.Change, row => row.Format)
            .WithNotes($"{baseline.Options}, shared by both. {ErrorNote}")
            .WithWarnings(baseline.Warnings.Concat(changed.Warnings));
        return baseline.Member.StartYear == changed.Member.StartYear
            ? table
            : table.WithWarnings("The two start in different years, so their real amounts are in different dollars.");
    }

    public static Table Of(Statement statement)
    {
        var fromHome = statement.Years.Any(year => year.FromHome != 0) ? " + from the home" : "";
        var used = StatementColumns.Where(column => statement.Years.Any(year => column.Amount(year) != 0));
        return Table
            .Of(Invariant($"Path {statement.Path} of seed {statement.Seed}, in nominal dollars"), statement.Years)
            .Column("Age", year => year.Age)
            .ColumnForEach(used, column => column.Name, (year, column) => column.Amount(year), "#,##0.00")
            .WithNotes(
                "Closing = opening + contributions + earnings − fees − annuity bought − drawdown + saved. "
                    + $"Spending = salary − own contributions + annuity + Age Pension{fromHome} − tax + drawdown − saved.",
                "Amounts are held unrounded, so the figures shown can sum to a cent or two either way."
            )
            .WithWarnings(statement.Warnings);
    }

    private static string Lifetime(MemberPlan plan) =>
        plan.Mortality is { } mortality ? $"mortality {mortality.Name}" : Invariant($"death at {plan.Member.LastAge}");

    private static Headline[] Headlines(Outcome outcome, bool withIncome) =>
        [
            Headline.RealBalance(outcome),
            Headline.NominalBalance(outcome),
            .. Headline.OfRuin(outcome),
            .. withIncome ? Headline.OfIncome(outcome.Real) : [],
        ];

    private sealed record StatementColumn(string Name, Func<StatementYear, double> Amount);

    private sealed record ComparedRow(string Label, Distribution? Before, Distribution? After)
    {
        public string Format => (Before ?? After)?.Format ?? "";

        public Estimate? Change => Before is null || After is null ? null : Comparison.Change(Before, After);
    }
}
