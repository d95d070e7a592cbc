using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>
/// Harris's (1997) regime-switching vector autoregression, RSVAR, as Lang (1998), Attachment A, gives it. Each quarter a Markov chain picks
/// a calm or a turbulent regime, which sets the means, persistence and shocks of four variables. Four quarters make each simulated year.
/// </summary>
public sealed record RegimeSwitchingModel : IEconomy, ITabular
{
    /// <summary>The published parameters. The paper gives no starting point: ours is inflation of 2.5% and its random walk's bond return, 6.5%, as the yield.</summary>
    public static RegimeSwitchingModel Published { get; } = new()
    {
        Calm = new()
        {
            ExitProbability = 0.151,
            GdpGrowth = new(0.0114, 0.0117, -0.178),
            InflationChange = new(0, 0.0055, -0.332),
            SharePriceGrowth = new(0.0328, 0.0706),
            BondYieldChange = new(0.0022, 0.0453, 0.222),
            Correlation = [[1, 0.148, 0, 0], [0.148, 1, 0, 0], [0, 0, 1, -0.195], [0, 0, -0.195, 1]],
        },
        Turbulent = new()
        {
            ExitProbability = 0.509,
            GdpGrowth = new(0.0013, 0.015),
            InflationChange = new(0.0011, 0.016, -0.449),
            SharePriceGrowth = new(-0.0463, 0.171),
            BondYieldChange = new(0.0267, 0.10),
            Correlation = [[1, 0, -0.337, 0], [0, 1, 0, 0], [-0.337, 0, 1, 0], [0, 0, 0, 1]],
        },
        StartingState = new(0.025, 0.065),
    };

    /// <summary>The usual regime: the paper's first.</summary>
    public required Regime Calm { get; init; }

    /// <summary>The volatile regime: the paper's second.</summary>
    public required Regime Turbulent { get; init; }

    /// <summary>Where every path starts. A calibration starts from its last observation.</summary>
    public required RegimeState StartingState { get; init => field = value.Checked(); }

    /// <summary>A constant dividend yield, paid at the end of each year. The model has none; with one it also supplies the total return on shares.</summary>
    public double? DividendYield { get; init => field = value is { } rate ? Guard.Rate(rate, 0, 0.5, "The dividend yield") : null; }

    /// <summary>A constant for the cash yield less the ten-year yield. The model has none; with one it also supplies the short rate and the return on cash.</summary>
    public double? CashMargin { get; init => field = value is { } rate ? Guard.Rate(rate, -0.1, 0.1, "The cash margin") : null; }

    /// <summary>
    /// For long horizons: the share of their gap to the starting state that inflation and the log yield close each quarter. Above 0 their
    /// long-run drift is removed too. The model has no such pull, and calibration does not estimate one.
    /// </summary>
    public double LevelReversion { get; init => field = Guard.Fraction(value, "The reversion of inflation and the yield"); }

    /// <summary>The term of the par bond, bought each year and sold the next at the ten-year yield, whose return is <see cref="Series.AustralianBonds"/>.</summary>
    public int BondTerm { get; init => field = BondPricing.CheckedTerm(value); } = BondPricing.LongTerm;

    /// <summary>The estimates, standard errors and sources, if the model was calibrated.</summary>
    public EconomyFit? Fit { get; init; }

    /// <summary>The long-run share of quarters that are turbulent.</summary>
    [JsonIgnore]
    public double TurbulentShare => Calm.ExitProbability + Turbulent.ExitProbability is > 0 and var total
        ? Calm.ExitProbability / total
        : throw Guard.Error($"Both transition probabilities are 0, so the regimes have no long-run shares. Raise one, or give the starting state a turbulent probability and a last quarter.");

    /// <inheritdoc/>
    [JsonIgnore]
    public string Name => "RSVAR";

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<Series> Supplies =>
    [
        Series.GdpGrowth, Series.PriceInflation, Series.SharePrices, Series.LongRate, Series.AustralianBonds,
        .. DividendYield is null ? [] : new[] { Series.AustralianShares },
        .. CashMargin is null ? [] : new[] { Series.ShortRate, Series.Cash },
    ];

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<string> Warnings =>
    [
        .. Fit?.Warnings ?? [],
        .. Rows.Where(row => Math.Abs(row.Process.Persistence) >= 1).Select(row => $"{row.Variable} is not stationary in the {row.Regime.ToLowerInvariant()} regime."),
        .. LevelReversion > 0 ? [] : new[] { "RSVAR's inflation and bond yield have no level to return to. Results beyond a few years mean little unless LevelReversion is set." },
    ];

