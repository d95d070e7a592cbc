using Supa.Curves;
using Supa.Tables;

namespace Supa.Papers;

internal static class DiscountRatesTables
{
    private const string HowComputed =
        "Computed May to May from a seven-term Henderson trend of seasonally adjusted total earnings. "
        + "The state series end in May 2012, so the last period has no state figures.";

    private const string HowToCompute =
        "Only the published figures are shown. To recompute them, run 'supa-research data fetch economy state-wages'.";

    public static Table Provenance(DiscountRatesStudy study)
    {
        var source = study.Market.Sources[0];
        var origin = study.UsesBundledCurves
            ? "bundled, and fitted by this kit to the real data"
            : $"fitted now to {source}";
        var history = study.Quotes is { } quotes
            ? Invariant($"fitted now on {quotes.Dates.Count:N0} dates")
            : "the bundled month-end fits, on the paper's assumptions";

        return Table
            .OfValues(
                "Where the inputs came from",
                ("Valuation curve", $"{study.Curve.Name}: {origin}", ""),
                ("Figure 1", history, ""),
                ("Fit errors and the five methods", source.ToString(), "")
            )
            .WithWarnings(study.Market.Warnings)
            .WithWarnings(DiscountRatesOverrides.InFits(study));
    }

    public static Table Table1(Ledger ledger)
    {
        var lines = StateEarnings.Periods.SelectMany(from => Table1Lines(ledger, from)).ToArray();
        static string Period(int from) => Invariant($"{from} to {from + StateEarnings.PeriodYears}");
        static string Heading(AustralianState? region) =>
            region is { } state ? InflationLinkage.Label(state) : "Australia";
        object? Growth(Table1Line line, AustralianState? region)
        {
            var row = ledger[StateEarnings.Key(line.From, region)];
            return line.IsOurs ? row.Computed?.Value : row.Published;
        }

        return Table
            .Of("Table 1. Yearly growth of full-time earnings: each state less Australia", lines)
            .Column("Period", line => line.IsOurs ? "" : Period(line.From))
            .Column("Figures", line => line.IsOurs ? "computed" : "published")
            .ColumnForEach(StateEarnings.Regions, Heading, Growth, Formats.Percent1)
            .WithNotes(lines.Any(line => line.IsOurs) ? HowComputed : HowToCompute);
    }

    public static Table SubjectiveAssumptions(
        DiscountRatesStudy study,
        IReadOnlyList<double> rates,
        IReadOnlyList<double> terms,
        Dictionary<(double Rate, double Term), Valuation> valuations
    )
    {
        static string Heading(double term) => Invariant($"Reverts at {term} years");
        var note = Invariant(
            $"Each curve is fitted to the quotes of {study.Market.Date:d MMMM yyyy}. "
                + $"Any inflation follows it, with f* in equation (4) unchanged."
        );

        return Table
            .Of("Present value by long-term rate and reversion term", rates)
            .Column("Long-term rate", rate => rate, Formats.Percent1)
            .ColumnForEach(terms, Heading, (rate, term) => valuations[(rate, term)].PresentValue, Formats.Dollars)
            .WithNotes(note)
            .WithWarnings(study.Market.Warnings)
            .WithWarnings(valuations.Values.SelectMany(valuation => valuation.Inflated.Warnings))
            .WithWarnings(DiscountRatesOverrides.InFits(study));
    }

    private static IEnumerable<Table1Line> Table1Lines(Ledger ledger, int from)
    {
        yield return new(from, IsOurs: false);
        if (ledger[StateEarnings.Key(from, region: null)].Computed is not null)
        {
            yield return new(from, IsOurs: true);
        }
    }

    private sealed record Table1Line(int From, bool IsOurs);
}
