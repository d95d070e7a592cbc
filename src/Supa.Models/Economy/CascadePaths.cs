using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Economy;

/// <summary>
/// Steps a Wilkie cascade forward, given its interest rates. Local names are the papers' symbols, and z is a standard
/// normal draw.
/// </summary>
internal abstract class CascadePaths : EconomyPaths
{
    public static readonly IReadOnlyList<Series> Supplies = Frozen.List(
        Enum.GetValues<Series>().Where(series => series <= Series.Cash)
    );

    private readonly CascadeParameters p;
    private readonly double[][]? correlationFactor;
    private readonly RandomDraws random;
    private readonly PathValues[] draws = new PathValues[SupaModel.ShockSymbols.Length];
    private readonly PathValues logYield;
    private readonly PathValues yieldShock;
    private readonly PathValues dividendShock;

    // D / P = ln(1 + y).
    private readonly PathValues dividendsOverPrice;

    protected CascadePaths(
        PathBlock block,
        CascadeParameters parameters,
        SupaState start,
        double[][]? correlationFactor
    )
        : base(block, Supplies)
    {
        p = parameters;
        this.correlationFactor = correlationFactor;
        random = block.Random(Stream);
        for (var i = 0; i < draws.Length; i++)
        {
            draws[i] = block.NewValues();
        }

        this[Series.PriceInflation].Fill(start.PriceInflation);
        this[Series.LongRate].Fill(start.LongRate);
        this[Series.ShortRate].Fill(start.ShortRate);
        this[Series.DividendYield].Fill(start.DividendYield);
        LastInflation = block.NewValues();
        yieldShock = block.NewValues(start.YieldShock);
        dividendShock = block.NewValues(start.DividendShock);

        logYield = block.NewValues(start.DividendYield);
        Log(logYield, logYield);
        dividendsOverPrice = block.NewValues(1 + start.DividendYield);
        Log(dividendsOverPrice, dividendsOverPrice);
    }

    /// <summary>In the order of <see cref="SupaModel.ShockSymbols"/>.</summary>
    private enum Shock
    {
        Prices,
        Wages,
        LongRate,
        ShortRate,
        DividendYield,
        Dividends,
        InternationalShares,
        Bonds,
        InternationalBonds,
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

        var longRate = Draw(Shock.LongRate);
        var shortRate = Draw(Shock.ShortRate);
        AdvanceInflation();
        NextRates(longRate, shortRate);
        AdvanceBonds(longRate, shortRate);
        AdvanceDividends();
        AdvanceSharePrices();
        AdvanceShareReturns();
    }

    /// <summary>
    /// Replaces each draw with the new rate. Inflation is already this year's, and the two rate series are still last
    /// year's.
    /// </summary>
    protected abstract void NextRates(PathValues longRate, PathValues shortRate);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PathValues Draw(Shock shock) => draws[(int)shock];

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

    // w = μw + ψw2 q′ + εw
    // q = μq + φq (q′ − μq) + εq
    [MethodImpl(Hot)]
    private void AdvanceInflation()
    {
        var q = this[Series.PriceInflation].Lanes;
        var w = this[Series.WageInflation].Lanes;
        var lastQ = LastInflation.Lanes;
        var zq = Draw(Shock.Prices).Lanes;
        var zw = Draw(Shock.Wages).Lanes;
        for (var i = 0; i < q.Length; i++)
        {
            var last = q[i];
            lastQ[i] = last;
            w[i] = All(p.WageIntercept) + (last * p.WageOnInflation) + (zw[i] * p.WageVolatility);

            var expectedQ = Autoregression.Expected(last, p.InflationMean, p.InflationPersistence);
            q[i] = expectedQ + (zq[i] * p.InflationVolatility);
        }
    }

