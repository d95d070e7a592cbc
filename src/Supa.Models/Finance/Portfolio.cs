using MathNet.Numerics.Distributions;
using Supa.Tables;

namespace Supa.Finance;

/// <summary>A mix of assets, with the mean and standard deviation of its yearly return. An <see cref="InvestmentMenu"/> makes one.</summary>
public sealed class Portfolio : ITabular
{
    internal Portfolio(IReadOnlyList<(string Asset, double Weight)> holdings, double expectedReturn, double standardDeviation) =>
        (Holdings, ExpectedReturn, StandardDeviation) = (holdings, expectedReturn, standardDeviation);

    /// <summary>Each asset's share of the investor's own money.</summary>
    public IReadOnlyList<(string Asset, double Weight)> Holdings { get; }

    /// <summary>The mean of the yearly return.</summary>
    public double ExpectedReturn { get; }

    /// <summary>The standard deviation of the yearly return.</summary>
    public double StandardDeviation { get; }

    /// <summary>The standard risk measure, if the return is normal.</summary>
    public StandardRiskMeasure RiskMeasure => new(ChanceOfReturnBelow(0));

    /// <summary>The chance that a year's return is below a level, if the return is normal.</summary>
    public double ChanceOfReturnBelow(double level) => StandardDeviation > 0
        ? Normal.CDF(ExpectedReturn, StandardDeviation, Guard.Finite(level, "The return"))
        : ExpectedReturn < Guard.Finite(level, "The return") ? 1 : 0;

    /// <summary>The same mix, bought partly with a loan.</summary>
    /// <param name="borrowed">Dollars borrowed for each dollar of the investor's own. From -1 to 0 it is the share lent at that rate.</param>
    /// <param name="rate">The interest on the loan.</param>
    public Portfolio Leveraged(double borrowed, InterestRate rate)
    {
        var invested = 1 + Guard.InRange(borrowed, -1, 100, "The amount borrowed for each dollar of one's own");
        return new(
            [.. Holdings.Select(holding => (holding.Asset, holding.Weight * invested)), ("the loan", -borrowed)],
            (invested * ExpectedReturn) - (borrowed * rate.AnnualEffective),
            invested * StandardDeviation);
    }

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues(
        "Portfolio",
        [
            .. Holdings.Select(holding => ($"Weight of {holding.Asset}", (object?)holding.Weight, Formats.Percent1)),
            ("Expected return, a year", ExpectedReturn, Formats.Percent2),
            ("Standard deviation", StandardDeviation, Formats.Percent2),
            ("Negative years in 20, if returns are normal", RiskMeasure.NegativeYearsIn20, "0.0"),
            ("Standard risk measure", RiskMeasure.Label, Formats.General),
        ]);
}
