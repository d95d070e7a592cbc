using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>
/// Harris's (1997) regime-switching vector autoregression, RSVAR, as Lang (1998), Attachment A, gives it. Each quarter
/// a Markov chain picks a calm or a turbulent regime, which sets the means, persistence and shocks of four variables.
/// Four quarters make each simulated year.
/// </summary>
/// <remarks>
/// In regime s, x(t) = μs + As (x(t−1) − μs) + ε(t), where A is diagonal and ε has that regime's covariance.
/// </remarks>
public sealed record RegimeSwitchingModel : IEconomy, ITabular, IJsonOnDeserialized
{
    private const string WanderingWarning =
        "RSVAR's inflation and bond yield have no level to return to. "
        + "Results beyond a few years mean little unless LevelReversion is set.";

    private EconomyFit? fit;

    /// <summary>
    /// The published parameters. The paper gives no starting point: ours is inflation of 2.5% and its random walk's
    /// bond return, 6.5%, as the yield.
    /// </summary>
    public static RegimeSwitchingModel Published { get; } =
        new()
        {
            Calm = new()
            {
                ExitProbability = 0.151,
                GdpGrowth = new(0.0114, 0.0117, -0.178),
                InflationChange = new(0, 0.0055, -0.332),
                SharePriceGrowth = new(0.0328, 0.0706),
                BondYieldChange = new(0.0022, 0.0453, 0.222),
                Correlation =
                [
                    [1, 0.148, 0, 0],
                    [0.148, 1, 0, 0],
                    [0, 0, 1, -0.195],
                    [0, 0, -0.195, 1],
                ],
            },
            Turbulent = new()
            {
                ExitProbability = 0.509,
                GdpGrowth = new(0.0013, 0.015),
                InflationChange = new(0.0011, 0.016, -0.449),
                SharePriceGrowth = new(-0.0463, 0.171),
                BondYieldChange = new(0.0267, 0.10),
                Correlation =
                [
                    [1, 0, -0.337, 0],
                    [0, 1, 0, 0],
                    [-0.337, 0, 1, 0],
                    [0, 0, 0, 1],
                ],
            },
            StartingState = new(Inflation: 0.025, LongRate: 0.065),
        };

    /// <summary>The usual regime: the paper's first.</summary>
    public required Regime Calm
    {
        get;
        init => field = Guard.NotNull(value);
    }

    /// <summary>The volatile regime: the paper's second.</summary>
    public required Regime Turbulent
    {
        get;
        init => field = Guard.NotNull(value);
    }

    /// <summary>Where every path starts. A calibration starts from its last observation.</summary>
    /// <exception cref="InputException">
    /// A rate or chance is out of range, or the last quarter is not four finite numbers.
    /// </exception>
    public required RegimeState StartingState
    {
        get;
        init => field = Guard.NotNull(value).Checked();
    }

    /// <summary>
    /// A constant dividend yield, paid at the end of each year. The model has none; with one it also supplies the total
    /// return on shares.
    /// </summary>
    /// <exception cref="InputException">It is not from 0 to 0.5.</exception>
    public double? DividendYield
    {
        get;
        init => field = value is { } rate ? Guard.Rate(rate, 0, 0.5, "The dividend yield") : null;
    }

    /// <summary>
    /// A constant for the cash yield less the ten-year yield. The model has none; with one it also supplies the short
    /// rate and the return on cash.
    /// </summary>
    /// <exception cref="InputException">It is not from -0.1 to 0.1.</exception>
    public double? CashMargin
    {
        get;
        init => field = value is { } rate ? Guard.Rate(rate, -0.1, 0.1, "The cash margin") : null;
    }

    /// <summary>
    /// For long horizons: the share of their gap to the starting state that inflation and the log yield close each
    /// quarter. Above 0 their long-run drift is removed too. The model has no such pull, and calibration does not
    /// estimate one.
    /// </summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double LevelReversion
    {
        get;
        init => field = Guard.Fraction(value, "The reversion of inflation and the yield");
    }

    /// <summary>
    /// The term of the par bond, bought each year and sold the next at the ten-year yield, whose return is
    /// <see cref="Series.AustralianBonds"/>.
    /// </summary>
    /// <exception cref="InputException">It is not from 1 to 50 years.</exception>
    public int BondTerm
    {
        get;
        init => field = BondPricing.CheckedTerm(value);
    } = BondPricing.LongTerm;

