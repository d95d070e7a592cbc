using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Insurance;

/// <summary>An insurer on one block of paths: the accounting that every kind shares.</summary>
internal abstract class InsurerPaths(PathBlock block, Insurer insurer, Markets markets)
{
    private readonly PathValues[] profits = [.. Enum.GetValues<ProfitSource>().Select(_ => block.NewValues())];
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

    /// <summary>The least cash, set aside at the start, that would have kept the surplus up to its minimum at every year end so far.</summary>
    public PathValues Shortfall { get; } = block.NewValues(double.NegativeInfinity);

    protected Surprises Surprises { get; } = new(block, insurer.Variation);

    /// <summary>One part's profit for the year, before tax.</summary>
    public PathValues this[ProfitSource source] => profits[(int)source];

    public void Advance()
    {
        markets.Advance();
        Trade();
        Close();
    }

    /// <summary>Sets the year's asset return and each part's profit, as if shareholders' funds were at their opening level.</summary>
    protected abstract void Trade();

    [MethodImpl(Hot)]
    private void Close()
    {
        Span<Lanes> profit = Profit.Lanes, kept = retained.Lanes, losses = taxLosses.Lanes, index = cashIndex.Lanes, cash = markets.Cash.Lanes;
        Span<Lanes> funds = this[ProfitSource.ShareholdersFunds].Lanes, surplus = Surplus.Lanes, shortfall = Shortfall.Lanes;
        for (var i = 0; i < profit.Length; i++)
        {
            (funds[i], profit[i]) = (funds[i] + (kept[i] * cash[i]), Lanes.Zero);
        }

        foreach (var part in profits)
        {
            AddScaled(part, 1, Profit);
        }

        var opening = insurer.OpeningFunds;
        for (var i = 0; i < profit.Length; i++)
        {
            var taxable = profit[i] - losses[i];
            losses[i] = Max(-taxable, Lanes.Zero);
            profit[i] -= Max(taxable, Lanes.Zero) * insurer.TaxRate;
            kept[i] += profit[i];
            surplus[i] = All(opening) + kept[i];
            kept[i] -= Max(kept[i], Lanes.Zero) * insurer.PayoutShare;
            index[i] *= Lanes.One + cash[i];
            shortfall[i] = Max(shortfall[i], (All(insurer.MinimumSurplus) - surplus[i]) / index[i]);
        }
    }
}
