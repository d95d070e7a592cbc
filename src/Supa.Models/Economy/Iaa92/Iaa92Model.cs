using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>
/// The Institute of Actuaries of Australia's 1992 capital-adequacy model, as Lang (1998), Attachment A, gives it. Incomes are random walks,
/// yields revert to a mean, cash is the ten-year yield plus noise, and every shock is independent. It has no inflation.
/// </summary>
public sealed record Iaa92Model : IEconomy, ITabular
{
    private static readonly Series[] AllSeries =
    [
        Series.LongRate, Series.ShortRate, Series.DividendYield, Series.DividendGrowth, Series.SharePrices, Series.AustralianShares,
        Series.AustralianBonds, Series.Cash, Series.Property, Series.PropertyYield, Series.RentGrowth,
    ];

    /// <summary>The published parameters, which are net of a superannuation fund's 15% tax, starting from their long-run distribution.</summary>
    public static Iaa92Model Published { get; } = new()
    {
        Shares = new(0.097, 0.12, new(0.051, 0.80, 0.166)),
        Property = new(0.089, 0.1176, new(0.055, 0.50, 0.0735)),
        BondYield = new(0.111, 0.75, 0.085),
        CashMargin = -0.008,
        CashVolatility = 0.01802,
    };

    /// <summary>The published model from a dividend yield of 2.5%, as just before the 1987 crash. The other yields start at their medians.</summary>
    public static Iaa92Model September1987 { get; } = Published with { StartingState = Published.LongRunState with { DividendYield = 0.025 } };

    /// <summary>Dividends and the dividend yield.</summary>
    public required IncomeAsset Shares { get; init => field = value.Checked("dividends", "the dividend yield"); }

    /// <summary>Rents and the rental yield.</summary>
    public required IncomeAsset Property { get; init => field = value.Checked("rents", "the property yield"); }

    /// <summary>The ten-year bond yield.</summary>
    public required RevertingYield BondYield { get; init => field = value.Checked("the ten-year yield"); }

    /// <summary>The mean of the cash yield less the ten-year yield, m_C.</summary>
    public required double CashMargin { get; init => field = Guard.Rate(value, -0.1, 0.1, "The cash margin"); }

    /// <summary>That margin's standard deviation, s_C.</summary>
    public required double CashVolatility { get; init => field = Guard.Rate(value, 0, 0.1, "The cash margin's volatility"); }

    /// <summary>The term of the par bond that is bought each year and sold the next, whose return is <see cref="Series.AustralianBonds"/>.</summary>
    public int BondTerm { get; init => field = BondPricing.CheckedTerm(value); } = BondPricing.LongTerm;

    /// <summary>Where every path starts, or null for each to draw its start from the long-run distribution. A calibration starts from its last observation.</summary>
    public Iaa92State? StartingState { get; init => field = value?.Checked(); }

    /// <summary>The estimates, standard errors and sources, if the model was calibrated.</summary>
    public EconomyFit? Fit { get; init; }

    /// <summary>The state in which every yield is at its long-run median.</summary>
    [JsonIgnore]
    public Iaa92State LongRunState
    {
        get
        {
            RequireLongRun();
            return new(Shares.Yield.Median, Property.Yield.Median, BondYield.Median, BondYield.Median + CashMargin);
        }
    }

    /// <inheritdoc/>
    [JsonIgnore]
    public string Name => "IAA92";

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<Series> Supplies => AllSeries;

    /// <inheritdoc/>
    [JsonIgnore]
    public IReadOnlyList<string> Warnings => [.. Fit?.Warnings ?? [], .. NonStationary()];

    private (string Name, IncomeAsset? Asset, RevertingYield Yield)[] Sectors => [("Shares", Shares, Shares.Yield), ("Property", Property, Property.Yield), ("Ten-year bonds", null, BondYield)];

    /// <summary>Fits every equation by least squares. Without rents and property yields, property keeps its published parameters, with a warning.</summary>
    /// <param name="history">Dividend growth, the dividend yield and the long and short rates; an <see cref="EconomicHistory"/> will do.</param>
    /// <param name="window">The years to fit: at least ten.</param>
    public static Iaa92Model Calibrate(SeriesHistory history, Years window) => new Iaa92Calibrator(history, window).Calibrate();

    IReadOnlyList<DataSource> IEconomy.Sources => Fit?.Sources ?? [];

    /// <inheritdoc/>
    public EconomyPaths Start(PathBlock block)
    {
        if (StartingState is null)
        {
            RequireLongRun();
        }

        return new Iaa92Paths(block, this);
    }

    /// <summary>The parameters simulated. A calibration's standard errors are in <see cref="Fit"/>.</summary>
    public Table ToTable() => Table.Of("IAA92 parameters", Sectors)
        .Column("Sector", sector => sector.Name)
        .Column("Income growth, a year", sector => sector.Asset?.IncomeGrowth, Formats.Percent1)
        .Column("Income volatility", sector => sector.Asset?.IncomeVolatility, Formats.Percent2)
        .Column("Median yield", sector => sector.Yield.Median, Formats.Percent1)
        .Column("Yield persistence", sector => sector.Yield.Persistence, "0.00")
        .Column("Log-yield volatility", sector => sector.Yield.Volatility, "0.0000")
        .WithNotes(
            $"The cash yield less the ten-year yield has mean {Formats.Apply(CashMargin, Formats.Percent2)} and standard deviation {Formats.Apply(CashVolatility, Formats.Percent2)}.",
            StartingState is { } start
                ? $"Paths start from a dividend yield of {Formats.Apply(start.DividendYield, Formats.Percent1)} and a ten-year yield of {Formats.Apply(start.LongRate, Formats.Percent1)}."
                : "Each path draws its starting yields from their long-run distribution.")
        .WithWarnings(Warnings);

    private IEnumerable<string> NonStationary() => Sectors.Where(sector => !sector.Yield.IsStationary)
        .Select(sector => Invariant($"{sector.Name}: the yield's persistence is {sector.Yield.Persistence:0.###}, so it does not revert to a mean."));

    private void RequireLongRun()
    {
        if (!(Shares.Yield.IsStationary && Property.Yield.IsStationary && BondYield.IsStationary))
        {
            throw Guard.Error($"IAA92 has no long run to start from. {NonStationary().First()} Give a starting state, or a persistence between -1 and 1.");
        }
    }
}