    /// <summary>
    /// The estimates, standard errors and sources, if the model was calibrated. A change from them gives a warning.
    /// </summary>
    public EconomyFit? Fit
    {
        get => fit;
        init => fit = value;
    }

    /// <summary>The long-run share of quarters that are turbulent.</summary>
    /// <exception cref="InputException">Neither regime ever ends.</exception>
    [JsonIgnore]
    public double TurbulentShare
    {
        get
        {
            var total = Calm.ExitProbability + Turbulent.ExitProbability;
            Guard.Require(
                total > 0,
                $"Both transition probabilities are 0, so the regimes have no long-run shares. "
                    + $"Raise one, or give the starting state a turbulent probability and a last quarter."
            );
            return Calm.ExitProbability / total;
        }
    }

    /// <inheritdoc/>
    [JsonIgnore]
    public string Name => "RSVAR";

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<Series> Supplies =>
        [
            .. HasGdp ? new[] { Series.GdpGrowth } : [],
            Series.PriceInflation,
            Series.SharePrices,
            Series.LongRate,
            Series.AustralianBonds,
            .. DividendYield is null ? [] : new[] { Series.AustralianShares },
            .. CashMargin is null ? [] : new[] { Series.ShortRate, Series.Cash },
        ];

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<string> Warnings =>
        LevelReversion > 0 ? QuarterlyWarnings : [.. QuarterlyWarnings, WanderingWarning];

    IReadOnlyList<DataSource> IEconomy.Sources => Fit?.Sources ?? [];

    /// <summary>False if it was fitted without GDP, and has been given none since.</summary>
    internal bool HasGdp =>
        Fit is null
        || Fit.Equations.Any(equation => equation.Symbol == RegimeVariable.All[RegimeVariable.Gdp].Symbol)
        || Calm.GdpGrowth != QuarterlyProcess.None
        || Turbulent.GdpGrowth != QuarterlyProcess.None;

    /// <summary>Each variable in each regime.</summary>
    internal IEnumerable<NamedProcess> Processes => Named("Calm", Calm).Concat(Named("Turbulent", Turbulent));

    // Those that bear on the quarterly changes themselves, and not only on the levels that they add up to.
    private IReadOnlyList<string> QuarterlyWarnings =>
        [
            .. Fit?.Warnings ?? [],
            .. Processes.Where(one => !one.Process.IsStationary).Select(one => one.DriftWarning),
            .. FitChanges.Warnings(this),
            .. LacksGdpInARegime
                ? ["A regime has no process for GDP, so gdp_growth is 0 whenever it holds."]
                : (string[])[],
        ];

    private bool LacksGdpInARegime =>
        HasGdp && (Calm.GdpGrowth == QuarterlyProcess.None || Turbulent.GdpGrowth == QuarterlyProcess.None);

    /// <summary>
    /// Maximum likelihood by the Hamilton filter and the EM algorithm, from four starts. A search that does not
    /// converge gives a warning. <see cref="RegimeFit"/> tries more starts, and says how far the history supports it.
    /// </summary>
    /// <param name="history">At least 60 quarters. If it has no GDP, nor has the model.</param>
    /// <param name="iterationLimit">The most EM steps from each start, from 1 to 100,000.</param>
    /// <exception cref="InputException">
    /// The history is too short, has a constant variable, or does not show two regimes.
    /// </exception>
    public static RegimeSwitchingModel Calibrate(QuarterlyHistory history, int iterationLimit = 2000) =>
        RegimeFit.Of(history, RegimeStarts.Usual, iterationLimit: iterationLimit).Model;

    /// <summary>
    /// The chance that each quarter of a history was turbulent, and the history's likelihood under this model.
    /// </summary>
    /// <remarks>By Hamilton's (1989) filter and Kim's (1994) smoother. GDP counts only if both have it.</remarks>
    /// <exception cref="InputException">A volatility is 0.</exception>
    public RegimeProbabilities Filter(QuarterlyHistory history)
    {
        Guard.NotNull(history);
        Guard.Require(
            Processes.All(one => one.Process.Volatility > 0),
            $"A model with a volatility of 0 gives a history no likelihood. Make every volatility positive."
        );
        var hasGdp = HasGdp && history.HasGdp;
        var calm = RegimeDensity.Of(Calm, hasGdp);
        var turbulent = RegimeDensity.Of(Turbulent, hasGdp);
        var filter = new HamiltonFilter(history.Changes, calm, turbulent);
        return new(history, filter, QuarterlyWarnings);
    }

