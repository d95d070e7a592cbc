using MathNet.Numerics.LinearAlgebra;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Finance;

/// <summary>The assets on offer and their correlations, from which portfolios are made (Markowitz, 1952).</summary>
/// <example><code>InvestmentMenu.Of(new("Bonds", 0.05, 0.04), new("Shares", 0.08, 0.09)).WithCorrelation(0.2).MinimumVariance()</code></example>
public sealed class InvestmentMenu : ITabular
{
    private const int AssetLimit = 500;

    // The shared check wants a positive definite matrix, but assets, unlike shocks, may be perfectly correlated.
    private const double JustInside = 1 - 1e-9;

    private readonly Matrix<double> correlation;
    private readonly Matrix<double> covariance;

    private InvestmentMenu(IReadOnlyList<Investment> assets, Matrix<double> correlation) =>
        (Assets, this.correlation, covariance) = (assets, correlation, correlation.MapIndexed((i, j, value) => value * assets[i].StandardDeviation * assets[j].StandardDeviation));

    /// <summary>The assets, in the order that weights are given in.</summary>
    public IReadOnlyList<Investment> Assets { get; }

    /// <summary>Assets whose returns are uncorrelated.</summary>
    public static InvestmentMenu Of(params IEnumerable<Investment> assets)
    {
        Investment[] all = [.. assets];
        Guard.InRange(all.Length, 1, AssetLimit, "The number of assets");
        foreach (var asset in all)
        {
            Guard.Rate(asset.ExpectedReturn, -0.99, 1, $"The expected return of {asset.Name}");
            Guard.Rate(asset.StandardDeviation, 0, 2, $"The standard deviation of {asset.Name}");
        }

        return new(all.AsReadOnly(), Matrix<double>.Build.DenseIdentity(all.Length));
    }

    /// <summary>The same assets, with one correlation between every pair.</summary>
    public InvestmentMenu WithCorrelation(double common) => WithCorrelation([.. Assets.Select((_, i) => Assets.Select((_, j) => i == j ? 1 : common).ToArray())]);

    /// <summary>The same assets, with a full correlation matrix given row by row.</summary>
    public InvestmentMenu WithCorrelation(double[][] rows)
    {
        Guard.Require(rows.Length == Assets.Count, $"The correlation matrix has {rows.Length} rows for {Assets.Count} assets. Give one row for each asset.");
        CorrelationMatrix.Factor([.. rows.Select((row, i) => row.Select((value, j) => i != j && Math.Abs(value) <= 1 ? value * JustInside : value).ToArray())], "The correlation matrix");
        return new(Assets, Matrix<double>.Build.DenseOfRowArrays(rows));
    }

    /// <summary>The portfolio with these weights, which sum to 1. A negative weight is a short sale.</summary>
    public Portfolio Mix(params IEnumerable<double> weights)
    {
        var shares = Vector<double>.Build.DenseOfEnumerable(weights);
        Guard.Require(shares.Count == Assets.Count, $"There are {shares.Count} weights for {Assets.Count} assets. Give one weight for each asset.");
        Guard.SumsToOne(shares, "The portfolio's weights");
        return Holding(shares);
    }

    /// <summary>The portfolio with the least risk.</summary>
    public Portfolio MinimumVariance(bool shortSales = false) => Holding(LeastVariance.Weights(covariance, null, shortSales));

    /// <summary>The portfolio with the least risk among those with this expected return. It is efficient unless the return is below that of <see cref="MinimumVariance"/>.</summary>
    public Portfolio LeastRiskFor(double expectedReturn, bool shortSales = false)
    {
        Guard.Rate(expectedReturn, -0.99, 1, "The expected return");
        var (least, most) = (Assets.Min(asset => asset.ExpectedReturn), Assets.Max(asset => asset.ExpectedReturn));
        var excess = Vector<double>.Build.Dense(Assets.Count, i => Assets[i].ExpectedReturn - expectedReturn).Map(gap => Math.Abs(gap) < 1e-12 ? 0 : gap);
        Guard.Require(
            (shortSales && least < most) || (excess.Minimum() <= 0 && excess.Maximum() >= 0),
            $"No portfolio of these assets expects {expectedReturn:0.##%}. Ask for a return from {least:0.##%} to {most:0.##%}{(least < most ? ", or allow short sales" : "")}.");
        return Holding(LeastVariance.Weights(covariance, excess, shortSales));
    }

    /// <summary>Efficient portfolios at even steps of expected return, from the least risky up to <paramref name="highestReturn"/>, by default the best asset's.</summary>
    public EfficientFrontier Frontier(bool shortSales = false, int points = 21, double? highestReturn = null)
    {
        Guard.InRange(points, 2, 1000, "The number of points");
        var safest = MinimumVariance(shortSales);
        var span = (highestReturn ?? Assets.Max(asset => asset.ExpectedReturn)) - safest.ExpectedReturn;
        Guard.Require(highestReturn is null || span > 0, $"The least risky portfolio already expects {safest.ExpectedReturn:0.##%}. Give a highest return above that.");
        var riskier = Enumerable.Range(1, span > 1e-9 ? points - 1 : 0).Select(step => LeastRiskFor(safest.ExpectedReturn + (span * step / (points - 1)), shortSales));
        return new(Assets, [safest, .. riskier], shortSales);
    }

    /// <inheritdoc/>
    public Table ToTable() => Table.Of("Assets", Enumerable.Range(0, Assets.Count))
        .Column("Asset", i => Assets[i].Name)
        .Column("Expected return", i => Assets[i].ExpectedReturn, Formats.Percent2)
        .Column("Standard deviation", i => Assets[i].StandardDeviation, Formats.Percent2)
        .ColumnForEach(Enumerable.Range(0, Assets.Count), j => $"Correlation with {Assets[j].Name}", (i, j) => correlation[i, j], "0.00");

    private Portfolio Holding(Vector<double> weights) => new(
        [.. Assets.Zip(weights, (asset, weight) => (asset.Name, weight))],
        Assets.Zip(weights, (asset, weight) => weight * asset.ExpectedReturn).Sum(),
        Math.Sqrt(Math.Max(0, weights * covariance * weights)));
}
