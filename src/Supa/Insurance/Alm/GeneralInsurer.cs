using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// The general insurer of Lang (1998), section 4. Outstanding long-tail claims are marked to market and backed by bonds
/// of the same duration; everything else is in cash until shares are bought. The paper gives only the balance sheet, so
/// the other defaults are ours.
/// </summary>
/// <remarks>Profit = underwriting result + return on the assets − growth of outstanding long-tail claims.</remarks>
public sealed record GeneralInsurer() : Insurer(Variation.Investments)
{
    /// <summary>The opening balance sheet.</summary>
    public BalanceSheet BalanceSheet
    {
        get;
        init => field = Guard.NotNull(value);
    } = BalanceSheet.Published;

    /// <summary>
    /// Short-tail underwriting. Yearly policies are half unearned, which sets the premium; the ratios give a profit of
    /// about 6 with interest.
    /// </summary>
    /// <exception cref="InputException">One of the line's figures is out of its range.</exception>
    public InsuranceLine ShortTail
    {
        get;
        init => field = Guard.NotNull(value).Checked("short-tail");
    } = new(Premium: 300, LossRatio: 0.715, ExpenseRatio: 0.30, ClaimsVolatility: 0.07);

    /// <summary>Long-tail underwriting, set in the same way, since the paper's two lines earn the same.</summary>
    /// <exception cref="InputException">One of the line's figures is out of its range.</exception>
    public InsuranceLine LongTail
    {
        get;
        init => field = Guard.NotNull(value).Checked("long-tail");
    } = new(Premium: 120, LossRatio: 0.83, ExpenseRatio: 0.15, ClaimsVolatility: 0.15);

    /// <summary>
    /// The duration of outstanding long-tail claims, in years. They stand at 3.6 years' claims, so four years is about
    /// their mean delay.
    /// </summary>
    /// <exception cref="InputException">It is not from 1 to 50.</exception>
    public double LongTailDuration
    {
        get;
        init => field = Markets.CheckedDuration(value, "The duration of long-tail claims");
    } = 4;

    /// <summary>
    /// The standard deviation of a year's revision to outstanding long-tail claims, as a share of them, when claims
    /// vary.
    /// </summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double ReserveVolatility
    {
        get;
        init => field = Guard.Fraction(value, "The volatility of outstanding claims");
    } = 0.04;

    /// <summary>
    /// Shares held, as a multiple of the opening shareholders' funds. Above 1 they replace the assets behind long-tail
    /// claims, as in paragraph 4.9.
    /// </summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double SharesHeld
    {
        get;
        init => field = Guard.NotNegative(value, "The holding of shares");
    }

    /// <summary>The part of the matching bonds that is held in cash instead.</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double BondsMovedToCash
    {
        get;
        init => field = Guard.Fraction(value, "The share of bonds moved to cash");
    }

    /// <summary>Protection for all the shares held, if any.</summary>
    public ProtectivePut? Put { get; init; }

    internal override string Name => "The general insurer";

    internal override double OpeningFunds => BalanceSheet.ShareholdersFunds;

    internal override IReadOnlyList<ProfitSource> Sources =>
        [ProfitSource.ShortTail, ProfitSource.LongTail, ProfitSource.ShareholdersFunds];

    internal override void Validate()
    {
        BalanceSheet.Checked();
        var most = 1 + (BalanceSheet.LongTailClaims / OpeningFunds);
        Guard.Require(
            SharesHeld <= most,
            $"The holding of shares is {SharesHeld} times shareholders' funds, more than those funds and the assets "
                + $"behind long-tail claims together. Use at most {most:0.###}, such as 1.5 for 150%."
        );
    }

    internal override InsurerPaths Start(PathBlock block, Markets markets) =>
        new GeneralInsurerPaths(block, this, markets);
}
