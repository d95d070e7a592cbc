using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Economy;

internal sealed class RegimeSwitchingPaths : EconomyPaths
{
    private const int Quarters = 4;

    private readonly RegimeSwitchingModel model;
    private readonly QuarterlyProcess[] calm;
    private readonly QuarterlyProcess[] wild;
    private readonly RandomDraws random;
    private readonly PathValues[] draws = new PathValues[Regime.Size];
    private readonly PathValues uniform;
    private readonly PathValues inflation;
    private readonly PathValues logYield;

    // What reversion adds to each level every quarter, which keeps its mean at the start.
    private readonly double inflationPull;
    private readonly double yieldPull;

    // All bits set on the paths whose last quarter was turbulent.
    private readonly PathValues turbulent;

    public RegimeSwitchingPaths(PathBlock block, RegimeSwitchingModel model)
        : base(block, model.Supplies)
    {
        var start = model.StartingState;
        (this.model, calm, wild, random) = (model, model.Calm.Processes, model.Turbulent.Processes, block.Random(Stream));
        (uniform, turbulent, inflation, logYield) = (block.NewValues(), block.NewValues(), block.NewValues(start.Inflation / Quarters), block.NewValues(start.LongRate));
        for (var v = 0; v < Regime.Size; v++)
        {
            (draws[v], Variables[v]) = (block.NewValues(), block.NewValues(start.LastQuarter?[v] ?? model.LongRunMean(v)));
        }

        Log(logYield, logYield);
        if (model.LevelReversion > 0)
        {
            (inflationPull, yieldPull) = ((model.LevelReversion * inflation[0]) - model.LongRunMean(1), (model.LevelReversion * logYield[0]) - model.LongRunMean(3));
        }

        this[Series.LongRate].Fill(start.LongRate);
        if (model.CashMargin is { } margin)
        {
            this[Series.ShortRate].Fill(start.LongRate + margin);
        }

        Switch(start.TurbulentProbability ?? model.TurbulentShare, 0);
    }

    /// <summary>The four variables in the quarter just simulated.</summary>
    public PathValues[] Variables { get; } = new PathValues[Regime.Size];

    public override void Advance()
    {
        PathValues gdp = this[Series.GdpGrowth], prices = this[Series.PriceInflation], shares = this[Series.SharePrices];
        gdp.Fill(0);
        prices.Fill(0);
        shares.Fill(0);
        for (var quarter = 0; quarter < Quarters; quarter++)
        {
            AdvanceQuarter();
            AddScaled(Variables[0], 1, gdp);
            MoveLevel(inflation, Variables[1], inflationPull);
            AddScaled(inflation, 1, prices);
            AddScaled(Variables[2], 1, shares);
            MoveLevel(logYield, Variables[3], yieldPull);
        }

        CloseYear();
    }

    [MethodImpl(Hot)]
    public void AdvanceQuarter()
    {
        Switch(model.Calm.ExitProbability, 1 - model.Turbulent.ExitProbability);
        for (var v = 0; v < Regime.Size; v++)
        {
            random.NextNormal(draws[v]);
            double[] calmRow = model.Calm.Factor[v], wildRow = model.Turbulent.Factor[v];
            Span<Lanes> x = Variables[v].Lanes, mask = turbulent.Lanes;
            for (var i = 0; i < x.Length; i++)
            {
                Lanes calmShock = Lanes.Zero, wildShock = Lanes.Zero;
                for (var column = 0; column <= v; column++)
                {
                    var z = draws[column].Lanes[i];
                    (calmShock, wildShock) = (calmShock + (z * calmRow[column]), wildShock + (z * wildRow[column]));
                }

                x[i] = Vector512.ConditionalSelect(mask[i], Next(wild[v], x[i], wildShock), Next(calm[v], x[i], calmShock));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Next(QuarterlyProcess process, Lanes last, Lanes shock) => All(process.Intercept) + (last * process.Persistence) + (shock * process.Volatility);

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
    private void Switch(double afterCalm, double afterTurbulence)
    {
        random.NextUniform(uniform);
        Span<Lanes> mask = turbulent.Lanes, u = uniform.Lanes;
        for (var i = 0; i < u.Length; i++)
        {
            mask[i] = Vector512.LessThan(u[i], Vector512.ConditionalSelect(mask[i], All(afterTurbulence), All(afterCalm)));
        }
    }

    [MethodImpl(Hot)]
    private void CloseYear()
    {
        Span<Lanes> yield = this[Series.LongRate].Lanes, bonds = this[Series.AustralianBonds].Lanes, log = logYield.Lanes;
        for (var i = 0; i < yield.Length; i++)
        {
            var coupon = yield[i];
            yield[i] = Exp(log[i]);
            bonds[i] = BondPricing.ParReturn(coupon, yield[i], model.BondTerm);
        }

        if (model.CashMargin is { } margin)
        {
            Span<Lanes> shortRate = this[Series.ShortRate].Lanes, cash = this[Series.Cash].Lanes;
            for (var i = 0; i < yield.Length; i++)
            {
                (cash[i], shortRate[i]) = (Log(Lanes.One + shortRate[i]), yield[i] + All(margin));
            }
        }

        if (model.DividendYield is { } dividends)
        {
            this[Series.AustralianShares].Fill(Log(All(1 + dividends))[0]);
            AddScaled(this[Series.SharePrices], 1, this[Series.AustralianShares]);
        }
    }
}
