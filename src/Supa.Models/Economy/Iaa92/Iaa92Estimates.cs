namespace Supa.Economy;

/// <summary>IAA92's parameters as a fit gives them.</summary>
internal sealed class Iaa92Estimates(EconomyFit fit)
{
    public IncomeAsset Shares => Asset(income: "d", yield: "y");

    /// <summary>As published, if the history had no property to fit.</summary>
    public IncomeAsset Property =>
        fit.Find("mu_r") is null ? Iaa92Model.Published.Property : Asset(income: "r", yield: "p");

    public RevertingYield BondYield => Yield("l");

    public double CashMargin => fit.Value("mu_c");

    public double CashVolatility => fit.Deviation("c");

    private IncomeAsset Asset(string income, string yield) =>
        new(fit.Value($"mu_{income}"), fit.Deviation(income), Yield(yield));

    private RevertingYield Yield(string symbol) =>
        new(Math.Exp(fit.Value($"ln_mu_{symbol}")), fit.Value($"phi_{symbol}"), fit.Deviation(symbol));
}
