using Supa.Tables;

namespace Supa.Finance;

/// <summary>Portfolios that no other beats on both risk and expected return.</summary>
public sealed class EfficientFrontier : ITabular
{
    internal EfficientFrontier(IReadOnlyList<Investment> assets, IEnumerable<Portfolio> portfolios, bool shortSales)
    {
        Name = shortSales ? "With short sales" : "Without short sales";
        Assets = assets;
        Portfolios = Frozen.List(portfolios);
    }

    /// <summary>Whether short sales are allowed, in words.</summary>
    public string Name { get; }

    /// <summary>The assets that the portfolios are made from.</summary>
    public IReadOnlyList<Investment> Assets { get; }

    /// <summary>The portfolios, from the least risky.</summary>
    public IReadOnlyList<Portfolio> Portfolios { get; }

    /// <inheritdoc/>
    public Table ToTable() => PortfolioTables.Of(this);
}
