using MathNet.Numerics.LinearAlgebra;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Finance;

/// <summary>The assets on offer and their correlations, from which portfolios are made (Markowitz, 1952).</summary>
/// <remarks>Weights w give an expected return of w′μ and a variance of w′Σw.</remarks>
/// <example><code>
/// InvestmentMenu.Of(new("Bonds", 0.05, 0.04), new("Shares", 0.08, 0.09)).WithCorrelation(0.2).MinimumVariance()
/// </code></example>
public sealed class InvestmentMenu : ITabular
{
    private const int AssetLimit = 500;

    // The shared check wants a positive definite matrix, but assets, unlike shocks, may be perfectly correlated.
    private const double JustInside = 1 - 1e-9;

    // An asset's return this near to a target meets it, and a frontier this short is one portfolio.
    private const double SameReturn = 1e-12;
    private const double ShortestFrontier = 1e-9;

    private readonly Matrix<double> correlation;
    private readonly Matrix<double> covariance;

    private InvestmentMenu(IReadOnlyList<Investment> assets, Matrix<double> correlation)
    {
        Assets = assets;
        this.correlation = correlation;
        covariance = correlation.MapIndexed(
            (i, j, rho) => rho * assets[i].StandardDeviation * assets[j].StandardDeviation
        );
    }

    /// <summary>The assets, in the order that weights are given in.</summary>
    public IReadOnlyList<Investment> Assets { get; }

    private double BestReturn => Assets.Max(asset => asset.ExpectedReturn);

    /// <summary>Assets whose returns are uncorrelated.</summary>
    /// <exception cref="InputException">
    /// There are not 1 to 500 assets, an expected return is not from −99% to 100%, or a standard deviation is not from
    /// 0 to 2.
    /// </exception>
    public static InvestmentMenu Of(params IEnumerable<Investment> assets)
    {
        var all = Frozen.List(assets);
        Guard.InRange(all.Count, 1, AssetLimit, "The number of assets");
        foreach (var asset in all)
        {
            Guard.Rate(asset.ExpectedReturn, -0.99, 1, $"The expected return of {asset.Name}");
            Guard.Rate(asset.StandardDeviation, 0, 2, $"The standard deviation of {asset.Name}");
        }

        return new(all, Matrix<double>.Build.DenseIdentity(all.Count));
    }

    /// <summary>The same assets, with one correlation between every pair.</summary>
    /// <exception cref="InputException">This many assets cannot all have that correlation.</exception>
    public InvestmentMenu WithCorrelation(double common)
    {
        var matrix = Matrix<double>.Build.Dense(Assets.Count, Assets.Count, (i, j) => i == j ? 1 : common);
        return WithCorrelation(matrix.ToRowArrays());
    }

    /// <summary>The same assets, with a full correlation matrix given row by row.</summary>
    /// <exception cref="InputException">It is not a correlation matrix with a row for each asset.</exception>
    public InvestmentMenu WithCorrelation(double[][] rows)
    {
        var given = Frozen.Rows(rows);
        Guard.Require(
            given.Count == Assets.Count,
            $"The correlation matrix has {given.Count} rows for {Assets.Count} assets. Give one row for each asset."
        );

        CorrelationMatrix.Factor([.. given.Select(Weakened)], "The correlation matrix");
        return new(Assets, Matrix<double>.Build.DenseOfRowArrays(rows));

        // An entry that is out of range stays as it is, to be quoted in the error.
        static double[] Weakened(IReadOnlyList<double> row, int i) =>
            [.. row.Select((value, j) => i != j && Math.Abs(value) <= 1 ? value * JustInside : value)];
    }

    /// <summary>The portfolio with these weights. A negative weight is a short sale.</summary>
    /// <exception cref="InputException">There is not one weight for each asset, or they do not sum to 1.</exception>
    public Portfolio Mix(params IEnumerable<double> weights)
    {
        var shares = Vector<double>.Build.DenseOfEnumerable(Guard.NotNull(weights));
        Guard.Require(
            shares.Count == Assets.Count,
            $"There are {shares.Count} weights for {Assets.Count} assets. Give one weight for each asset."
        );
        Guard.SumsToOne(shares, "The portfolio's weights");
        return Holding(shares);
    }

    /// <summary>The portfolio with the least risk.</summary>
    public Portfolio MinimumVariance(bool shortSales = false) =>
        Holding(LeastVariance.Weights(covariance, excess: null, shortSales));

    /// <summary>
    /// The portfolio with the least risk among those with this expected return. It is efficient unless the return is
    /// below that of <see cref="MinimumVariance"/>.
    /// </summary>
    /// <exception cref="InputException">The return is not from −99% to 100%, or no portfolio has it.</exception>
    public Portfolio LeastRiskFor(double expectedReturn, bool shortSales = false)
    {
        Guard.Rate(expectedReturn, -0.99, 1, "The expected return");
        var gaps = Vector<double>.Build.Dense(Assets.Count, i => Assets[i].ExpectedReturn - expectedReturn);
        var excess = gaps.Map(gap => Math.Abs(gap) < SameReturn ? 0 : gap);

        var worstReturn = Assets.Min(asset => asset.ExpectedReturn);
        var returnsDiffer = worstReturn < BestReturn;
        var isAmongAssets = excess.Minimum() <= 0 && excess.Maximum() >= 0;
        var otherRemedy = returnsDiffer ? ", or allow short sales" : "";
        Guard.Require(
            isAmongAssets || (shortSales && returnsDiffer),
            $"No portfolio of these assets expects {expectedReturn:0.##%}. "
                + $"Ask for a return from {worstReturn:0.##%} to {BestReturn:0.##%}{otherRemedy}."
        );
        return Holding(LeastVariance.Weights(covariance, excess, shortSales));
    }

    /// <summary>
    /// Efficient portfolios at even steps of expected return, from the least risky up to
    /// <paramref name="highestReturn"/>, by default the best asset's. If the least risky already expects as much as the
    /// best asset, it is the only one.
    /// </summary>
    /// <exception cref="InputException">
    /// There are not 2 to 1,000 points, or the highest return is out of reach or not above the least risky portfolio's.
    /// </exception>
    public EfficientFrontier Frontier(bool shortSales = false, int points = 21, double? highestReturn = null)
    {
        Guard.InRange(points, 2, 1000, "The number of points");
        var safest = MinimumVariance(shortSales);
        var lowestReturn = safest.ExpectedReturn;
        var span = (highestReturn ?? BestReturn) - lowestReturn;
        Guard.Require(
            highestReturn is null || span > 0,
            $"The least risky portfolio already expects {lowestReturn:0.##%}. Give a highest return above that."
        );

        var steps = span > ShortestFrontier ? points - 1 : 0;
        var targets = Enumerable.Range(1, steps).Select(step => lowestReturn + (span * step / steps));
        var riskier = targets.Select(target => LeastRiskFor(target, shortSales));
        return new(Assets, [safest, .. riskier], shortSales);
    }

    /// <inheritdoc/>
    public Table ToTable() => PortfolioTables.Of(this);

    internal double Correlation(int first, int second) => correlation[first, second];

    private Portfolio Holding(Vector<double> weights)
    {
        var holdings = Assets.Zip(weights, (asset, weight) => (asset.Name, weight));
        var expectedReturn = Assets.Zip(weights, (asset, weight) => weight * asset.ExpectedReturn).Sum();

        // Rounding can take a perfect hedge's variance below 0.
        var variance = Math.Max(0, weights * covariance * weights);
        return new(holdings, expectedReturn, Math.Sqrt(variance));
    }
}
