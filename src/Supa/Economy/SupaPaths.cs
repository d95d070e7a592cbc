using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Economy;

/// <summary>Steps Table 1 forward. Local names are the paper's symbols, and z is a standard normal draw.</summary>
internal sealed class SupaPaths : EconomyPaths
{
    private readonly SupaParameters p;
    private readonly double[][]? correlationFactor;
    private readonly RandomDraws random;
    private readonly PathValues[] draws = new PathValues[SupaModel.ShockSymbols.Length];
    private readonly PathValues logYield;
    private readonly PathValues dividendsOverPrice;
    private readonly PathValues yieldShock;
    private readonly PathValues dividendShock;

    public SupaPaths(PathBlock block, SupaModel model, double[][]? correlationFactor)
        : base(block, model.Supplies)
    {
        (p, this.correlationFactor, random) = (model.Parameters, correlationFactor, block.Random(Stream));
        for (var i = 0; i < draws.Length; i++)
        {
            draws[i] = block.NewValues();
        }

        var start = model.StartingState;
        this[Series.PriceInflation].Fill(start.PriceInflation);
        this[Series.LongRate].Fill(start.LongRate);
        this[Series.ShortRate].Fill(start.ShortRate);
        this[Series.DividendYield].Fill(start.DividendYield);
        (yieldShock, dividendShock) = (block.NewValues(start.YieldShock), block.NewValues(start.DividendShock));
        (logYield, dividendsOverPrice) = (block.NewValues(start.DividendYield), block.NewValues(1 + start.DividendYield));
        Log(logYield, logYield);
        Log(dividendsOverPrice, dividendsOverPrice);
    }

    public override void Advance()
    {
        foreach (var draw in draws)
        {
            random.NextNormal(draw);
        }

        if (correlationFactor is not null)
        {
            Correlate(correlationFactor);
        }

        AdvanceInflationRatesAndBonds();
        AdvanceDividends();
        AdvanceSharePrices();
        AdvanceShareReturns();
    }

    // From the last draw up, so that each reads only draws that are still independent.
    [MethodImpl(Hot)]
    private void Correlate(double[][] factor)
    {
        for (var row = draws.Length - 1; row > 0; row--)
        {
            foreach (ref var z in draws[row].Lanes)
            {
                z *= factor[row][row];
            }

            for (var column = 0; column < row; column++)
            {
                AddScaled(draws[column], factor[row][column], draws[row]);
            }
        }
    }

    [MethodImpl(Hot)]
    private void AdvanceInflationRatesAndBonds()
    {
        Span<Lanes> q = this[Series.PriceInflation].Lanes, w = this[Series.WageInflation].Lanes, l = this[Series.LongRate].Lanes, s = this[Series.ShortRate].Lanes;
        Span<Lanes> c = this[Series.Cash].Lanes, b = this[Series.AustralianBonds].Lanes, o = this[Series.InternationalBonds].Lanes;
        Span<Lanes> zq = draws[0].Lanes, zw = draws[1].Lanes, zl = draws[2].Lanes, zs = draws[3].Lanes, zb = draws[7].Lanes, zo = draws[8].Lanes;
        for (var i = 0; i < q.Length; i++)
        {
            Lanes lastQ = q[i], lastL = l[i], lastS = s[i], realL = lastL - lastQ, realS = lastS - lastQ;
            var inflationShock = zq[i] * p.InflationVolatility;
            var newQ = All(p.InflationMean) + ((lastQ - All(p.InflationMean)) * p.InflationPersistence) + inflationShock;
            var newL = newQ + realL + ((All(p.RealLongRateMean) - realL) * p.LongRateReversion) + (zl[i] * p.LongRateVolatility);
            var newS = newQ + realS + ((realL - realS) * p.ShortRateReversion) + (zs[i] * p.ShortRateVolatility);
            var bonds = (newL * p.BondOnLongRate) + (lastL * p.BondOnLastLongRate) + (newS * p.BondOnShortRate) + (lastS * p.BondOnLastShortRate) + (zb[i] * p.BondVolatility);
            q[i] = newQ;
            l[i] = newL;
            s[i] = newS;
            b[i] = bonds;
            w[i] = All(p.WageIntercept) + (lastQ * p.WageOnInflation) + (zw[i] * p.WageVolatility);
            c[i] = (newS + lastS) * 0.5;
            o[i] = All(p.InternationalBondIntercept) + (bonds * p.InternationalBondBeta) + (inflationShock * p.InternationalBondOnInflationShock) + (zo[i] * p.InternationalBondVolatility);
        }
    }

    [MethodImpl(Hot)]
    private void AdvanceDividends()
    {
        Span<Lanes> q = this[Series.PriceInflation].Lanes, y = this[Series.DividendYield].Lanes, d = this[Series.DividendGrowth].Lanes;
        Span<Lanes> lnY = logYield.Lanes, lastY = yieldShock.Lanes, lastD = dividendShock.Lanes, zy = draws[4].Lanes, zd = draws[5].Lanes;
        for (var i = 0; i < q.Length; i++)
        {
            Lanes shockY = zy[i] * p.DividendYieldVolatility, shockD = zd[i] * p.DividendVolatility;
            lnY[i] = All(p.LogDividendYieldMean) + ((lnY[i] - All(p.LogDividendYieldMean)) * p.DividendYieldPersistence) + shockY;
            y[i] = Exp(lnY[i]);
            d[i] = q[i] + All(p.RealDividendGrowth) + (shockY * p.DividendOnYieldShock) + (lastY[i] * p.DividendOnLastYieldShock) + shockD + (lastD[i] * p.DividendOnLastShock);
            lastY[i] = shockY;
            lastD[i] = shockD;
        }
    }

    // P = D / ln(1 + y), so prices grow as dividends do, less the growth of ln(1 + y).
    [MethodImpl(Hot)]
    private void AdvanceSharePrices()
    {
        Span<Lanes> y = this[Series.DividendYield].Lanes, d = this[Series.DividendGrowth].Lanes, prices = this[Series.SharePrices].Lanes, ratio = dividendsOverPrice.Lanes;
        for (var i = 0; i < y.Length; i++)
        {
            var newRatio = Log(All(1) + y[i]);
            prices[i] = ratio[i] / newRatio;
            ratio[i] = newRatio;
        }

        for (var i = 0; i < y.Length; i++)
        {
            prices[i] = d[i] + Log(prices[i]);
        }
    }

    // Two short loops, not one long one: the processor then overlaps the work on neighbouring paths.
    [MethodImpl(Hot)]
    private void AdvanceShareReturns()
    {
        Span<Lanes> prices = this[Series.SharePrices].Lanes, e = this[Series.AustralianShares].Lanes, n = this[Series.InternationalShares].Lanes;
        Span<Lanes> ratio = dividendsOverPrice.Lanes, zn = draws[6].Lanes;
        for (var i = 0; i < e.Length; i++)
        {
            e[i] = MultiplyAdd(ratio[i], Exp(prices[i] * 0.5), All(1));
        }

        for (var i = 0; i < e.Length; i++)
        {
            e[i] = prices[i] + Log(e[i]);
            n[i] = All(p.InternationalShareIntercept) + (e[i] * p.InternationalShareBeta) + (zn[i] * p.InternationalShareVolatility);
        }
    }
}
