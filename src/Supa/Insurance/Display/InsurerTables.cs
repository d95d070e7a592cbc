using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;
using static Supa.Insurance.InsurerOutcome;

namespace Supa.Insurance;

/// <summary>Tables of the simulated general insurer and life company.</summary>
internal static class InsurerTables
{
    private const string ErrorNote = "± is one Monte Carlo standard error.";

    public static string RunNote(RunRecord record) => $"{new RunOptions(record.Paths, record.Seed)}; {ErrorNote}";

    public static Table Of(BalanceSheet sheet) =>
        Table.OfValues(
            "Balance sheet, $m",
            ("Shareholders' funds", sheet.ShareholdersFunds, Formats.General),
            ("Unearned premium, short tail", sheet.ShortTailUnearnedPremium, Formats.General),
            ("Outstanding claims, short tail", sheet.ShortTailClaims, Formats.General),
            ("Unearned premium, long tail", sheet.LongTailUnearnedPremium, Formats.General),
            ("Outstanding claims, long tail", sheet.LongTailClaims, Formats.General),
            ("Assets", sheet.Assets, Formats.General)
        );

    public static Table Of(InsurerOutcome outcome) =>
        Table
            .OfValues(
                $"{outcome.Insurer.Name}'s results",
                ("Mean profit, $m", outcome.Profit.Mean, Millions),
                ("Return on equity: 10th percentile", outcome.ReturnOnEquity.Quantile(0.1), Formats.Percent1),
                ("Return on equity: median", outcome.ReturnOnEquity.Median, Formats.Percent1),
                ("Return on equity: 90th percentile", outcome.ReturnOnEquity.Quantile(0.9), Formats.Percent1),
                ("Beta", outcome.Beta, "0.00"),
                ("Chance of a loss", outcome.LossProbability, Formats.Percent1),
                ("Chance of earning less than cash", outcome.BelowCashProbability, Formats.Percent1),
                (Invariant($"Chance of ruin by year {outcome.Horizon}"), outcome.RuinProbability(), Formats.Percent2)
            )
            .WithNotes(Note(outcome))
            .WithWarnings(outcome.Warnings);

    public static Table Profits(InsurerOutcome outcome)
    {
        var parts = outcome.Sources.Select(source => (Name: source.Label(), Profit: outcome.ProfitOf(source)));
        return Table
            .Of("Profit by source, $m", parts.Append((Name: "Whole company", outcome.Profit)))
            .Column("Source", row => row.Name)
            .WithRange(row => row.Profit, Millions)
            .WithNotes($"The parts are before tax. {Note(outcome)}")
            .WithWarnings(outcome.Warnings);
    }

    public static Table Of(InsurerComparison comparison)
    {
        var outcomes = comparison.Cases.Select(one => one.Outcome).ToArray();
        var horizons = string.Join(" or ", outcomes.Select(outcome => outcome.Horizon).Distinct());
        var runs = string.Join("; ", outcomes.Select(outcome => outcome.Options.ToString()).Distinct());
        var note =
            "The mean and percentiles are of the first year's return on equity. "
            + $"Ruin is by year {horizons}. {runs}; {ErrorNote}";
        return Table
            .Of(comparison.Title, comparison.Cases)
            .Column("Case", one => one.Name)
            .WithRange(one => one.Outcome.ReturnOnEquity, Formats.Percent1)
            .Column("Beta", one => one.Outcome.Beta, "0.00")
            .Column("Chance of a loss", one => one.Outcome.LossProbability, Formats.Percent1)
            .Column("Chance of ruin", one => one.Outcome.RuinProbability(), Formats.Percent2)
            .WithNotes(note)
            .WithWarnings(outcomes.SelectMany(outcome => outcome.Warnings));
    }

    public static Table Of(CreditingOutcome outcome) => Compare([("As simulated", outcome)]);

    public static Table Compare(IReadOnlyList<(string Name, CreditingOutcome Outcome)> strategies)
    {
        var companies = strategies.Select(one => one.Outcome.Company).ToArray();
        var notes = companies.Select(company => Invariant($"Over {company.Horizon} years; {Note(company)}"));
        return Table
            .Of("Crediting strategies", strategies)
            .Column("Strategy", one => one.Name)
            .Column("Account profit, $m a year", one => one.Outcome.AccountProfit.Mean, Millions)
            .Column("Company's chance of ruin", one => one.Outcome.Company.RuinProbability(), Formats.Percent2)
            .Column("Mean rate credited", one => one.Outcome.CreditedRate.Mean, Formats.Percent1)
            .Column("Mean yearly change in it", one => one.Outcome.RateChange.Mean, Formats.Percent1)
            .Column("Over-crediting, 10th percentile", one => one.Outcome.OverCrediting.Quantile(0.1), Formats.Percent1)
            .Column("Over-crediting, 90th percentile", one => one.Outcome.OverCrediting.Quantile(0.9), Formats.Percent1)
            .WithNotes(notes.Distinct())
            .WithWarnings(companies.SelectMany(company => company.Warnings));
    }

    private static string Note(InsurerOutcome outcome) => $"{outcome.EconomyName} economy; {RunNote(outcome.Record)}";
}
