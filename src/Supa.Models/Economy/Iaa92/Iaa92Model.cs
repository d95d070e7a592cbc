using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>
/// The Institute of Actuaries of Australia's 1992 capital-adequacy model, as Lang (1998), Attachment A, gives it.
/// Incomes are random walks, yields revert to a mean, cash is the ten-year yield plus noise, and every shock is
/// independent. It has no inflation.
/// </summary>
public sealed record Iaa92Model : IEconomy, ITabular, IJsonOnDeserialized
{
    private static readonly IReadOnlyList<Series> AllSeries =
    [
        Series.LongRate,
        Series.ShortRate,
        Series.DividendYield,
        Series.DividendGrowth,
        Series.SharePrices,
        Series.AustralianShares,
        Series.AustralianBonds,
        Series.Cash,
        Series.Property,
        Series.PropertyYield,
        Series.RentGrowth,
    ];

    private EconomyFit? fit;

    /// <summary>
    /// The published parameters, which are net of a superannuation fund's 15% tax, starting from their long-run
    /// distribution.
    /// </summary>
    public static Iaa92Model Published { get; } =
        new()
        {
            Shares = new(IncomeGrowth: 0.097, IncomeVolatility: 0.12, Yield: new(0.051, 0.80, 0.166)),
            Property = new(IncomeGrowth: 0.089, IncomeVolatility: 0.1176, Yield: new(0.055, 0.50, 0.0735)),
            BondYield = new(Median: 0.111, Persistence: 0.75, Volatility: 0.085),
            CashMargin = -0.008,
            CashVolatility = 0.01802,
        };

    /// <summary>
    /// The published model from a dividend yield of 2.5%, as just before the 1987 crash. The other yields start at
    /// their medians.
    /// </summary>
    public static Iaa92Model September1987 { get; } =
        Published with
        {
            StartingState = Published.LongRunState with { DividendYield = 0.025 },
        };

    /// <summary>Dividends and the dividend yield.</summary>
    /// <exception cref="InputException">
    /// Growth is beyond ±0.5, its volatility is not from 0 to 1, or the yield is one that <see cref="BondYield"/> would
    /// refuse.
    /// </exception>
    public required IncomeAsset Shares
    {
        get;
        init => field = Guard.NotNull(value).Checked("dividends", "the dividend yield");
    }

    /// <summary>Rents and the rental yield.</summary>
    /// <inheritdoc cref="Shares" path="/exception"/>
    public required IncomeAsset Property
    {
        get;
        init => field = Guard.NotNull(value).Checked("rents", "the property yield");
    }

    /// <summary>The ten-year bond yield.</summary>
    /// <exception cref="InputException">
    /// The median is not above 0 and up to 1, the persistence is beyond ±1.5, or the volatility is not from 0 to 2.
    /// </exception>
    public required RevertingYield BondYield
    {
        get;
        init => field = Guard.NotNull(value).Checked("the ten-year yield");
    }

    /// <summary>The mean of the cash yield less the ten-year yield, m_C.</summary>
    /// <exception cref="InputException">It is not from -0.1 to 0.1.</exception>
    public required double CashMargin
    {
        get;
        init => field = Guard.Rate(value, -0.1, 0.1, "The cash margin");
    }

    /// <summary>That margin's standard deviation, s_C.</summary>
    /// <exception cref="InputException">It is not from 0 to 0.1.</exception>
    public required double CashVolatility
    {
        get;
        init => field = Guard.Rate(value, 0, 0.1, "The cash margin's volatility");
    }

    /// <summary>
    /// The term of the par bond that is bought each year and sold the next, whose return is
    /// <see cref="Series.AustralianBonds"/>.
    /// </summary>
    /// <exception cref="InputException">It is not from 1 to 50 years.</exception>
    public int BondTerm
    {
        get;
        init => field = BondPricing.CheckedTerm(value);
    } = BondPricing.LongTerm;

    /// <summary>
    /// Where every path starts, or null for each to draw its start from the long-run distribution. A calibration starts
    /// from its last observation.
    /// </summary>
    /// <exception cref="InputException">
    /// A yield is above 1, the cash yield is below -0.2, or another is not positive.
    /// </exception>
    public Iaa92State? StartingState
    {
        get;
        init => field = value?.Checked();
    }

    /// <summary>
    /// The estimates, standard errors and sources, if the model was calibrated. A change from them gives a warning.
    /// </summary>
    public EconomyFit? Fit
    {
        get => fit;
        init => fit = value;
    }

    /// <summary>The state in which every yield is at its long-run median.</summary>
    /// <exception cref="InputException">A yield does not revert to a mean.</exception>
    [JsonIgnore]
    public Iaa92State LongRunState
    {
        get
        {
            RequireLongRun();
            return MedianState;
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
    public IReadOnlyList<string> Warnings => [.. Fit?.Warnings ?? [], .. NonStationary(), .. FitChanges.Warnings(this)];

    IReadOnlyList<DataSource> IEconomy.Sources => Fit?.Sources ?? [];

    internal Iaa92State MedianState =>
        new(Shares.Yield.Median, Property.Yield.Median, BondYield.Median, BondYield.Median + CashMargin);

    internal Sector[] Sectors =>
        [
            new("Shares", Shares, Shares.Yield),
            new("Property", Property, Property.Yield),
            new("Ten-year bonds", null, BondYield),
        ];

    /// <summary>
    /// Fits every equation by least squares. Without rents and property yields, property keeps its published
    /// parameters, with a warning.
    /// </summary>
    /// <param name="history">
    /// Dividend growth, the dividend yield and the long and short rates; an <see cref="EconomicHistory"/> will do.
    /// </param>
    /// <param name="window">The years to fit: at least ten.</param>
    /// <exception cref="InputException">
    /// A series is lacking, the window is too short or is not covered, or a yield is not positive or only trends.
    /// </exception>
    public static Iaa92Model Calibrate(SeriesHistory history, Years window) =>
        new Iaa92Calibrator(Guard.NotNull(history), window).Calibrate();

    /// <inheritdoc/>
    /// <exception cref="InputException">There is no starting state, and a yield does not revert to a mean.</exception>
    public EconomyPaths Start(PathBlock block)
    {
        Guard.NotNull(block);
        if (StartingState is null)
        {
            RequireLongRun();
        }

        return new Iaa92Paths(block, this);
    }

    /// <summary>The parameters simulated. A calibration's standard errors are in <see cref="Fit"/>.</summary>
    public Table ToTable() => ModelTables.Of(this);

    // A file holds one starting state, so it is taken to be the fitted one.
    void IJsonOnDeserialized.OnDeserialized() => fit = fit is null ? null : fit with { StartingState = StartingState };

    private IEnumerable<string> NonStationary() =>
        Sectors.Where(sector => !sector.Yield.IsStationary).Select(sector => sector.DriftWarning);

    private void RequireLongRun() =>
        Guard.Require(
            Shares.Yield.IsStationary && Property.Yield.IsStationary && BondYield.IsStationary,
            $"IAA92 has no long run to start from. {NonStationary().First()} "
                + $"Give a starting state, or a persistence between -1 and 1."
        );

    /// <summary>One of the three yields, with its income if it has one.</summary>
    internal sealed record Sector(string Name, IncomeAsset? Asset, RevertingYield Yield)
    {
        public string DriftWarning =>
            Invariant(
                $"{Name}: the yield's persistence is {Yield.Persistence:0.###}, so it does not revert to a mean."
            );
    }
}
