using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>Shares of a portfolio by asset class, rebalanced every year.</summary>
public sealed class AssetMix
{
    /// <summary>The series that can be invested in.</summary>
    internal static readonly Series[] AssetClasses =
        [Series.AustralianShares, Series.InternationalShares, Series.Property, Series.AustralianBonds, Series.InternationalBonds, Series.Cash];

    private AssetMix((Series Asset, double Weight)[] holdings, double fee = 0) => (Holdings, Fee) = (holdings, fee);

    /// <summary>A fifth in each of Australian and international shares, Australian and international bonds, and cash.</summary>
    public static AssetMix EqualWeights { get; } = Of(australianShares: 0.2, internationalShares: 0.2, australianBonds: 0.2, internationalBonds: 0.2, cash: 0.2);

    /// <summary>Treasury's growth portfolio (Price and Suryadi, 2011): seven twelfths Australian shares and the rest international, with a fee of 3.6%.</summary>
    public static AssetMix TreasuryGrowth { get; } = Of(australianShares: 0.5833, internationalShares: 0.4167).WithFee(0.036);

    /// <summary>Treasury's defensive portfolio: 30% Australian bonds, 20% international bonds and 50% cash, with a fee of 1.4%.</summary>
    public static AssetMix TreasuryDefensive { get; } = Of(australianBonds: 0.3, internationalBonds: 0.2, cash: 0.5).WithFee(0.014);

    /// <summary>The investment fee, which is subtracted from each year's return before tax.</summary>
    public double Fee { get; }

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

    /// <summary>A share in one mix and the rest in another, with their fees in proportion.</summary>
    public static AssetMix Blend(double share, AssetMix mix, AssetMix rest)
    {
        Guard.Fraction(share, "The share in the first mix");
        return Of(AssetClasses.Select(asset => (asset, Math.Min(1, (share * mix.Weight(asset)) + ((1 - share) * rest.Weight(asset)))))).WithFee((share * mix.Fee) + ((1 - share) * rest.Fee));
    }

    /// <summary>The same weights with an investment fee.</summary>
    public AssetMix WithFee(double fee) => new(Holdings, Guard.Rate(fee, 0, 0.2, "The investment fee"));

    /// <summary>The weight of one asset class.</summary>
    public double Weight(Series asset) => Holdings.FirstOrDefault(holding => holding.Asset == asset).Weight;

    /// <summary>The weights in words.</summary>
    public override string ToString() => string.Join(", ", Holdings.Select(holding => $"{holding.Asset.Label()} {Formats.Apply(holding.Weight, "0.##%")}")) + (Fee > 0 ? $", fee {Formats.Apply(Fee, "0.###%")}" : "");

    /// <summary>The year's return on each path, after the fee.</summary>
    [MethodImpl(Simd.Hot)]
    internal void Returns(EconomyPaths economy, PathValues result)
    {
        result.Fill(-1 - Fee);
        var total = result.Lanes;
        foreach (var (asset, weight) in Holdings)
        {
            var log = economy[asset].Lanes;
            for (var i = 0; i < total.Length; i++)
            {
                total[i] = Simd.MultiplyAdd(Simd.Exp(log[i]), Simd.All(weight), total[i]);
            }
        }
    }

    internal static AssetMix Of(IEnumerable<(Series Asset, double Weight)> weights)
    {
        var holdings = weights.Where(holding => Guard.Fraction(holding.Weight, $"The weight of {holding.Asset.Key()}") > 0).ToArray();
        Guard.SumsToOne(holdings.Select(holding => holding.Weight), "The asset weights");
        return new(holdings);
    }
}
