using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Insurance;

internal sealed class GeneralInsurerPaths(PathBlock block, GeneralInsurer insurer, Markets markets)
    : InsurerPaths(block, insurer, markets)
{
    private readonly PathValues matchedReturn = block.NewValues();
    private readonly double putPrice = insurer.Put?.Price ?? 0;

    protected override void Trade()
    {
        Markets.PaymentReturn(insurer.LongTailDuration, matchedReturn);
        EarnWithExpectedClaims();

        var shortTail = this[ProfitSource.ShortTail];
        var longTail = this[ProfitSource.LongTail];
        Surprises.ChargeClaims(insurer.ShortTail.ExpectedClaims, insurer.ShortTail.ClaimsVolatility, shortTail);
        Surprises.ChargeClaims(insurer.LongTail.ExpectedClaims, insurer.LongTail.ClaimsVolatility, longTail);
        Surprises.ChargeClaims(insurer.BalanceSheet.LongTailClaims, insurer.ReserveVolatility, longTail);
    }

    [MethodImpl(Hot)]
    private void EarnWithExpectedClaims()
    {
        // Paragraphs 4.8 and 4.9: shares are bought first with shareholders' funds, then with long-tail claims' bonds.
        var sheet = insurer.BalanceSheet;
        var ownShares = Math.Min(1, insurer.SharesHeld) * sheet.ShareholdersFunds;
        var ownCash = sheet.ShareholdersFunds - ownShares;
        var shortTailCash = sheet.ShortTailUnearnedPremium + sheet.ShortTailClaims;
        var longTailShares = Math.Max(0, insurer.SharesHeld - 1) * sheet.ShareholdersFunds;
        var longTailBonds = (sheet.LongTailClaims - longTailShares) * (1 - insurer.BondsMovedToCash);
        var longTailCash = sheet.LongTailUnearnedPremium + sheet.LongTailClaims - longTailShares - longTailBonds;
        var worstShareReturn = All((insurer.Put?.Strike ?? 0) - 1);

        var cash = Markets.Cash.Lanes;
        var shares = Markets.Shares.Lanes;
        var bonds = matchedReturn.Lanes;
        var shortTailProfit = this[ProfitSource.ShortTail].Lanes;
        var longTailProfit = this[ProfitSource.LongTail].Lanes;
        var ownIncome = this[ProfitSource.ShareholdersFunds].Lanes;
        var assetReturn = AssetReturn.Lanes;
        for (var i = 0; i < cash.Length; i++)
        {
            var putCost = (Lanes.One + cash[i]) * putPrice;
            var shareReturn = Max(shares[i], worstShareReturn) - putCost;
            var shortTailIncome = cash[i] * shortTailCash;
            var longTailIncome = (cash[i] * longTailCash) + (bonds[i] * longTailBonds) + (shareReturn * longTailShares);
            var claimsGrowth = bonds[i] * sheet.LongTailClaims;

            shortTailProfit[i] = All(insurer.ShortTail.ExpectedResult) + shortTailIncome;
            longTailProfit[i] = All(insurer.LongTail.ExpectedResult) + longTailIncome - claimsGrowth;
            ownIncome[i] = (shareReturn * ownShares) + (cash[i] * ownCash);
            assetReturn[i] = (shortTailIncome + longTailIncome + ownIncome[i]) / sheet.Assets;
        }
    }
}
