using Supa.Tables;
using static Supa.Insurance.InsurerOutcome;

namespace Supa.Insurance;

internal static class AnnuityBookTables
{
    public static string Label(this AnnuityRisk risk) =>
        risk switch
        {
            AnnuityRisk.InterestRates => "Interest rates",
            AnnuityRisk.Shares => "Shares",
            AnnuityRisk.LongevityTrend => "Longevity trend",
            AnnuityRisk.RandomDeaths => "Random deaths",
            _ => "Interaction",
        };

    public static Table Capital(AnnuityBookOutcome book, double confidence)
    {
        var capital = book.Capital(confidence);
        var sources = Array.ConvertAll(Enum.GetValues<AnnuityRisk>(), RowFor);
        var saved = sources.Sum(row => row.Alone.Value) - capital.Value;

        var title = $"Capital for the annuity book at {Formats.Apply(confidence, "0.##%")}";
        var valuation = Invariant(
            $"The best estimate is ${book.BestEstimate:N1}m, with a duration of {book.Duration:0.0} years. "
                + $"Diversification saves ${saved:N1}m."
        );
        var method =
            "Markets move for one year, and mortality until the last death. "
            + $"{book.EconomyName} economy and {book.MortalityName}; {InsurerTables.RunNote(book.Record)}";
        return Table
            .Of(title, sources.Append(new("All sources", Alone: capital, Share: capital)))
            .Column("Source", row => row.Name)
            .Column("By itself, $m", row => row.Alone, Millions)
            .Column("Share of the whole, $m", row => row.Share, Millions)
            .Column("That share, of the best estimate", row => row.Share * (1 / book.BestEstimate), Formats.Percent2)
            .WithNotes(valuation, method)
            .WithWarnings(book.Warnings);

        Row RowFor(AnnuityRisk risk) =>
            new(risk.Label(), book.StandAloneCapital(risk, confidence), book.AllocatedCapital(risk, confidence));
    }

    private sealed record Row(string Name, Estimate Alone, Estimate Share);
}
