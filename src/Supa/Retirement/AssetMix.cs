using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>Shares of a portfolio by asset class, rebalanced every year.</summary>
/// <remarks>A year's return is Σ weight × e^r − 1 − fee, where r is each class's log return.</remarks>
public sealed class AssetMix : IHasSettings
{
    /// <summary>The series that can be invested in.</summary>
    internal static readonly Series[] AssetClasses =
    [
        Series.AustralianShares,
        Series.InternationalShares,
        Series.Property,
        Series.AustralianBonds,
        Series.InternationalBonds,
        Series.Cash,
    ];

    private AssetMix(Allocation[] holdings, double fee)
    {
        Holdings = holdings;
        Fee = fee;
    }

    /// <summary>
    /// A fifth in each of Australian and international shares, Australian and international bonds, and cash.
    /// </summary>
    public static AssetMix EqualWeights { get; } =
        Of(australianShares: 0.2, internationalShares: 0.2, australianBonds: 0.2, internationalBonds: 0.2, cash: 0.2);

    /// <summary>
    /// Treasury's growth portfolio (Price and Suryadi, 2011): seven twelfths Australian shares and the rest
    /// international, with a fee of 3.6%.
    /// </summary>
    public static AssetMix TreasuryGrowth { get; } =
        Of(australianShares: 0.5833, internationalShares: 0.4167).WithFee(0.036);

    /// <summary>
    /// Treasury's defensive portfolio: 30% Australian bonds, 20% international bonds and 50% cash, with a fee of 1.4%.
    /// </summary>
    public static AssetMix TreasuryDefensive { get; } =
        Of(australianBonds: 0.3, internationalBonds: 0.2, cash: 0.5).WithFee(0.014);

    /// <summary>The investment fee, which is subtracted from each year's return before tax.</summary>
    public double Fee { get; }

    /// <summary>The classes that have any weight.</summary>
    internal Allocation[] Holdings { get; }

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            .. Holdings.Select(holding => new Setting(holding.Asset.Label(), Percent.InFull(holding.Weight))),
            new("fee", Fee > 0 ? Percent.InFull(Fee) : null),
        ];

    /// <summary>A mix from weights that sum to 1.</summary>
    /// <exception cref="InputException">A weight is not from 0 to 1, or they do not sum to 1.</exception>
    public static AssetMix Of(
        double australianShares = 0,
        double internationalShares = 0,
        double australianBonds = 0,
        double internationalBonds = 0,
        double cash = 0,
        double property = 0
    ) =>
        Of([
            new(Series.AustralianShares, australianShares),
            new(Series.InternationalShares, internationalShares),
            new(Series.Property, property),
            new(Series.AustralianBonds, australianBonds),
            new(Series.InternationalBonds, internationalBonds),
            new(Series.Cash, cash),
        ]);

    /// <summary>
    /// A growth share split evenly between the two share classes, and the rest evenly between the two bond classes and
    /// cash.
    /// </summary>
    /// <exception cref="InputException">The share is not from 0 to 1.</exception>
    public static AssetMix Growth(double share)
    {
        Guard.Fraction(share, "The growth share");
        var eachGrowth = share / 2;
        var eachDefensive = (1 - share) / 3;
        return Of(eachGrowth, eachGrowth, eachDefensive, eachDefensive, eachDefensive);
    }

    /// <summary>A share in one mix and the rest in another, with their fees in proportion.</summary>
    /// <exception cref="InputException">The share is not from 0 to 1.</exception>
    public static AssetMix Blend(double share, AssetMix mix, AssetMix rest)
    {
        Guard.NotNull(mix);
        Guard.NotNull(rest);
        Guard.Fraction(share, "The share in the first mix");
        return Of(Array.ConvertAll(AssetClasses, BlendOf)).WithFee(Between(mix.Fee, rest.Fee));

        double Between(double inMix, double inRest) => (share * inMix) + ((1 - share) * inRest);

        // Rounding can take two whole weights just past 1.
        Allocation BlendOf(Series asset) => new(asset, Math.Min(1, Between(mix.Weight(asset), rest.Weight(asset))));
    }

    /// <summary>The same weights with an investment fee, as a share of the balance each year.</summary>
    /// <exception cref="InputException">The fee is not from 0 to 0.2.</exception>
    public AssetMix WithFee(double fee) => new(Holdings, Guard.Rate(fee, 0, 0.2, "The investment fee"));

    /// <summary>The weight of one asset class.</summary>
    public double Weight(Series asset) => Holdings.FirstOrDefault(holding => holding.Asset == asset).Weight;

    /// <summary>The weights in words.</summary>
    public override string ToString()
    {
        var weights = Holdings.Select(holding => $"{holding.Asset.Label()} {Formats.Apply(holding.Weight, "0.##%")}");
        var fee = Fee > 0 ? $", fee {Formats.Apply(Fee, "0.###%")}" : "";
        return string.Join(", ", weights) + fee;
    }

    internal static AssetMix Of(Allocation[] weights)
    {
        foreach (var (asset, weight) in weights)
        {
            Guard.Fraction(weight, $"The weight of {asset.Key()}");
        }

        var holdings = Array.FindAll(weights, holding => holding.Weight > 0);
        Guard.SumsToOne(holdings.Select(holding => holding.Weight), "The asset weights");
        return new(holdings, fee: 0);
    }

    internal bool IsSameAs(AssetMix other) => Fee == other.Fee && Holdings.SequenceEqual(other.Holdings);

    /// <summary>The year's return on each path, after the fee.</summary>
    [MethodImpl(Simd.Hot)]
    internal void Returns(EconomyPaths economy, PathValues result)
    {
        result.Fill(-1 - Fee);
        var total = result.Lanes;
        foreach (var (asset, weight) in Holdings)
        {
            if (TapedEconomy.GrowthOf(economy, asset) is { } growth)
            {
                Simd.AddScaled(growth, weight, result);
                continue;
            }

            var logReturn = economy[asset].Lanes;
            for (var i = 0; i < total.Length; i++)
            {
                total[i] = Simd.MultiplyAdd(Simd.Exp(logReturn[i]), Simd.All(weight), total[i]);
            }
        }
    }

    /// <summary>The weighted average of the classes' log returns on each path, before the fee.</summary>
    internal void AverageLogReturn(EconomyPaths economy, PathValues result)
    {
        result.Fill(0);
        foreach (var (asset, weight) in Holdings)
        {
            Simd.AddScaled(economy[asset], weight, result);
        }
    }

    internal readonly record struct Allocation(Series Asset, double Weight);
}
