using Supa.Retirement;

namespace Supa.Insurance;

/// <summary>
/// Investment-linked business. Policyholders bear the returns, and the company earns a fee on the year's average funds.
/// </summary>
/// <remarks>
/// Profit = funds × [fee × (1 + return / 2)(1 − excess lapses / 2) − expenses]. The product is that of Lang (1998),
/// paragraph 5.10; the formula and the defaults are ours.
/// </remarks>
public sealed record LinkedBusiness
{
    private static readonly AssetMix Balanced = AssetMix.Of(australianShares: 0.6, australianBonds: 0.3, cash: 0.1);

    /// <summary>Funds under management at the start of the year, in millions.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double Funds
    {
        get;
        init => field = Guard.NotNegative(value, "The amount of linked funds");
    } = 2000;

    /// <summary>The yearly fee, as a share of average funds.</summary>
    /// <exception cref="InputException">It is not from 0 to 0.2.</exception>
    public double Fee
    {
        get;
        init => field = Guard.Rate(value, 0, 0.2, "The linked fee");
    } = 0.015;

    /// <summary>Yearly expenses, as a share of opening funds. They do not fall when markets do.</summary>
    /// <exception cref="InputException">It is not from 0 to 0.2.</exception>
    public double Expenses
    {
        get;
        init => field = Guard.Rate(value, 0, 0.2, "The linked expense rate");
    } = 0.0107;

    /// <summary>Surrenders, which come half-way through the year on average and give no gain or loss.</summary>
    /// <exception cref="InputException">The mean or the volatility is not from 0 to 1.</exception>
    public LapseRate Lapses
    {
        get;
        init => field = Guard.NotNull(value).Checked();
    } = new(Mean: 0.15, Volatility: 0.03);

    /// <summary>The policyholders' assets: by default a balanced fund.</summary>
    public AssetMix Assets
    {
        get;
        init => field = Guard.NotNull(value);
    } = Balanced;
}
