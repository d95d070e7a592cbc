using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>One asset model's effective returns over a year, as section 3 of Lang (1998) compares them.</summary>
public sealed class AssetModelReturns
{
    /// <summary>
    /// Simulates a year. Shares are the total return if the economy has one, and otherwise the growth of prices.
    /// </summary>
    /// <exception cref="InputException">
    /// The economy has no shares or no bonds, or the number of paths is out of range.
    /// </exception>
    public AssetModelReturns(string name, IEconomy economy, RunOptions options)
    {
        Guard.NotNull(economy);
        Guard.NotNull(options);
        var shareSeries = ShareSeries(economy);
        economy.Require("The comparison of asset models", shareSeries, Series.AustralianBonds);

        var logShares = options.NewResults();
        var logBonds = options.NewResults();
        void SimulateYear(PathBlock block)
        {
            var paths = economy.Start(block);
            paths.Advance();
            block.Store(paths[shareSeries], logShares);
            block.Store(paths[Series.AustralianBonds], logBonds);
        }

        BlockRunner.Run(options, SimulateYear);

        Name = name;
        Warnings = Frozen.List(economy.Warnings);
        Record = new(options, economy.Settings(), economy.Sources);
        Shares = Effective("Return on shares, a year", logShares);
        Bonds = Effective("Return on fixed interest, a year", logBonds);
        Difference = Shares.Combine(Bonds, "Shares less fixed interest, a year", (share, bond) => share - bond);
    }

    /// <summary>The model's name.</summary>
    public string Name { get; }

    /// <summary>The return on shares.</summary>
    public Distribution Shares { get; }

    /// <summary>The return on fixed interest.</summary>
    public Distribution Bonds { get; }

    /// <summary>The first less the second, path by path.</summary>
    public Distribution Difference { get; }

    /// <summary>The economy's warnings.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What is needed to repeat the simulation.</summary>
    public RunRecord Record { get; }

    private static Series ShareSeries(IEconomy economy)
    {
        var supplies = economy.Supplies;
        var hasOnlyPrices = supplies.Contains(Series.SharePrices) && !supplies.Contains(Series.AustralianShares);
        return hasOnlyPrices ? Series.SharePrices : Series.AustralianShares;
    }

    private Distribution Effective(string name, double[] logs)
    {
        var returns = Array.ConvertAll(logs, log => Math.Exp(log) - 1);
        return new(name, returns, Formats.Percent1) { Origin = new(Record, Warnings) };
    }
}
