using Supa.Tables;

namespace Supa.Finance;

/// <summary>Portfolios that no other beats on both risk and expected return.</summary>
public sealed class EfficientFrontier : ITabular
{
    internal EfficientFrontier(IReadOnlyList<Investment> assets, IReadOnlyList<Portfolio> portfolios, bool shortSales) =>
        (Assets, Portfolios, Name) = (assets, portfolios, shortSales ? "With short sales" : "Without short sales");

    /// <summary>Whether short sales are allowed, in words.</summary>
    public string Name { get; }

    /// <summary>The assets that the portfolios are made from.</summary>
    public IReadOnlyList<Investment> Assets { get; }

    /// <summary>The portfolios, from the least risky.</summary>
    public IReadOnlyList<Portfolio> Portfolios { get; }

    /// <inheritdoc/>
    public Table ToTable() => Table.Of($"Efficient frontier {Name.ToLowerInvariant()}", Portfolios)
        .Column("Expected return", portfolio => portfolio.ExpectedReturn, Formats.Percent2)
        .Column("Standard deviation", portfolio => portfolio.StandardDeviation, Formats.Percent2)
        .ColumnForEach(Enumerable.Range(0, Assets.Count), i => Assets[i].Name, (portfolio, i) => portfolio.Holdings[i].Weight, Formats.Percent1)
        .Column("Standard risk measure", portfolio => portfolio.RiskMeasure.Label);
}
