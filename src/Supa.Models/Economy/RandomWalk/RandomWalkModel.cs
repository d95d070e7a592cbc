using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>The correlated random walk of Lang (1998), Attachment A: each year's effective returns are jointly normal, and have no memory.</summary>
public sealed record RandomWalkModel : IEconomy, ITabular
{
    private const double NotableFloorProbability = 1e-5;

    private readonly double[][] factor = [];

    /// <summary>
    /// The paper's five asset classes. Shares have the mean of 12% that its paragraphs 3.5 and 3.31 imply, where the text of its attachment has 20%.
    /// </summary>
    public static RandomWalkModel Published { get; } = new()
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
    public required IReadOnlyList<NormalReturn> Returns
    {
        get;
        init
        {
            field = [.. value.Select(one => one?.Checked() ?? throw Guard.Error($"The random walk has an empty entry among its series. Remove it."))];
            Supplies = [.. field.Select(one => one.Series)];
            Guard.Require(Supplies.Count > 0 && Supplies.Distinct().Count() == Supplies.Count, $"The random walk has no series, or has one twice. Give each series once.");
        }
    }

    /// <summary>The correlations, in the order of <see cref="Returns"/>.</summary>
    public required IReadOnlyList<IReadOnlyList<double>> Correlation
    {
        get;
        init => (factor, field) = (CorrelationMatrix.Factor(value, "The random walk's correlation matrix"), [.. value.Select(row => (IReadOnlyList<double>)[.. row])]);
    }

    /// <summary>The estimates, standard errors and sources, if the model was calibrated.</summary>
    public EconomyFit? Fit { get; init; }

    /// <inheritdoc/>
    [JsonIgnore]
    public string Name => "random walk";

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<Series> Supplies { get; private init; } = [];

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<string> Warnings => [.. Fit?.Warnings ?? [], .. Returns.Where(one => one.FloorProbability > NotableFloorProbability).Select(FloorText)];

    /// <summary>Estimates means, standard deviations and correlations from effective returns, each with its standard error.</summary>
    /// <param name="history">The observations; an <see cref="EconomicHistory"/> will do.</param>
    /// <param name="window">The years to fit: at least ten.</param>
    /// <param name="series">The series to model. By default, the inflation rates and asset classes that the history has.</param>
    public static RandomWalkModel Calibrate(SeriesHistory history, Years window, params IReadOnlyList<Series> series) => RandomWalkCalibrator.Calibrate(history, window, series);

    /// <summary>One series' mean and standard deviation.</summary>
    public NormalReturn Return(Series series)
    {
        this.Require("This look-up", series);
        return Returns.First(one => one.Series == series);
    }

    /// <summary>The model with another mean or standard deviation for one series.</summary>
    public RandomWalkModel WithReturn(Series series, double? mean = null, double? volatility = null)
    {
        var old = Return(series);
        return this with { Returns = [.. Returns.Select(one => one == old ? new(series, mean ?? old.Mean, volatility ?? old.Volatility) : one)] };
    }

    IReadOnlyList<DataSource> IEconomy.Sources => Fit?.Sources ?? [];

    /// <inheritdoc/>
    public EconomyPaths Start(PathBlock block) => new Paths(block, Checked());

    /// <summary>The parameters simulated. A calibration's standard errors are in <see cref="Fit"/>.</summary>
    public Table ToTable() => Table.Of("Random walk: effective yearly returns and their correlations", Checked().Returns.Index())
        .Column("Series", row => row.Item.Series.Label())
        .Column("Mean", row => row.Item.Mean, Formats.Percent1)
        .Column("Standard deviation", row => row.Item.Volatility, Formats.Percent1)
        .ColumnForEach(Returns.Index(), column => column.Item.Series.Label(), (row, column) => column.Index <= row.Index ? Correlation[row.Index][column.Index] : null, "0.00")
        .WithNotes(FloorText(Returns.MaxBy(one => one.FloorProbability)!))
        .WithWarnings(Warnings);

    internal RandomWalkModel Checked() => Returns.Count == factor.Length
        ? this
        : throw Guard.Error($"The random walk has {Returns.Count} series and its correlation matrix has {factor.Length} rows. Give one row for each series.");

    private static string FloorText(NormalReturn one) =>
        Invariant($"A loss of more than 99% is held at 99%. {one.Series.Label()}: the chance is {Formats.Apply(1e6 * one.FloorProbability, "#,##0.#")} in a million each year.");

    private sealed class Paths(PathBlock block, RandomWalkModel model) : EconomyPaths(block, model.Supplies)
    {
        private readonly RandomDraws random = block.Random(Stream);
        private readonly PathValues[] draws = [.. model.Returns.Select(_ => block.NewValues())];

        [MethodImpl(Simd.Hot)]
        public override void Advance()
        {
            for (var row = 0; row < draws.Length; row++)
            {
                var (series, mean, volatility) = model.Returns[row];
                var growth = this[series];
                random.NextNormal(draws[row]);
                growth.Fill(1 + mean);
                for (var column = 0; column <= row; column++)
                {
                    Simd.AddScaled(draws[column], volatility * model.factor[row][column], growth);
                }

                foreach (ref var value in growth.Lanes)
                {
                    value = Simd.Log(Simd.Max(value, Simd.All(1 + NormalReturn.Floor)));
                }
            }
        }
    }
}