    private IEnumerable<(string Regime, string Variable, QuarterlyProcess Process)> Rows =>
        new[] { ("Calm", Calm), ("Turbulent", Turbulent) }.SelectMany(pair => pair.Item2.Processes.Select((process, i) => (pair.Item1, Regime.Variables[i].Name, process)));

    /// <summary>Maximum likelihood by the Hamilton filter and the EM algorithm, from several starts. A search that does not converge gives a warning.</summary>
    /// <param name="history">At least 60 quarters.</param>
    /// <param name="iterationLimit">The most EM steps from each start.</param>
    public static RegimeSwitchingModel Calibrate(QuarterlyHistory history, int iterationLimit = 2000) => new RegimeCalibrator(history, iterationLimit).Calibrate();

    /// <summary>The chance that each quarter of a history was turbulent, and the history's likelihood under this model.</summary>
    public RegimeProbabilities Filter(QuarterlyHistory history)
    {
        Guard.Require(Rows.All(row => row.Process.Volatility > 0), $"A model with a volatility of 0 gives a history no likelihood. Make every volatility positive.");
        return new(history, new(history.Changes, RegimeDensity.Of(Calm), RegimeDensity.Of(Turbulent)));
    }

    /// <summary>One path as a quarterly history from the year 1, marked synthetic: for seeing how well the calibrator does when the truth is known.</summary>
    public QuarterlyHistory SimulateHistory(int quarters, int seed = 1)
    {
        var changes = new double[Guard.InRange(quarters, QuarterlyHistory.FewestQuarters, QuarterlyHistory.MostQuarters, "The number of quarters")][];
        BlockRunner.Run(new(1, seed), block =>
        {
            var paths = new RegimeSwitchingPaths(block, this);
            for (var t = 0; t < quarters; t++)
            {
                paths.AdvanceQuarter();
                changes[t] = Array.ConvertAll(paths.Variables, values => values[0]);
            }
        });
        return new(changes, StartingState, new DataSource("A path of the RSVAR economy", "none", IsSynthetic: true));
    }

    IReadOnlyList<DataSource> IEconomy.Sources => Fit?.Sources ?? [];

    /// <inheritdoc/>
    public EconomyPaths Start(PathBlock block) => new RegimeSwitchingPaths(block, this);

    /// <summary>The parameters simulated. A calibration's standard errors are in <see cref="Fit"/>.</summary>
    public Table ToTable() => Table.Of("RSVAR parameters, a quarter", Rows)
        .Column("Regime", row => row.Regime)
        .Column("Variable", row => row.Variable)
        .Column("Mean", row => row.Process.Mean, Formats.Percent2)
        .Column("Standard deviation of shocks", row => row.Process.Volatility, Formats.Percent2)
        .Column("Persistence", row => row.Process.Persistence, "0.000")
        .WithNotes($"Each quarter, calm ends with chance {Formats.Apply(Calm.ExitProbability, Formats.Percent1)} and turbulence with chance {Formats.Apply(Turbulent.ExitProbability, Formats.Percent1)}.")
        .WithWarnings(Warnings);

    /// <summary>A variable's long-run quarterly mean. With m(j) = E[x; regime j], m(j) = share(j) c(j) + A(j) Σ p(i, j) m(i).</summary>
    internal double LongRunMean(int variable)
    {
        var (calm, wild) = (Calm.Processes[variable], Turbulent.Processes[variable]);
        Guard.Require(Math.Abs(calm.Persistence) < 1 && Math.Abs(wild.Persistence) < 1, $"{Regime.Variables[variable].Name} is not stationary, so it has no long-run mean to start from. Give the starting state a last quarter.");
        var (a, b) = (1 - (calm.Persistence * (1 - Calm.ExitProbability)), calm.Persistence * Turbulent.ExitProbability);
        var (c, d) = (wild.Persistence * Calm.ExitProbability, 1 - (wild.Persistence * (1 - Turbulent.ExitProbability)));
        return (((d + c) * (1 - TurbulentShare) * calm.Intercept) + ((a + b) * TurbulentShare * wild.Intercept)) / ((a * d) - (b * c));
    }
}
