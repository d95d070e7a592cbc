using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>One asset model's effective returns over a year, as section 3 of Lang (1998) compares them.</summary>
public sealed class AssetModelReturns
{
    /// <summary>Simulates a year. Shares are the total return if the economy has one, and otherwise the growth of prices.</summary>
    public AssetModelReturns(string name, IEconomy economy, RunOptions options)
    {
        var shareSeries = economy.Supplies.Contains(Series.AustralianShares) || !economy.Supplies.Contains(Series.SharePrices) ? Series.AustralianShares : Series.SharePrices;
        economy.Require("The comparison of asset models", shareSeries, Series.AustralianBonds);
        double[] shares = options.NewResults(), bonds = options.NewResults();
        BlockRunner.Run(options, block =>
        {
            var paths = economy.Start(block);
            paths.Advance();
            block.Store(paths[shareSeries], shares);
            block.Store(paths[Series.AustralianBonds], bonds);
        });
        (Name, Shares, Bonds) = (name, Effective("Return on shares, a year", shares), Effective("Return on fixed interest, a year", bonds));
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

    private static Distribution Effective(string name, double[] logs) => Distribution.Of(name, logs.Select(log => Math.Exp(log) - 1), Formats.Percent1);
}
