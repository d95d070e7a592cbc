using Supa.Insurance;
using static Supa.Papers.AlmLedger;
using static Supa.Papers.NoteText;

namespace Supa.Papers;

/// <summary>Section 5: the life company. A width is that of the 80% range of a year's profit.</summary>
internal sealed class AlmLifeCompanyRows(AlmStudy study, LedgerBuilder ledger)
{
    private const ProfitSource Term = ProfitSource.TermInsurance;
    private const ProfitSource Linked = ProfitSource.InvestmentLinked;
    private const ProfitSource Account = ProfitSource.InvestmentAccount;

    private static readonly ProfitSource[] Products = [Term, Linked, Account];

    public void Answer()
    {
        EqualProfits(ledger, "products_equal", study.Life, Products);
        ProductWidths();
        Investments();
        TermInsurance();
        Surrenders("linked_lapses_minor", Linked);
        Surrenders("account_lapses_minor", Account);
    }

    private static string Narrows(string what, double share) => $"Fixing {what} narrows the range by {Percent(share)}.";

    private void ProductWidths()
    {
        var note = $"Widths for term, linked and account business in $m: {List(Products.Select(Width), "0.0")}.";
        Finding("linked_is_narrow", Products.MinBy(Width) == Linked, note);
        Finding("account_is_wide", Products.MaxBy(Width) == Account, note);
    }

    private void Investments()
    {
        var withFixed = study.LifeWithFixedInvestments;
        var narrowing = 1 - (withFixed.Profit.Width() / study.Life.Profit.Width());
        Finding("investments_matter", narrowing > Much, Narrows("investments", narrowing));

        double WidthLost(ProfitSource product) => Width(product) * Narrowing(withFixed, product);
        var losses = List(Products.Select(WidthLost), "0.0");
        var note = $"Width lost by fixing investments, for term, linked and account business in $m: {losses}.";
        Finding("account_leans_on_returns", Products.MaxBy(WidthLost) == Account, note);
    }

    private void TermInsurance()
    {
        var widths = study.TermByAssets.Select(backing => backing.Profit.Width()).ToArray();
        var bondsBeatCash = widths[0] < widths[1];
        Finding(
            "term_bonds_safest",
            bondsBeatCash,
            $"Widths with bonds, cash and shares in $m: {List(widths, "0.0")}."
        );

        var narrowing = Narrowing(study.LifeWithFixedClaims, Term);
        Finding("term_claims_matter", narrowing > Much, Narrows("claims", narrowing));
    }

    private void Surrenders(string key, ProfitSource product)
    {
        var narrowing = Narrowing(study.LifeWithFixedLapses, product);
        Finding(key, narrowing < Little, Narrows("surrenders", narrowing));
    }

    private double Width(ProfitSource product) => study.Life.ProfitOf(product).Width();

    /// <summary>The share of a product's width that goes when a source of variation is fixed.</summary>
    private double Narrowing(InsurerOutcome withFixed, ProfitSource product) =>
        1 - (withFixed.ProfitOf(product).Width() / Width(product));

    private void Finding(string key, bool holds, string note) =>
        ledger.Finding(key, holds, Basis.Inferred, note, OtherCompany);
}
