using System.Text.Json;
using Deedle;
using Supa.Economy;
using Supa.Insurance;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>
/// Simulated outcomes as Deedle frames. The column "path" counts from 0 and "year" from 1, so that frames from runs
/// on one seed line up. A run on synthetic data has a column "synthetic".
/// </summary>
public static class PathFrames
{
    /// <summary>
    /// Your own choice of distributions, aligned by path. Each has gaps on any paths that it leaves out.
    /// </summary>
    /// <exception cref="InputException">There are none, two have one name, or their runs differ in size.</exception>
    public static Frame<int, string> Of(params IEnumerable<(string Name, Distribution Values)> columns)
    {
        var all = Frozen.Named(columns);
        Guard.Require(all.Count > 0, $"The frame has no columns. Give it at least one distribution.");
        var sizes = all.Select(column => PathRows.RunPaths(column.Value)).Distinct().ToArray();
        Guard.Require(
            sizes.Length == 1,
            $"These distributions are from runs of {string.Join(" and ", sizes)} paths. Use runs of one size and seed."
        );
        return PathRows.ByPath([.. all.Select(column => (Guard.NotNull(column.Name), (Distribution?)column.Value))]);
    }

    /// <summary>
    /// A row for each path of a projection: balances, death, ruin, returns and real income. The income of a path on
    /// which nobody lives to retire is missing.
    /// </summary>
    /// <param name="outcome">The projection.</param>
    /// <param name="earlyYears">The years from retirement that "early_real_return" covers.</param>
    /// <exception cref="InputException">The years are not from 1 to 100.</exception>
    public static Frame<int, string> ByPath(this Outcome outcome, int earlyYears = 10)
    {
        Guard.NotNull(outcome);
        Guard.InRange(earlyYears, 1, 100, "The number of early years");
        var real = outcome.Real;
        return PathRows.ByPath(
            ("real_retirement_balance", outcome.RealRetirementBalance),
            ("nominal_retirement_balance", outcome.NominalRetirementBalance),
            ("age_at_death", outcome.AgeAtDeath),
            ("ruined", outcome.Ruined),
            ("ruin_age", outcome.RuinAge),
            ("years_in_ruin", outcome.YearsInRuin),
            ("fund_length", outcome.FundLength),
            ("real_return", outcome.Returns.RealReturn),
            ("early_real_return", OutcomeReturns.EarlyInRetirement(outcome.Replay, earlyYears)),
            ("average_spending", real.AnyoneRetires ? real.AverageSpending : null),
            ("total_spending", real.AnyoneRetires ? real.TotalSpending : null),
            ("pension_received", real.AnyoneRetires ? real.PensionReceived : null),
            ("tax_paid", real.AnyoneRetires ? real.TaxPaid : null),
            ("replacement_rate", real.HasReplacementRate ? real.ReplacementRate : null),
            ("bequest", real.Bequest)
        );
    }

    /// <summary>
    /// A row for each year of each path of a projection, with the balance at its start. The money runs on after the
    /// last death, so filter on "alive" to leave those years out.
    /// </summary>
    /// <param name="outcome">The projection.</param>
    /// <param name="paths">How many of the first paths, if not all.</param>
    /// <exception cref="InputException">The run has fewer paths, or there would be over two million rows.</exception>
    public static Frame<int, string> ByPathAndYear(this Outcome outcome, int? paths = null)
    {
        var years = Guard.NotNull(outcome).Replay.Plan.Years;
        var kept = PathRows.Wanted(paths, outcome.Options.Paths, years);
        var (returns, inflation) = OutcomeReturns.Yearly(outcome.Replay, kept);
        var firstAge = outcome.Member.Age;
        return new PathYearRows(kept, years)
            .Add("age", (_, yearsBefore) => firstAge + yearsBefore)
            .Add("alive", (path, yearsBefore) => firstAge + yearsBefore <= outcome.AgeAtDeath[path])
            .Add("real_balance", outcome.RealBalance)
            .Add("nominal_balance", outcome.NominalBalance)
            .Add("fund_return", returns)
            .Add("inflation", inflation)
            .Add("real_spending", outcome.Real.Spending)
            .Add("real_pension", outcome.Real.Pension)
            .Marked(outcome.Warnings);
    }

    /// <summary>
    /// A row for each path of an insurer: the first year's profits and returns, and ruin in any year.
    /// </summary>
    public static Frame<int, string> ByPath(this InsurerOutcome outcome) =>
        PathRows.ByPath(Columns(Guard.NotNull(outcome)));