    /// <summary>
    /// One path as a quarterly history from the year 1, marked synthetic: for seeing how well the calibrator does when
    /// the truth is known.
    /// </summary>
    /// <exception cref="InputException">The quarters are not from 3 to 20,000.</exception>
    public QuarterlyHistory SimulateHistory(int quarters, int seed = 1) =>
        HistoryOnPath(quarters, new RunOptions(Paths: 1, seed), path: 0);

    /// <inheritdoc/>
    /// <exception cref="InputException">
    /// The start or the reversion needs a long-run mean, and there is none.
    /// </exception>
    public EconomyPaths Start(PathBlock block) => new RegimeSwitchingPaths(Guard.NotNull(block), this);

    /// <summary>The parameters simulated. A calibration's standard errors are in <see cref="Fit"/>.</summary>
    public Table ToTable() => ModelTables.Of(this);

    // A file holds one starting state, so it is taken to be the fitted one.
    void IJsonOnDeserialized.OnDeserialized() => fit = fit is null ? null : fit with { StartingState = StartingState };

    /// <summary>
    /// A variable's long-run quarterly mean. With m(j) = E[x; regime j], m(j) = share(j) c(j) + A(j) Σ p(i, j) m(i).
    /// </summary>
    internal double LongRunMean(int variable)
    {
        var calm = Calm.Processes[variable];
        var turbulent = Turbulent.Processes[variable];
        Guard.Require(
            calm.IsStationary && turbulent.IsStationary,
            $"{RegimeVariable.All[variable].Name} is not stationary, so it has no long-run mean to start from. "
                + $"Give the starting state a last quarter."
        );

        // Solves a m(1) − b m(2) = share(1) c(1) and d m(2) − c m(1) = share(2) c(2) for m(1) + m(2).
        var a = 1 - (calm.Persistence * (1 - Calm.ExitProbability));
        var b = calm.Persistence * Turbulent.ExitProbability;
        var c = turbulent.Persistence * Calm.ExitProbability;
        var d = 1 - (turbulent.Persistence * (1 - Turbulent.ExitProbability));
        var fromCalm = (d + c) * (1 - TurbulentShare) * calm.Intercept;
        var fromTurbulence = (a + b) * TurbulentShare * turbulent.Intercept;
        return (fromCalm + fromTurbulence) / ((a * d) - (b * c));
    }

    /// <summary>Any one path of a run as a history.</summary>
    internal QuarterlyHistory HistoryOnPath(int quarters, RunOptions options, int path)
    {
        Guard.InRange(
            quarters,
            QuarterlyHistory.FewestQuarters,
            QuarterlyHistory.MostQuarters,
            "The number of quarters"
        );
        var paths = new RegimeSwitchingPaths(PathBlock.Holding(path, options), this);
        var changes = new double[quarters][];
        for (var t = 0; t < quarters; t++)
        {
            paths.AdvanceQuarter();
            changes[t] = Array.ConvertAll(paths.Variables, values => values[path % PathBlock.Size]);
        }

        return new(changes, StartingState, SimulatedHistories.Source(this))
        {
            Record = new(options, [.. this.Settings(), new("Quarters", quarters)], Fit?.Sources ?? []),
            HasGdp = HasGdp,
            EconomyWarnings = QuarterlyWarnings,
        };
    }

    private IEnumerable<NamedProcess> Named(string name, Regime regime) =>
        RegimeVariable
            .Modelled(HasGdp)
            .Select(variable => new NamedProcess(name, variable.Name, regime.Processes[variable.Index]));

    internal sealed record NamedProcess(string Regime, string Variable, QuarterlyProcess Process)
    {
        public string DriftWarning => $"{Variable} is not stationary in the {Regime.ToLowerInvariant()} regime.";
    }
}
