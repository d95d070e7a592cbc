using Supa.Statistics;

namespace Supa.Economy;

/// <summary>One of the two states of a <see cref="RegimeSwitchingModel"/>.</summary>
public sealed record Regime
{
    internal const int Size = 4;

    /// <summary>The variables' symbols and names, in the order of <see cref="Correlation"/>.</summary>
    internal static readonly (string Symbol, string Name)[] Variables =
        [("g", "GDP growth"), ("q", "Change in inflation"), ("p", "Share price growth"), ("l", "Change in log bond yield")];

    /// <summary>The chance, each quarter, of moving to the other regime.</summary>
    public required double ExitProbability { get; init => field = Guard.Fraction(value, "A regime's transition probability"); }

    /// <summary>The change in the logarithm of real GDP.</summary>
    public required QuarterlyProcess GdpGrowth { get; init => field = Checked(value, "GDP growth"); }

    /// <summary>The change in the quarterly rate of inflation.</summary>
    public required QuarterlyProcess InflationChange { get; init => field = Checked(value, "the change in inflation"); }

    /// <summary>The change in the logarithm of share prices.</summary>
    public required QuarterlyProcess SharePriceGrowth { get; init => field = Checked(value, "share price growth"); }

    /// <summary>The change in the logarithm of the ten-year bond yield.</summary>
    public required QuarterlyProcess BondYieldChange { get; init => field = Checked(value, "the change in the bond yield"); }

    /// <summary>The correlations of the shocks to GDP, inflation, share prices and the bond yield, in that order.</summary>
    public required IReadOnlyList<IReadOnlyList<double>> Correlation
    {
        get;
        init
        {
            Guard.Require(value.Count == Size, $"A regime's correlation matrix has {value.Count} rows. Give one each for GDP, inflation, share prices and the bond yield.");
            Factor = CorrelationMatrix.Factor(value, "A regime's correlation matrix");
            field = [.. value.Select(row => (IReadOnlyList<double>)[.. row])];
        }
    }

    internal double[][] Factor { get; private init; } = [];

    internal QuarterlyProcess[] Processes => [GdpGrowth, InflationChange, SharePriceGrowth, BondYieldChange];

    private static QuarterlyProcess Checked(QuarterlyProcess process, string name)
    {
        Guard.Rate(process.Mean, -1, 1, $"The quarterly mean of {name}");
        Guard.Rate(process.Volatility, 0, 1, $"The quarterly volatility of {name}");
        Guard.InRange(process.Persistence, -1.5, 1.5, $"The persistence of {name}");
        return process;
    }
}
