namespace Supa.Insurance;

/// <summary>How sources of profit are named in tables and charts.</summary>
public static class ProfitSourceNames
{
    /// <summary>The name for a reader, such as "Long tail".</summary>
    public static string Label(this ProfitSource source) =>
        source switch
        {
            ProfitSource.ShortTail => "Short tail",
            ProfitSource.LongTail => "Long tail",
            ProfitSource.TermInsurance => "Term insurance",
            ProfitSource.InvestmentLinked => "Investment linked",
            ProfitSource.InvestmentAccount => "Investment account",
            _ => "Shareholders' funds",
        };
}
