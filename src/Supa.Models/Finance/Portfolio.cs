using MathNet.Numerics.Distributions;
using Supa.Tables;

namespace Supa.Finance;

/// <summary>
/// A mix of assets, with the mean and standard deviation of its yearly return. An <see cref="InvestmentMenu"/> makes
/// one.
/// </summary>
public sealed class Portfolio : ITabular
{
    internal Portfolio(
        IEnumerable<(string Asset, double Weight)> holdings,
        double expectedReturn,
        double standardDeviation
    )
    {
        Holdings = Frozen.List(holdings);
        ExpectedReturn = expectedReturn;
        StandardDeviation = standardDeviation;
    }

    /// <summary>Each asset's share of the investor's own money.</summary>
    public IReadOnlyList<(string Asset, double Weight)> Holdings { get; }

    /// <summary>The mean of the yearly return.</summary>
    public double ExpectedReturn { get; }

    /// <summary>The standard deviation of the yearly return.</summary>
    public double StandardDeviation { get; }

    /// <summary>The standard risk measure, if the return is normal.</summary>
    public StandardRiskMeasure RiskMeasure => new(ChanceOfReturnBelow(0));

    /// <summary>The chance that a year's return is below a level, if the return is normal.</summary>
    /// <exception cref="InputException">The level is not finite.</exception>
    public double ChanceOfReturnBelow(double level)
    {
        Guard.Finite(level, "The return");
        if (StandardDeviation > 0)
        {
            return Normal.CDF(ExpectedReturn, StandardDeviation, level);
        }

        return ExpectedReturn < level ? 1 : 0;
    }

    /// <summary>The same mix, bought partly with a loan.</summary>
    /// <remarks>
    /// With b borrowed at the effective rate i, the mean is (1 + b)μ − bi and the standard deviation (1 + b)σ.
    /// </remarks>
    /// <param name="borrowed">
    /// Dollars borrowed for each dollar of the investor's own. From -1 to 0 it is the share lent at that rate.
    /// </param>
    /// <param name="rate">The interest on the loan.</param>
    /// <exception cref="InputException">The amount borrowed is not from −1 to 100.</exception>
    public Portfolio Leveraged(double borrowed, InterestRate rate)
    {
        Guard.NotNull(rate);
        Guard.InRange(borrowed, -1, 100, "The amount borrowed for each dollar of one's own");

        var invested = 1 + borrowed;
        var assets = Holdings.Select(holding => (holding.Asset, holding.Weight * invested));
        var expectedReturn = (invested * ExpectedReturn) - (borrowed * rate.AnnualEffective);
        return new([.. assets, ("the loan", -borrowed)], expectedReturn, invested * StandardDeviation);
    }

    /// <inheritdoc/>
    public Table ToTable() => PortfolioTables.Of(this);
}