    /// <summary>A row for each year of each path of an insurer, with the surplus at its end, in millions.</summary>
    /// <inheritdoc cref="ByPathAndYear(Outcome, int?)" path="/exception"/>
    public static Frame<int, string> ByPathAndYear(this InsurerOutcome outcome, int? paths = null)
    {
        var kept = PathRows.Wanted(paths, Guard.NotNull(outcome).Options.Paths, outcome.Horizon);
        return new PathYearRows(kept, outcome.Horizon).Add("surplus", outcome.Surplus).Marked(outcome.Warnings);
    }

    /// <summary>A row for each path of a crediting strategy, with the whole company's columns.</summary>
    public static Frame<int, string> ByPath(this CreditingOutcome outcome) =>
        PathRows.ByPath([
            .. Columns(Guard.NotNull(outcome).Company),
            ("average_account_profit", outcome.AccountProfit),
            ("credited_rate", outcome.CreditedRate),
            ("rate_change", outcome.RateChange),
            ("over_crediting", outcome.OverCrediting),
        ]);

    /// <summary>A row for each year of each path of a crediting strategy, with the whole company's surplus.</summary>
    /// <inheritdoc cref="ByPathAndYear(Outcome, int?)" path="/exception"/>
    public static Frame<int, string> ByPathAndYear(this CreditingOutcome outcome, int? paths = null) =>
        Guard.NotNull(outcome).Company.ByPathAndYear(paths);

    /// <summary>A row for each path of an annuity book: its loss over its one year, in all and by source.</summary>
    public static Frame<int, string> ByPath(this AnnuityBookOutcome outcome)
    {
        Guard.NotNull(outcome);
        var parts = Enum.GetValues<AnnuityRisk>()
            .Select(risk => ($"loss_{Key(risk)}", (Distribution?)outcome.LossFrom(risk)));
        return PathRows.ByPath([("loss", outcome.Loss), .. parts]);
    }

    /// <summary>A row for each path of a cohort's annuity: its value, and the life expectancy.</summary>
    public static Frame<int, string> ByPath(this AnnuityOutcome outcome) =>
        PathRows.ByPath(("value", Guard.NotNull(outcome).Value), ("expectancy", outcome.Expectancy));

    /// <summary>
    /// A row for each year of each path of a cohort, with the age and the share alive at the year's end.
    /// </summary>
    /// <inheritdoc cref="ByPathAndYear(Outcome, int?)" path="/exception"/>
    public static Frame<int, string> ByPathAndYear(this AnnuityOutcome outcome, int? paths = null)
    {
        var kept = PathRows.Wanted(paths, Guard.NotNull(outcome).Options.Paths, outcome.Term);
        var survival = outcome.Survival;
        var beforeFirstEnd = survival.Steps.Count - outcome.Term;
        return new PathYearRows(kept, outcome.Term)
            .Add("age", (_, yearsBefore) => survival.Steps[beforeFirstEnd + yearsBefore])
            .Add("survival", survival, skipped: beforeFirstEnd)
            .Marked(outcome.Warnings);
    }

    /// <summary>A row for each year of each path of an economy, with each series as an effective yearly rate.</summary>
    /// <inheritdoc cref="ByPathAndYear(Outcome, int?)" path="/exception"/>
    public static Frame<int, string> ByPathAndYear(this Scenarios scenarios, int? paths = null)
    {
        var kept = PathRows.Wanted(paths, Guard.NotNull(scenarios).Options.Paths, scenarios.Horizon);
        var rows = new PathYearRows(kept, scenarios.Horizon);
        foreach (var series in scenarios.Economy.Supplies)
        {
            rows.Add(series.Key(), scenarios.Fan(series), convert: series.IsYield() ? null : log => Math.Exp(log) - 1);
        }

        return rows.Marked(scenarios.Economy.Warnings);
    }

    private static (string, Distribution?)[] Columns(InsurerOutcome outcome) =>
        [
            ("profit", outcome.Profit),
            .. outcome.Sources.Select(source => ($"profit_{Key(source)}", (Distribution?)outcome.ProfitOf(source))),
            ("return_on_equity", outcome.ReturnOnEquity),
            ("asset_return", outcome.AssetReturn),
            ("share_return", outcome.ShareReturn),
            ("cash_return", outcome.CashReturn),
            ("ruined", outcome.YearsBeforeRuin.Select("Ruined", years => years < outcome.Horizon ? 1 : 0)),
        ];

    private static string Key(Enum member) => JsonNamingPolicy.SnakeCaseLower.ConvertName(member.ToString());
}
