using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Economy;

/// <summary>Steps a Wilkie cascade forward, given its interest rates. Local names are the papers' symbols, and z is a standard normal draw.</summary>
internal abstract class CascadePaths : EconomyPaths
{
    public static readonly Series[] Supplies = [.. Enum.GetValues<Series>().Where(series => series <= Series.Cash)];

    private readonly CascadeParameters p;
    private readonly double[][]? correlationFactor;
    private readonly RandomDraws random;
    private readonly PathValues[] draws = new PathValues[SupaModel.ShockSymbols.Length];
    private readonly PathValues logYield;
    private readonly PathValues dividendsOverPrice;
    private readonly PathValues yieldShock;
    private readonly PathValues dividendShock;

    protected CascadePaths(PathBlock block, CascadeParameters parameters, SupaState start, double[][]? correlationFactor)
        : base(block, Supplies)
    {
        (p, this.correlationFactor, random) = (parameters, correlationFactor, block.Random(Stream));
        for (var i = 0; i < draws.Length; i++)
        {
            draws[i] = block.NewValues();
        }

        this[Series.PriceInflation].Fill(start.PriceInflation);
        this[Series.LongRate].Fill(start.LongRate);
        this[Series.ShortRate].Fill(start.ShortRate);
        this[Series.DividendYield].Fill(start.DividendYield);
        (LastInflation, yieldShock, dividendShock) = (block.NewValues(), block.NewValues(start.YieldShock), block.NewValues(start.DividendShock));
        (logYield, dividendsOverPrice) = (block.NewValues(start.DividendYield), block.NewValues(1 + start.DividendYield));
        Log(logYield, logYield);
        Log(dividendsOverPrice, dividendsOverPrice);
    }

    protected PathValues LastInflation { get; }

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

        AdvanceInflation();
        NextRates(draws[2], draws[3]);
        AdvanceBonds(draws[2], draws[3]);
        AdvanceDividends();
        AdvanceSharePrices();
        AdvanceShareReturns();
    }

    /// <summary>Replaces each draw with the new rate. Inflation is already this year's, and the two rate series are still last year's.</summary>
    protected abstract void NextRates(PathValues longRate, PathValues shortRate);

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
    private void AdvanceInflation()
    {
        Span<Lanes> q = this[Series.PriceInflation].Lanes, w = this[Series.WageInflation].Lanes, lastQ = LastInflation.Lanes, zq = draws[0].Lanes, zw = draws[1].Lanes;
        for (var i = 0; i < q.Length; i++)
        {
            lastQ[i] = q[i];
            w[i] = All(p.WageIntercept) + (q[i] * p.WageOnInflation) + (zw[i] * p.WageVolatility);
            q[i] = All(p.InflationMean) + ((q[i] - All(p.InflationMean)) * p.InflationPersistence) + (zq[i] * p.InflationVolatility);
        }
    }

    [MethodImpl(Hot)]
    private void AdvanceBonds(PathValues longRate, PathValues shortRate)
    {
        Span<Lanes> l = this[Series.LongRate].Lanes, s = this[Series.ShortRate].Lanes, newL = longRate.Lanes, newS = shortRate.Lanes;
        Span<Lanes> c = this[Series.Cash].Lanes, b = this[Series.AustralianBonds].Lanes, o = this[Series.InternationalBonds].Lanes, zq = draws[0].Lanes, zb = draws[7].Lanes, zo = draws[8].Lanes;
        var onInflation = p.InflationVolatility * p.InternationalBondOnInflationShock;
        for (var i = 0; i < l.Length; i++)
        {
            Lanes nextL = newL[i], nextS = newS[i], lastS = s[i];
            var home = (nextL * p.BondOnLongRate) + (l[i] * p.BondOnLastLongRate) + (nextS * p.BondOnShortRate) + (lastS * p.BondOnLastShortRate) + (zb[i] * p.BondVolatility);
            o[i] = All(p.InternationalBondIntercept) + (home * p.InternationalBondBeta) + (zq[i] * onInflation) + (zo[i] * p.InternationalBondVolatility);
            b[i] = home;
            c[i] = (nextS + lastS) * 0.5;
            l[i] = nextL;
            s[i] = nextS;
        }
    }

    [MethodImpl(Hot)]
    private void AdvanceDividends()
    {
        Span<Lanes> q = this[Series.PriceInflation].Lanes, d = this[Series.DividendGrowth].Lanes;
        Span<Lanes> lnY = logYield.Lanes, lastY = yieldShock.Lanes, lastD = dividendShock.Lanes, zy = draws[4].Lanes, zd = draws[5].Lanes;
        for (var i = 0; i < q.Length; i++)
        {
            Lanes shockY = zy[i] * p.DividendYieldVolatility, shockD = zd[i] * p.DividendVolatility;
            lnY[i] = All(p.LogDividendYieldMean) + ((lnY[i] - All(p.LogDividendYieldMean)) * p.DividendYieldPersistence) + shockY;
            d[i] = q[i] + All(p.RealDividendGrowth) + (shockY * p.DividendOnYieldShock) + (lastY[i] * p.DividendOnLastYieldShock) + shockD + (lastD[i] * p.DividendOnLastShock);
            lastY[i] = shockY;
            lastD[i] = shockD;
        }

        Exp(logYield, this[Series.DividendYield]);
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
