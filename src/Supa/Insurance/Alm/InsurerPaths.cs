using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Insurance;

/// <summary>An insurer on one block of paths: the accounting that every kind shares.</summary>
internal abstract class InsurerPaths(PathBlock block, Insurer insurer, Markets markets)
{
    private static readonly ProfitSource[] EverySource = Enum.GetValues<ProfitSource>();

    private readonly PathValues[] profits = Array.ConvertAll(EverySource, _ => block.NewValues());

    // What shareholders' funds have gained since the start, after dividends.
    private readonly PathValues retained = block.NewValues();
    private readonly PathValues taxLosses = block.NewValues();
    private readonly PathValues cashIndex = block.NewValues(1);

    public Markets Markets => markets;

    /// <summary>The year's profit after tax.</summary>
    public PathValues Profit { get; } = block.NewValues();

    /// <summary>The year's return on the assets held at the start, whatever the liabilities did.</summary>
    public PathValues AssetReturn { get; } = block.NewValues();

    /// <summary>Assets less liabilities at the end of the year, before its dividend.</summary>
    public PathValues Surplus { get; } = block.NewValues();

    /// <summary>
    /// The least cash, set aside at the start, that would have kept the surplus up to its minimum at every year end so
    /// far.
    /// </summary>
    public PathValues Shortfall { get; } = block.NewValues(double.NegativeInfinity);

    protected Surprises Surprises { get; } = new(block, insurer.Variation);

    /// <summary>One part's profit for the year, before tax.</summary>
    public PathValues this[ProfitSource source] => profits[(int)source];

    public void Advance()
    {
        markets.Advance();
        Trade();
        EarnOnRetained();
        AddUpProfit();
        PayTaxAndDividend();
        TrackShortfall();
    }

    /// <summary>
    /// Sets the year's asset return and each part's profit, as if shareholders' funds were at their opening level.
    /// </summary>
    protected abstract void Trade();

    [MethodImpl(Hot)]
    private void EarnOnRetained()
    {
        var income = this[ProfitSource.ShareholdersFunds].Lanes;
        var kept = retained.Lanes;
        var cash = markets.Cash.Lanes;
        for (var i = 0; i < income.Length; i++)
        {
            income[i] += kept[i] * cash[i];
        }
    }

    private void AddUpProfit()
    {
        Profit.Fill(0);
        foreach (var part in profits)
        {
            AddScaled(part, 1, Profit);
        }
    }

    [MethodImpl(Hot)]
    private void PayTaxAndDividend()
    {
        var openingFunds = All(insurer.OpeningFunds);
        var profit = Profit.Lanes;
        var carriedLosses = taxLosses.Lanes;
        var kept = retained.Lanes;
        var surplus = Surplus.Lanes;
        for (var i = 0; i < profit.Length; i++)
        {
            var taxable = profit[i] - carriedLosses[i];
            var tax = Max(taxable, Lanes.Zero) * insurer.TaxRate;
            carriedLosses[i] = Max(-taxable, Lanes.Zero);
            profit[i] -= tax;

            var gained = kept[i] + profit[i];
            var dividend = Max(gained, Lanes.Zero) * insurer.PayoutShare;
            surplus[i] = openingFunds + gained;
            kept[i] = gained - dividend;
        }
    }

    [MethodImpl(Hot)]
    private void TrackShortfall()
    {
        var minimum = All(insurer.MinimumSurplus);
        var cash = markets.Cash.Lanes;
        var index = cashIndex.Lanes;
        var surplus = Surplus.Lanes;
        var shortfall = Shortfall.Lanes;
        for (var i = 0; i < shortfall.Length; i++)
        {
            index[i] *= Lanes.One + cash[i];
            var discountedGap = (minimum - surplus[i]) / index[i];
            shortfall[i] = Max(shortfall[i], discountedGap);
        }
    }
}
