using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Insurance;

internal sealed class LifeCompanyPaths(PathBlock block, LifeCompany company, Markets markets) : InsurerPaths(block, company, markets)
{
    private readonly PathValues earned = block.NewValues();
    private readonly PathValues smoothed = block.NewValues(company.Account.OpeningReturn!.Value);
    private readonly double ownAssets = company.ShareholdersFunds + company.Term.Liability + company.Account.Balances;

    /// <summary>The rate credited to investment accounts for the year.</summary>
    public PathValues CreditedRate { get; } = block.NewValues();

    /// <summary>What a policy held from the start has earned after the margin, over its balance. Above 1 it has been under-credited.</summary>
    public PathValues EarnedOverCredited { get; } = block.NewValues(1);

    protected override void Trade()
    {
        AssetReturn.Fill(0);
        TradeTerm(company.Term, this[ProfitSource.TermInsurance]);
        TradeLinked(company.Linked, this[ProfitSource.InvestmentLinked]);
        TradeAccounts(company.Account, this[ProfitSource.InvestmentAccount]);
        Markets.MixReturn(company.ShareholdersAssets, earned);
        this[ProfitSource.ShareholdersFunds].Fill(0);
        Earn(company.ShareholdersFunds, this[ProfitSource.ShareholdersFunds]);
    }

    private void Earn(double invested, PathValues profit)
    {
        AddScaled(earned, invested, profit);
        AddScaled(earned, invested / ownAssets, AssetReturn);
    }

    private void TradeTerm(TermBusiness term, PathValues profit)
    {
        profit.Fill(term.Premium * term.ProfitMargin);
        Markets.PaymentReturn(term.Duration, earned);
        AddScaled(earned, -term.Liability, profit);
        if (term.Assets is { } mix)
        {
            Markets.MixReturn(mix, earned);
        }

        Earn(term.Liability, profit);
        Surprises.ChargeClaims(term.Premium * term.LossRatio, term.ClaimsVolatility, profit);
        AddScaled(Surprises.ExcessLapses(term.Lapses), -term.UnrecoveredCosts, profit);
    }

    [MethodImpl(Hot)]
    private void TradeLinked(LinkedBusiness linked, PathValues profit)
    {
        Markets.MixReturn(linked.Assets, earned);
        Span<Lanes> result = profit.Lanes, lapses = Surprises.ExcessLapses(linked.Lapses).Lanes, rate = earned.Lanes;
        for (var i = 0; i < result.Length; i++)
        {
            var average = (Lanes.One + (rate[i] * 0.5)) * (Lanes.One - (lapses[i] * 0.5));
            result[i] = ((average * linked.Fee) - All(linked.Expenses)) * linked.Funds;
        }
    }

    [MethodImpl(Hot)]
    private void TradeAccounts(AccountBusiness account, PathValues profit)
    {
        Markets.MixReturn(account.Assets, earned);
        AddScaled(earned, account.Balances / ownAssets, AssetReturn);
        var strategy = account.Crediting;
        var guarantee = All(strategy.Guarantee ?? double.NegativeInfinity);
        Span<Lanes> result = profit.Lanes, lapses = Surprises.ExcessLapses(account.Lapses).Lanes, rate = earned.Lanes;
        Span<Lanes> trend = smoothed.Lanes, credited = CreditedRate.Lanes, owed = EarnedOverCredited.Lanes;
        for (var i = 0; i < result.Length; i++)
        {
            trend[i] += (rate[i] - trend[i]) * strategy.Responsiveness;
            credited[i] = Max(trend[i] - All(account.Margin) + ((owed[i] - Lanes.One) * strategy.CatchUp), guarantee);
            owed[i] *= (All(1 - account.Margin) + rate[i]) / (Lanes.One + credited[i]);
            result[i] = (((rate[i] - credited[i]) * (Lanes.One - (lapses[i] * 0.5))) - All(account.Expenses)) * account.Balances;
        }
    }
}
