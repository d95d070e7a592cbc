using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>
/// The SUPA economy of Sneddon, Zhu and O'Hare (2016), Table 1: a Wilkie cascade from inflation to five asset classes.
/// The two interest-rate equations act on real rates, and inflation is added back.
/// </summary>
public sealed record SupaModel : IEconomy, ITabular
{
    /// <summary>The equations that have a shock, in the order of <see cref="ResidualCorrelation"/>.</summary>
    internal static readonly string[] ShockSymbols = ["q", "w", "l", "s", "y", "d", "n", "b", "o"];

    private readonly Lazy<double[][]>? correlationFactor;

    /// <summary>The parameters simulated. They begin as the estimates in <see cref="Fit"/>.</summary>
    public required SupaParameters Parameters
    {
        get;
        init
        {
            value.Check();
            field = value;
        }
    }

    /// <summary>Where every path starts. A calibration starts from its last observation.</summary>
    public required SupaState StartingState { get; init => field = value.Checked(); }

    /// <summary>The correlations of the residuals of q, w, l, s, y, d, n, b and o.</summary>
    public required IReadOnlyList<IReadOnlyList<double>> ResidualCorrelation
    {
        get;
        init
        {
            Guard.Require(value.Count == ShockSymbols.Length, $"The residual correlation matrix has {value.Count} rows. Give one for each of {string.Join(", ", ShockSymbols)}.");
            field = value;
            correlationFactor = new(() => CorrelationMatrix.Factor(value, "The residual correlation matrix"));
        }
    }

    /// <summary>Whether shocks are correlated as the residuals are. The paper's are independent.</summary>
    public bool CorrelatedShocks { get; init; }

    /// <summary>The estimates, standard errors and sources.</summary>
    public required EconomyFit Fit { get; init; }

    /// <summary>The state in which every variable is at its long-run mean.</summary>
    [JsonIgnore]
    public SupaState LongRunState
    {
        get
        {
            Guard.Require(!Parameters.NonStationary().Any(), $"There is no long-run mean to start from. {Parameters.NonStationary().FirstOrDefault()}");
            var rate = Parameters.InflationMean + Parameters.RealLongRateMean;
            return new(Parameters.InflationMean, rate, rate, Math.Exp(Parameters.LogDividendYieldMean));
        }
    }

    /// <inheritdoc/>
    [JsonIgnore]
    public string Name => "SUPA";

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<Series> Supplies => CascadePaths.Supplies;

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<string> Warnings => [.. Fit.Warnings.Union(Parameters.NonStationary())];

    /// <summary>Fits every equation by least squares. Lags reach back before the window where the history allows.</summary>
    /// <param name="history">The observations.</param>
    /// <param name="window">The years to fit: at least ten.</param>
    /// <param name="fallback">Supplies the share and bond equations when the history has no market returns.</param>
    public static SupaModel Calibrate(EconomicHistory history, Years window, SupaModel? fallback = null) => new SupaCalibrator(history, window).Calibrate(fallback);

    IReadOnlyList<DataSource> IEconomy.Sources => Fit.Sources;

    /// <inheritdoc/>
    public EconomyPaths Start(PathBlock block) => new SupaPaths(block, this, CorrelatedShocks ? correlationFactor!.Value : null);

    /// <summary>The estimates, with a warning if the parameters simulated are no longer those.</summary>
    public Table ToTable() => Fit.ToTable().WithTitle($"SUPA estimates, {Fit.Window}").WithWarnings(
        Parameters == new SupaParameters(Fit) ? Warnings : [.. Warnings, "Some parameters have been changed from these estimates."]);

    /// <summary>The residuals' correlations as a table.</summary>
    public Table CorrelationTable() => Table.Of($"Correlation of the residuals, {Fit.Window}", Enumerable.Range(0, ShockSymbols.Length))
        .Column("Equation", i => $"{Fit.Equations[i].Name}, {ShockSymbols[i]}")
        .ColumnForEach(Enumerable.Range(0, ShockSymbols.Length), j => ShockSymbols[j], (i, j) => j <= i ? ResidualCorrelation[i][j] : null, "0.00")
        .WithWarnings(Fit.Warnings);
}
