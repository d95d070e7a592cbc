using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>
/// The correlated random walk of Lang (1998), Attachment A: each year's effective returns are jointly normal, and have
/// no memory.
/// </summary>
public sealed record RandomWalkModel : IEconomy, ITabular
{
    private const double NotableFloorProbability = 1e-5;

    /// <summary>
    /// The paper's five asset classes. Shares have the mean of 12% that its paragraphs 3.5 and 3.31 imply, where the
    /// text of its attachment has 20%.
    /// </summary>
    public static RandomWalkModel Published { get; } =
        new()
        {
            Returns =
            [
                new(Series.Cash, 0.059, 0.018),
                new(Series.AustralianBonds, 0.065, 0.046),
                new(Series.IndexedBonds, 0.065, 0.046),
                new(Series.Property, 0.085, 0.085),
                new(Series.AustralianShares, 0.12, 0.24),
            ],
            Correlation =
            [
                [1, 0.05, 0.42, 0.40, 0.05],
                [0.05, 1, 0.73, -0.08, 0.42],
                [0.42, 0.73, 1, -0.20, 0.41],
                [0.40, -0.08, -0.20, 1, 0.06],
                [0.05, 0.42, 0.41, 0.06, 1],
            ],
        };

    /// <summary>Each series' mean and standard deviation.</summary>
    /// <exception cref="InputException">
    /// There is no series, one is repeated or is a yield, a mean is not from -0.5 to 1, or a deviation is not from 0 to
    /// 1.
    /// </exception>
    public required IReadOnlyList<NormalReturn> Returns
    {
        get;
        init
        {
            field = Frozen.List(value);
            Supplies = Frozen.List(field.Select(one => one.Checked().Series));
            var isEachOnce = Supplies.Distinct().Count() == Supplies.Count;
            Guard.Require(
                Supplies.Count > 0 && isEachOnce,
                $"The random walk has no series, or has one twice. Give each series once."
            );
        }
    }

    /// <summary>The correlations, in the order of <see cref="Returns"/>.</summary>
    /// <exception cref="InputException">It is not a positive definite correlation matrix.</exception>
    public required IReadOnlyList<IReadOnlyList<double>> Correlation
    {
        get;
        init
        {
            field = Frozen.Rows(value);
            Factor = CorrelationMatrix.Factor(field, "The random walk's correlation matrix");
        }
    }

    /// <summary>
    /// The estimates, standard errors and sources, if the model was calibrated. A change from them gives a warning.
    /// </summary>
    public EconomyFit? Fit { get; init; }

    /// <inheritdoc/>
    [JsonIgnore]
    public string Name => "random walk";

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<Series> Supplies { get; private init; } = [];

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<string> Warnings =>
        [
            .. Fit?.Warnings ?? [],
            .. Returns.Where(one => one.FloorProbability > NotableFloorProbability).Select(ModelTables.FloorText),
            .. FitChanges.Warnings(this),
        ];

    IReadOnlyList<DataSource> IEconomy.Sources => Fit?.Sources ?? [];

    /// <summary>The lower Cholesky factor of the correlations.</summary>
    internal double[][] Factor { get; private init; } = [];

    /// <summary>
    /// Estimates means, standard deviations and correlations from effective returns, each with its standard error.
    /// </summary>
    /// <param name="history">The observations; an <see cref="EconomicHistory"/> will do.</param>
    /// <param name="window">The years to fit: at least ten.</param>
    /// <param name="series">
    /// The series to model. By default, the inflation rates and asset classes that the history has.
    /// </param>
    /// <exception cref="InputException">
    /// A series is lacking or is a yield, or the window is not covered, is under ten years or has no more years than
    /// series.
    /// </exception>
    public static RandomWalkModel Calibrate(SeriesHistory history, Years window, params IReadOnlyList<Series> series) =>
        RandomWalkCalibrator.Calibrate(Guard.NotNull(history), window, Frozen.List(series));

    /// <summary>One series' mean and standard deviation.</summary>
    /// <exception cref="InputException">The model does not have the series.</exception>
    public NormalReturn Return(Series series)
    {
        this.Require("This look-up", series);
        return Returns.First(one => one.Series == series);
    }

    /// <summary>
    /// The model with another mean or standard deviation for one series, as effective yearly decimals.
    /// </summary>
    /// <exception cref="InputException">
    /// The model does not have the series, or <see cref="Returns"/> refuses a value.
    /// </exception>
    public RandomWalkModel WithReturn(Series series, double? mean = null, double? volatility = null)
    {
        var old = Return(series);
        var changed = new NormalReturn(series, mean ?? old.Mean, volatility ?? old.Volatility);
        return this with { Returns = [.. Returns.Select(one => one == old ? changed : one)] };
    }

    /// <inheritdoc/>
    /// <exception cref="InputException">The correlations do not have a row for each series.</exception>
    public EconomyPaths Start(PathBlock block) => new RandomWalkPaths(Guard.NotNull(block), Checked());

    /// <summary>The parameters simulated. A calibration's standard errors are in <see cref="Fit"/>.</summary>
    /// <exception cref="InputException">The correlations do not have a row for each series.</exception>
    public Table ToTable() => ModelTables.Of(Checked());

    // The two are set one at a time, so neither setter can compare them.
    internal RandomWalkModel Checked()
    {
        Guard.Require(
            Returns.Count == Factor.Length,
            $"The random walk has {Returns.Count} series and its correlation matrix has {Factor.Length} rows. "
                + $"Give one row for each series."
        );
        return this;
    }
}
