using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Economy;

internal sealed class RegimeSwitchingPaths : EconomyPaths
{
    private const int Quarters = QuarterlyHistory.QuartersInYear;

    private readonly RegimeSwitchingModel model;
    private readonly QuarterlyProcess[] calmProcesses;
    private readonly QuarterlyProcess[] turbulentProcesses;
    private readonly RandomDraws random;
    private readonly PathValues[] draws = new PathValues[RegimeVariable.Count];
    private readonly PathValues uniform;
    private readonly PathValues gdp;
    private readonly PathValues quarterlyInflation;
    private readonly PathValues logYield;

    // What reversion adds to each level every quarter, which keeps its mean at the start.
    private readonly double inflationPull;
    private readonly double yieldPull;

    // All bits set on the paths whose last quarter was turbulent.
    private readonly PathValues isTurbulent;

    public RegimeSwitchingPaths(PathBlock block, RegimeSwitchingModel model)
        : base(block, model.Supplies)
    {
        this.model = model;
        calmProcesses = model.Calm.Processes;
        turbulentProcesses = model.Turbulent.Processes;
        random = block.Random(Stream);
        uniform = block.NewValues();
        gdp = model.HasGdp ? this[Series.GdpGrowth] : block.NewValues();
        isTurbulent = block.NewValues();

        var start = model.StartingState;
        quarterlyInflation = block.NewValues(start.Inflation / Quarters);
        logYield = block.NewValues(start.LongRate);
        Log(logYield, logYield);
        for (var v = 0; v < RegimeVariable.Count; v++)
        {
            draws[v] = block.NewValues();
            Variables[v] = block.NewValues(start.LastQuarter?[v] ?? model.LongRunMean(v));
        }

        if (model.LevelReversion > 0)
        {
            inflationPull =
                (model.LevelReversion * quarterlyInflation[0]) - model.LongRunMean(RegimeVariable.Inflation);
            yieldPull = (model.LevelReversion * logYield[0]) - model.LongRunMean(RegimeVariable.BondYield);
        }

        this[Series.LongRate].Fill(start.LongRate);
        if (model.CashMargin is { } margin)
        {
            this[Series.ShortRate].Fill(start.LongRate + margin);
        }

        // Every path is calm so far.
        DrawRegime(afterCalm: start.TurbulentProbability ?? model.TurbulentShare, afterTurbulence: 0);
    }

    /// <summary>The four variables in the quarter just simulated.</summary>
    public PathValues[] Variables { get; } = new PathValues[RegimeVariable.Count];

    public override void Advance()
    {
        var prices = this[Series.PriceInflation];
        var shares = this[Series.SharePrices];
        gdp.Fill(0);
        prices.Fill(0);
        shares.Fill(0);
        for (var quarter = 0; quarter < Quarters; quarter++)
        {
            AdvanceQuarter();
            MoveLevel(quarterlyInflation, Variables[RegimeVariable.Inflation], inflationPull);
            MoveLevel(logYield, Variables[RegimeVariable.BondYield], yieldPull);
            AddScaled(Variables[RegimeVariable.Gdp], 1, gdp);
            AddScaled(quarterlyInflation, 1, prices);
            AddScaled(Variables[RegimeVariable.SharePrices], 1, shares);
        }

        CloseBonds();
        if (model.CashMargin is { } margin)
        {
            CloseCash(margin);
        }

        if (model.DividendYield is { } dividendYield)
        {
            CloseShares(dividendYield);
        }
    }

    // Both regimes' values are computed on every path, and the path's own regime picks one.
    [MethodImpl(Hot)]
    public void AdvanceQuarter()
    {
        DrawRegime(afterCalm: model.Calm.ExitProbability, afterTurbulence: 1 - model.Turbulent.ExitProbability);
        for (var v = 0; v < RegimeVariable.Count; v++)
        {
            random.NextNormal(draws[v]);
            var calmWeights = model.Calm.Factor[v];
            var turbulentWeights = model.Turbulent.Factor[v];
            var x = Variables[v].Lanes;
            var mask = isTurbulent.Lanes;
            for (var i = 0; i < x.Length; i++)
            {
                var calmDraw = Lanes.Zero;
                var turbulentDraw = Lanes.Zero;
                for (var column = 0; column <= v; column++)
                {
                    var z = draws[column].Lanes[i];
                    calmDraw += z * calmWeights[column];
                    turbulentDraw += z * turbulentWeights[column];
                }

                var ifCalm = Next(calmProcesses[v], x[i], calmDraw);
                var ifTurbulent = Next(turbulentProcesses[v], x[i], turbulentDraw);
                x[i] = Vector512.ConditionalSelect(mask[i], ifTurbulent, ifCalm);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Next(QuarterlyProcess process, Lanes last, Lanes draw) =>
        All(process.Intercept) + (last * process.Persistence) + (draw * process.Volatility);

    [MethodImpl(Hot)]
    private void MoveLevel(PathValues level, PathValues change, double pull)
    {
        foreach (ref var value in level.Lanes)
        {
            value = (value * (1 - model.LevelReversion)) + All(pull);
        }

        AddScaled(change, 1, level);
    }

    /// <summary>Draws the next regime, given the chance of turbulence after each kind of quarter.</summary>
    [MethodImpl(Hot)]
    private void DrawRegime(double afterCalm, double afterTurbulence)
    {
        random.NextUniform(uniform);
        var mask = isTurbulent.Lanes;
        var u = uniform.Lanes;
        for (var i = 0; i < u.Length; i++)
        {
            var chance = Vector512.ConditionalSelect(mask[i], All(afterTurbulence), All(afterCalm));
            mask[i] = Vector512.LessThan(u[i], chance);
        }
    }

    // The bond was bought at last year's yield, and is sold at this year's.
    [MethodImpl(Hot)]
    private void CloseBonds()
    {
        var yield = this[Series.LongRate].Lanes;
        var bonds = this[Series.AustralianBonds].Lanes;
        var log = logYield.Lanes;
        for (var i = 0; i < yield.Length; i++)
        {
            var coupon = yield[i];
            yield[i] = Exp(log[i]);
            bonds[i] = BondPricing.ParReturn(coupon, yield[i], model.BondTerm);
        }
    }

    // Cash earns last year's short rate.
    [MethodImpl(Hot)]
    private void CloseCash(double margin)
    {
        var yield = this[Series.LongRate].Lanes;
        var shortRate = this[Series.ShortRate].Lanes;
        var cash = this[Series.Cash].Lanes;
        for (var i = 0; i < yield.Length; i++)
        {
            cash[i] = Log(Lanes.One + shortRate[i]);
            shortRate[i] = yield[i] + All(margin);
        }
    }

    // The total return is the growth of prices plus ln(1 + y).
    [MethodImpl(Hot)]
    private void CloseShares(double dividendYield)
    {
        var totalReturn = this[Series.AustralianShares];
        totalReturn.Fill(Log(All(1 + dividendYield))[0]);
        AddScaled(this[Series.SharePrices], 1, totalReturn);
    }
}
