using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Economy;

internal sealed class Iaa92Paths : EconomyPaths
{
    private readonly Iaa92Model model;
    private readonly RandomDraws random;
    private readonly PathValues draw;
    private readonly PathValues coupon;
    private readonly YieldPaths bondYield;
    private readonly AssetPaths shares;
    private readonly AssetPaths property;

    public Iaa92Paths(PathBlock block, Iaa92Model model)
        : base(block, model.Supplies)
    {
        this.model = model;
        random = block.Random(Stream);
        draw = block.NewValues();
        coupon = block.NewValues();

        var start = model.StartingState;
        var dividendYield = Begin(block, model.Shares.Yield, Series.DividendYield, start?.DividendYield);
        var rentalYield = Begin(block, model.Property.Yield, Series.PropertyYield, start?.PropertyYield);
        bondYield = Begin(block, model.BondYield, Series.LongRate, start?.LongRate);
        DrawCashYield();
        if (start is not null)
        {
            this[Series.ShortRate].Fill(start.ShortRate);
        }

        shares = new(
            dividendYield,
            this[Series.DividendGrowth],
            this[Series.SharePrices],
            this[Series.AustralianShares]
        );
        property = new(rentalYield, this[Series.RentGrowth], PriceGrowth: block.NewValues(), this[Series.Property]);
    }

    public override void Advance()
    {
        AdvanceAsset(model.Shares, shares);
        AdvanceAsset(model.Property, property);
        AdvanceBondsAndCash();
    }

    // A fixed start uses up its draw too, so that runs from different starts share their later shocks.
    private YieldPaths Begin(PathBlock block, RevertingYield yield, Series series, double? start)
    {
        var log = block.NewValues(start ?? yield.Median);
        Log(log, log);
        random.NextNormal(draw);
        AddScaled(draw, start is null ? yield.LongRunDeviation : 0, log);
        Exp(log, this[series]);

        var logMedian = Log(All(yield.Median))[0];
        return new(yield, logMedian, log, this[series]);
    }

    // ln Y = m + a (ln Y′ − m) + s Z
    [MethodImpl(Hot)]
    private void AdvanceYield(YieldPaths paths)
    {
        random.NextNormal(draw);
        var yield = paths.Parameters;
        var log = paths.Log.Lanes;
        var level = paths.Level.Lanes;
        var z = draw.Lanes;
        for (var i = 0; i < z.Length; i++)
        {
            log[i] = Autoregression.Expected(log[i], paths.LogMedian, yield.Persistence) + (z[i] * yield.Volatility);
            level[i] = Exp(log[i]);
        }
    }

    // The cash yield is the ten-year yield + m_C + s_C Z.
    private void DrawCashYield()
    {
        var cashYield = this[Series.ShortRate];
        random.NextNormal(draw);
        cashYield.Fill(model.CashMargin);
        AddScaled(this[Series.LongRate], 1, cashYield);
        AddScaled(draw, model.CashVolatility, cashYield);
    }

    // P = D / Y, so log prices grow as income does, plus ln Y′ − ln Y. The holder ends the year with P + D = P (1 + Y).
    [MethodImpl(Hot)]
    private void AdvanceAsset(IncomeAsset asset, AssetPaths paths)
    {
        paths.Yield.Log.CopyTo(paths.PriceGrowth);
        AdvanceYield(paths.Yield);
        random.NextNormal(draw);

        var income = paths.IncomeGrowth.Lanes;
        var price = paths.PriceGrowth.Lanes;
        var total = paths.TotalReturn.Lanes;
        var logYield = paths.Yield.Log.Lanes;
        var yield = paths.Yield.Level.Lanes;
        var z = draw.Lanes;
        for (var i = 0; i < z.Length; i++)
        {
            income[i] = All(asset.IncomeGrowth) + (z[i] * asset.IncomeVolatility);
            price[i] += income[i] - logYield[i];
            total[i] = price[i] + Log(Lanes.One + yield[i]);
        }
    }

    // The coupon and the return on cash are set by last year's yields, and the bond is sold at this year's.
    [MethodImpl(Hot)]
    private void AdvanceBondsAndCash()
    {
        var longRate = this[Series.LongRate].Lanes;
        var shortRate = this[Series.ShortRate].Lanes;
        var cash = this[Series.Cash].Lanes;
        var bonds = this[Series.AustralianBonds].Lanes;
        var coupons = coupon.Lanes;
        var term = model.BondTerm;
        for (var i = 0; i < cash.Length; i++)
        {
            coupons[i] = BondPricing.Yield(longRate[i], shortRate[i], term);
            cash[i] = Log(Lanes.One + shortRate[i]);
        }

        AdvanceYield(bondYield);
        DrawCashYield();
        for (var i = 0; i < cash.Length; i++)
        {
            var saleYield = BondPricing.Yield(longRate[i], shortRate[i], term - 1);
            bonds[i] = BondPricing.ParReturn(coupons[i], saleYield, term);
        }
    }

    private sealed record YieldPaths(RevertingYield Parameters, double LogMedian, PathValues Log, PathValues Level);

    private sealed record AssetPaths(
        YieldPaths Yield,
        PathValues IncomeGrowth,
        PathValues PriceGrowth,
        PathValues TotalReturn
    );
}
