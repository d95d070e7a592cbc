using Supa.Retirement;

namespace Supa.Insurance;

/// <summary>
/// Yearly renewable term insurance, reported by margin on services: a planned margin, plus the year's gains and losses
/// from experience.
/// </summary>
/// <remarks>
/// Profit = planned margin − excess claims − excess lapses × unrecovered costs + liability × (return on its assets −
/// its own growth). The product is that of Lang (1998), paragraph 5.6; the formula and the amounts are ours.
/// </remarks>
public sealed record TermBusiness
{
    /// <summary>A year's premiums, in millions.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double Premium
    {
        get;
        init => field = Guard.NotNegative(value, "The term premium");
    } = 100;

    /// <summary>The planned profit, as a share of premiums.</summary>
    /// <exception cref="InputException">It is not from −1 to 1.</exception>
    public double ProfitMargin
    {
        get;
        init => field = Guard.Rate(value, -1, 1, "The term profit margin");
    } = 0.10;

    /// <summary>Expected claims over premiums.</summary>
    /// <exception cref="InputException">It is not from 0 to 3.</exception>
    public double LossRatio
    {
        get;
        init => field = Guard.Rate(value, 0, 3, "The term loss ratio");
    } = 0.5;

    /// <summary>
    /// The cost of claims' standard deviation over its mean: 10% is what chance gives 200 claims whose sizes vary as
    /// much as their mean.
    /// </summary>
    /// <exception cref="InputException">It is not from 0 to 2.</exception>
    public double ClaimsVolatility
    {
        get;
        init => field = Guard.Rate(value, 0, 2, "The volatility of term claims");
    } = 0.10;

    /// <summary>Lapses.</summary>
    /// <exception cref="InputException">The mean or the volatility is not from 0 to 1.</exception>
    public LapseRate Lapses
    {
        get;
        init => field = Guard.NotNull(value).Checked();
    } = new(Mean: 0.12, Volatility: 0.02);

    /// <summary>
    /// Acquisition costs still to be recovered from premiums, in millions. Lapses beyond those expected write off their
    /// share.
    /// </summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double UnrecoveredCosts
    {
        get;
        init => field = Guard.NotNegative(value, "The amount of unrecovered acquisition costs");
    } = 80;

    /// <summary>
    /// The policy liability that moves with market yields, in millions: by default one year's claims.
    /// </summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double Liability
    {
        get;
        init => field = Guard.NotNegative(value, "The term liability");
    } = 50;

    /// <summary>The liability's duration in years, which the paper puts at about ten.</summary>
    /// <exception cref="InputException">It is not from 1 to 50.</exception>
    public double Duration
    {
        get;
        init => field = Markets.CheckedDuration(value, "The duration of the term liability");
    } = 10;

    /// <summary>The assets behind the liability, or null for bonds that match it.</summary>
    public AssetMix? Assets { get; init; }
}
