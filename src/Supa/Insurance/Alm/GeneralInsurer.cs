using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Insurance;

/// <summary>
/// The general insurer of Lang (1998), section 4. Outstanding long-tail claims are marked to market and backed by bonds of the same duration;
/// everything else is in cash until shares are bought. The paper gives only the balance sheet, so the other defaults are ours.
/// </summary>
public sealed record GeneralInsurer() : Insurer(Variation.Investments)
{
    /// <summary>The opening balance sheet.</summary>
    public BalanceSheet BalanceSheet { get; init; } = BalanceSheet.Published;

    /// <summary>Short-tail underwriting. Yearly policies are half unearned, which sets the premium; the ratios give a profit of about 6 with interest.</summary>
    public InsuranceLine ShortTail { get; init => field = value.Checked("short-tail"); } = new(300, 0.715, 0.30, 0.07);

    /// <summary>Long-tail underwriting, set in the same way, since the paper's two lines earn the same.</summary>
    public InsuranceLine LongTail { get; init => field = value.Checked("long-tail"); } = new(120, 0.83, 0.15, 0.15);

    /// <summary>The duration of outstanding long-tail claims. They stand at 3.6 years' claims, so four years is about their mean delay.</summary>
    public double LongTailDuration { get; init => field = Markets.CheckedDuration(value, "The duration of long-tail claims"); } = 4;

    /// <summary>The standard deviation of a year's revision to outstanding long-tail claims, as a share of them, when claims vary.</summary>
    public double ReserveVolatility { get; init => field = Guard.Fraction(value, "The volatility of outstanding claims"); } = 0.04;

    /// <summary>Shares held, as a multiple of the opening shareholders' funds. Above 1 they replace the assets behind long-tail claims.</summary>
    public double SharesHeld { get; init => field = Guard.NotNegative(value, "The holding of shares"); }

    /// <summary>The part of the matching bonds that is held in cash instead.</summary>
    public double BondsMovedToCash { get; init => field = Guard.Fraction(value, "The share of bonds moved to cash"); }

    /// <summary>Protection for all the shares held, if any.</summary>
    public ProtectivePut? Put { get; init; }

    internal override string Name => "The general insurer";

    internal override double OpeningFunds => BalanceSheet.ShareholdersFunds;

    internal override IReadOnlyList<ProfitSource> Sources => [ProfitSource.ShortTail, ProfitSource.LongTail, ProfitSource.ShareholdersFunds];

    internal override void Validate()
    {
        BalanceSheet.RequireBalance();
        var most = 1 + (BalanceSheet.LongTailClaims / OpeningFunds);
        Guard.Require(SharesHeld <= most, $"The holding of shares is {SharesHeld} times shareholders' funds, more than those funds and the assets behind long-tail claims together. Use at most {most:0.###}, such as 1.5 for 150%.");
    }

    internal override InsurerPaths Start(PathBlock block, Markets markets) => new Paths(block, this, markets);

    private sealed class Paths(PathBlock block, GeneralInsurer insurer, Markets markets) : InsurerPaths(block, insurer, markets)
    {
        private readonly PathValues bondReturn = block.NewValues();
        private readonly double putPrice = insurer.Put?.Price ?? 0;

        protected override void Trade()
        {
            Markets.PaymentReturn(insurer.LongTailDuration, bondReturn);
            Invest();
            Surprises.ChargeClaims(insurer.ShortTail.ExpectedClaims, insurer.ShortTail.ClaimsVolatility, this[ProfitSource.ShortTail]);
            Surprises.ChargeClaims(insurer.LongTail.ExpectedClaims, insurer.LongTail.ClaimsVolatility, this[ProfitSource.LongTail]);
            Surprises.ChargeClaims(insurer.BalanceSheet.LongTailClaims, insurer.ReserveVolatility, this[ProfitSource.LongTail]);
        }

        [MethodImpl(Hot)]
        private void Invest()
        {
            var sheet = insurer.BalanceSheet;
            var ownShares = Math.Min(1, insurer.SharesHeld) * sheet.ShareholdersFunds;
            var claimsShares = Math.Max(0, insurer.SharesHeld - 1) * sheet.ShareholdersFunds;
            var bonds = (sheet.LongTailClaims - claimsShares) * (1 - insurer.BondsMovedToCash);
            var longTailCash = sheet.LongTailUnearnedPremium + sheet.LongTailClaims - claimsShares - bonds;
            var floor = All((insurer.Put?.Strike ?? 0) - 1);
            Span<Lanes> shortTail = this[ProfitSource.ShortTail].Lanes, longTail = this[ProfitSource.LongTail].Lanes, funds = this[ProfitSource.ShareholdersFunds].Lanes;
            for (var i = 0; i < funds.Length; i++)
            {
                Lanes cash = Markets.Cash.Lanes[i], bond = bondReturn.Lanes[i];
                var shares = Max(Markets.Shares.Lanes[i], floor) - ((Lanes.One + cash) * putPrice);
                var shortIncome = cash * (sheet.ShortTailUnearnedPremium + sheet.ShortTailClaims);
                var longIncome = (cash * longTailCash) + (bond * bonds) + (shares * claimsShares);
                shortTail[i] = All(insurer.ShortTail.ExpectedResult) + shortIncome;
                longTail[i] = All(insurer.LongTail.ExpectedResult) + longIncome - (bond * sheet.LongTailClaims);
                funds[i] = (shares * ownShares) + (cash * (sheet.ShareholdersFunds - ownShares));
                AssetReturn.Lanes[i] = (shortIncome + longIncome + funds[i]) / sheet.Assets;
            }
        }
    }
}
