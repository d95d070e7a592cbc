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
    private readonly PathValues propertyPrices;
    private readonly Walk shares;
    private readonly Walk property;
    private readonly Walk bonds;

    public Iaa92Paths(PathBlock block, Iaa92Model model)
        : base(block, model.Supplies)
    {
        (this.model, random, draw, coupon, propertyPrices) = (model, block.Random(Stream), block.NewValues(), block.NewValues(), block.NewValues());
        var start = model.StartingState;
        shares = Begin(block, model.Shares.Yield, Series.DividendYield, start?.DividendYield);
        property = Begin(block, model.Property.Yield, Series.PropertyYield, start?.PropertyYield);
        bonds = Begin(block, model.BondYield, Series.LongRate, start?.LongRate);
        DrawCashYield();
        if (start is not null)
        {
            this[Series.ShortRate].Fill(start.ShortRate);
        }
    }

    public override void Advance()
    {
        AdvanceIncomeAsset(model.Shares, shares, this[Series.DividendGrowth], this[Series.SharePrices], this[Series.AustralianShares]);
        AdvanceIncomeAsset(model.Property, property, this[Series.RentGrowth], propertyPrices, this[Series.Property]);
        AdvanceBondsAndCash();
    }

    // A fixed start uses up its draw too, so that runs from different starts share their later shocks.
    private Walk Begin(PathBlock block, RevertingYield yield, Series series, double? start)
    {
        var log = block.NewValues(start ?? yield.Median);
        Log(log, log);
        random.NextNormal(draw);
        AddScaled(draw, start is null ? yield.LongRunDeviation : 0, log);
        Exp(log, this[series]);
        return new(yield, Log(All(yield.Median))[0], log, this[series]);
    }

    [MethodImpl(Hot)]
    private void Step(Walk walk)
    {
        random.NextNormal(draw);
        Span<Lanes> log = walk.Log.Lanes, level = walk.Level.Lanes, z = draw.Lanes;
        for (var i = 0; i < z.Length; i++)
        {
            log[i] = All(walk.Centre) + ((log[i] - All(walk.Centre)) * walk.Yield.Persistence) + (z[i] * walk.Yield.Volatility);
            level[i] = Exp(log[i]);
        }
    }

    private void DrawCashYield()
    {
        random.NextNormal(draw);
        this[Series.ShortRate].Fill(model.CashMargin);
        AddScaled(this[Series.LongRate], 1, this[Series.ShortRate]);
        AddScaled(draw, model.CashVolatility, this[Series.ShortRate]);
    }

    // P = D / Y, and the holder ends the year with P + D = P (1 + Y).
    [MethodImpl(Hot)]
    private void AdvanceIncomeAsset(IncomeAsset asset, Walk walk, PathValues incomeGrowth, PathValues priceGrowth, PathValues totalReturn)
    {
        walk.Log.CopyTo(priceGrowth);
        Step(walk);
        random.NextNormal(draw);
        Span<Lanes> income = incomeGrowth.Lanes, price = priceGrowth.Lanes, total = totalReturn.Lanes, log = walk.Log.Lanes, level = walk.Level.Lanes, z = draw.Lanes;
        for (var i = 0; i < z.Length; i++)
        {
            income[i] = All(asset.IncomeGrowth) + (z[i] * asset.IncomeVolatility);
            price[i] += income[i] - log[i];
            total[i] = price[i] + Log(Lanes.One + level[i]);
        }
    }

    [MethodImpl(Hot)]
    private void AdvanceBondsAndCash()
    {
        Span<Lanes> longRate = this[Series.LongRate].Lanes, shortRate = this[Series.ShortRate].Lanes, bought = coupon.Lanes;
        Span<Lanes> cash = this[Series.Cash].Lanes, bond = this[Series.AustralianBonds].Lanes;
        for (var i = 0; i < cash.Length; i++)
        {
            bought[i] = BondPricing.Yield(longRate[i], shortRate[i], model.BondTerm);
            cash[i] = Log(Lanes.One + shortRate[i]);
        }

        Step(bonds);
        DrawCashYield();
        for (var i = 0; i < cash.Length; i++)
        {
            bond[i] = BondPricing.ParReturn(bought[i], BondPricing.Yield(longRate[i], shortRate[i], model.BondTerm - 1), model.BondTerm);
        }
    }

    private sealed record Walk(RevertingYield Yield, double Centre, PathValues Log, PathValues Level);
}
