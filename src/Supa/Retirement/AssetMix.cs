using Supa.Economy;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>Shares of a portfolio by asset class, rebalanced every year.</summary>
public sealed class AssetMix
{
    /// <summary>The series that can be invested in.</summary>
    internal static readonly Series[] AssetClasses =
        [Series.AustralianShares, Series.InternationalShares, Series.Property, Series.AustralianBonds, Series.InternationalBonds, Series.Cash];

    private AssetMix((Series Asset, double Weight)[] holdings) => Holdings = holdings;

    /// <summary>A fifth in each of Australian and international shares, Australian and international bonds, and cash.</summary>
    public static AssetMix EqualWeights { get; } = Of(australianShares: 0.2, internationalShares: 0.2, australianBonds: 0.2, internationalBonds: 0.2, cash: 0.2);

    internal (Series Asset, double Weight)[] Holdings { get; }

    /// <summary>A mix from weights that sum to 1.</summary>
    public static AssetMix Of(
        double australianShares = 0, double internationalShares = 0, double australianBonds = 0, double internationalBonds = 0, double cash = 0, double property = 0) =>
        Of(AssetClasses.Zip([australianShares, internationalShares, property, australianBonds, internationalBonds, cash]));

    /// <summary>A growth share split evenly between the two share classes, and the rest evenly between the two bond classes and cash.</summary>
    public static AssetMix Growth(double share)
    {
        var defensive = (1 - Guard.Fraction(share, "The growth share")) / 3;
        return Of(share / 2, share / 2, defensive, defensive, defensive);
    }

    /// <summary>The weight of one asset class.</summary>
    public double Weight(Series asset) => Holdings.FirstOrDefault(holding => holding.Asset == asset).Weight;

    /// <summary>The weights in words.</summary>
    public override string ToString() => string.Join(", ", Holdings.Select(holding => $"{holding.Asset.Label()} {Formats.Apply(holding.Weight, "0.#%")}"));

    internal static AssetMix Of(IEnumerable<(Series Asset, double Weight)> weights)
    {
        var holdings = weights.Where(holding => Guard.Fraction(holding.Weight, $"The weight of {holding.Asset.Key()}") > 0).ToArray();
        Guard.SumsToOne(holdings.Select(holding => holding.Weight), "The asset weights");
        return new(holdings);
    }
}
