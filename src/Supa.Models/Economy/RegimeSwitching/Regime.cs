using Supa.Statistics;

namespace Supa.Economy;

/// <summary>One of the two states of a <see cref="RegimeSwitchingModel"/>.</summary>
public sealed record Regime
{
    /// <summary>The chance, each quarter, of moving to the other regime.</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public required double ExitProbability
    {
        get;
        init => field = Guard.Fraction(value, "A regime's transition probability");
    }

    /// <summary>The quarterly change in the logarithm of real GDP.</summary>
    /// <exception cref="InputException">
    /// The mean is beyond ±1, the persistence beyond ±1.5, or the volatility not from 0 to 1.
    /// </exception>
    public required QuarterlyProcess GdpGrowth
    {
        get;
        init => field = Guard.NotNull(value).Checked("GDP growth");
    }

    /// <summary>The change in the quarterly rate of inflation.</summary>
    /// <inheritdoc cref="GdpGrowth" path="/exception"/>
    public required QuarterlyProcess InflationChange
    {
        get;
        init => field = Guard.NotNull(value).Checked("the change in inflation");
    }

    /// <summary>The quarterly change in the logarithm of share prices.</summary>
    /// <inheritdoc cref="GdpGrowth" path="/exception"/>
    public required QuarterlyProcess SharePriceGrowth
    {
        get;
        init => field = Guard.NotNull(value).Checked("share price growth");
    }

    /// <summary>The quarterly change in the logarithm of the ten-year bond yield.</summary>
    /// <inheritdoc cref="GdpGrowth" path="/exception"/>
    public required QuarterlyProcess BondYieldChange
    {
        get;
        init => field = Guard.NotNull(value).Checked("the change in the bond yield");
    }

    /// <summary>
    /// The correlations of the shocks to GDP, inflation, share prices and the bond yield, in that order.
    /// </summary>
    /// <exception cref="InputException">It is not a positive definite correlation matrix of four rows.</exception>
    public required IReadOnlyList<IReadOnlyList<double>> Correlation
    {
        get;
        init
        {
            field = Frozen.Rows(value);
            Guard.Require(
                field.Count == RegimeVariable.Count,
                $"A regime's correlation matrix has {field.Count} rows. "
                    + $"Give one each for GDP, inflation, share prices and the bond yield."
            );
            Factor = CorrelationMatrix.Factor(field, "A regime's correlation matrix");
        }
    }

    /// <summary>The lower Cholesky factor of the correlations.</summary>
    internal double[][] Factor { get; private init; } = [];

    /// <summary>In the order of <see cref="RegimeVariable.All"/>.</summary>
    internal QuarterlyProcess[] Processes => [GdpGrowth, InflationChange, SharePriceGrowth, BondYieldChange];
}