    // b = ψb1 l + ψb2 l′ + ψb3 s + ψb4 s′ + εb
    // o = μo + ψo b + τo εq + εo
    // c = (s + s′) / 2
    [MethodImpl(Hot)]
    private void AdvanceBonds(PathValues newLongRate, PathValues newShortRate)
    {
        var longRate = this[Series.LongRate].Lanes;
        var shortRate = this[Series.ShortRate].Lanes;
        var newL = newLongRate.Lanes;
        var newS = newShortRate.Lanes;
        var c = this[Series.Cash].Lanes;
        var b = this[Series.AustralianBonds].Lanes;
        var o = this[Series.InternationalBonds].Lanes;
        var zq = Draw(Shock.Prices).Lanes;
        var zb = Draw(Shock.Bonds).Lanes;
        var zo = Draw(Shock.InternationalBonds).Lanes;
        var onInflationDraw = p.InflationVolatility * p.InternationalBondOnInflationShock;
        for (var i = 0; i < longRate.Length; i++)
        {
            var l = newL[i];
            var s = newS[i];
            var lastS = shortRate[i];

            var fromLongRates = (l * p.BondOnLongRate) + (longRate[i] * p.BondOnLastLongRate);
            var expectedB = fromLongRates + (s * p.BondOnShortRate) + (lastS * p.BondOnLastShortRate);
            var bonds = expectedB + (zb[i] * p.BondVolatility);
            var expectedO = All(p.InternationalBondIntercept) + (bonds * p.InternationalBondBeta);

            o[i] = expectedO + (zq[i] * onInflationDraw) + (zo[i] * p.InternationalBondVolatility);
            b[i] = bonds;
            c[i] = (s + lastS) * 0.5;
            longRate[i] = l;
            shortRate[i] = s;
        }
    }

    // ln y = ln μy + φy (ln y′ − ln μy) + εy
    // d = q + μd + τd1 εy + τd2 εy′ + εd + θd εd′
    [MethodImpl(Hot)]
    private void AdvanceDividends()
    {
        var q = this[Series.PriceInflation].Lanes;
        var d = this[Series.DividendGrowth].Lanes;
        var lnY = logYield.Lanes;
        var lastShockY = yieldShock.Lanes;
        var lastShockD = dividendShock.Lanes;
        var zy = Draw(Shock.DividendYield).Lanes;
        var zd = Draw(Shock.Dividends).Lanes;
        for (var i = 0; i < q.Length; i++)
        {
            var shockY = zy[i] * p.DividendYieldVolatility;
            var shockD = zd[i] * p.DividendVolatility;
            lnY[i] = Autoregression.Expected(lnY[i], p.LogDividendYieldMean, p.DividendYieldPersistence) + shockY;

            var trend = q[i] + All(p.RealDividendGrowth);
            var givenYield = trend + (shockY * p.DividendOnYieldShock) + (lastShockY[i] * p.DividendOnLastYieldShock);
            d[i] = givenYield + shockD + (lastShockD[i] * p.DividendOnLastShock);

            lastShockY[i] = shockY;
            lastShockD[i] = shockD;
        }

        Exp(logYield, this[Series.DividendYield]);
    }

    // P = D / ln(1 + y), so p = d + ln[ln(1 + y′) / ln(1 + y)].
    // Two short loops, not one long one: the processor then overlaps the work on neighbouring paths.
    [MethodImpl(Hot)]
    private void AdvanceSharePrices()
    {
        var y = this[Series.DividendYield].Lanes;
        var d = this[Series.DividendGrowth].Lanes;
        var prices = this[Series.SharePrices].Lanes;
        var ratio = dividendsOverPrice.Lanes;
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

    // e = p + ln[1 + ln(1 + y) exp(p / 2)]
    // n = μn + ψn e + εn
    [MethodImpl(Hot)]
    private void AdvanceShareReturns()
    {
        var prices = this[Series.SharePrices].Lanes;
        var e = this[Series.AustralianShares].Lanes;
        var n = this[Series.InternationalShares].Lanes;
        var ratio = dividendsOverPrice.Lanes;
        var zn = Draw(Shock.InternationalShares).Lanes;
        for (var i = 0; i < e.Length; i++)
        {
            e[i] = MultiplyAdd(ratio[i], Exp(prices[i] * 0.5), All(1));
        }

        for (var i = 0; i < e.Length; i++)
        {
            e[i] = prices[i] + Log(e[i]);
            var expectedN = All(p.InternationalShareIntercept) + (e[i] * p.InternationalShareBeta);
            n[i] = expectedN + (zn[i] * p.InternationalShareVolatility);
        }
    }
}
