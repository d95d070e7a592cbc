namespace Supa.Papers;

/// <summary>
/// Every row rests on the inferred window, and the fund's rows on an inferred asset mix and mortality too.
/// </summary>
internal static class SupaLedger
{
    private const int PaperPaths = 10_000;

    public static Ledger Build(SupaStudy study)
    {
        var ledger = new LedgerBuilder("supa") { PathRatio = (double)study.Assumptions.Paths / PaperPaths };
        new SupaEconomyRows(study, ledger).Answer();
        new SupaFundRows(study, ledger).Answer();

        var changed = WithTaxesSet(study.Assumptions) != WithTaxesSet(new());
        return ledger.Build(changed, study.New.Warnings.Union(study.Old.Warnings));
    }

    // With no rules, an unset tax is a tax of zero.
    private static SupaAssumptions WithTaxesSet(SupaAssumptions assumptions)
    {
        var member = assumptions.Member;
        var taxed = member with
        {
            ContributionsTax = member.ContributionsTax ?? 0,
            EarningsTax = member.EarningsTax ?? 0,
        };
        return assumptions with { Member = taxed };
    }
}
