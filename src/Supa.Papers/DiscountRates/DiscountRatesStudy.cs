using Supa.Curves;
using Supa.Data;
using Supa.Finance;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>Miller and Yip (2017): a spline fitted to bond prices, its four rivals, and inflation linked to it.</summary>
public sealed class DiscountRatesStudy
{
    /// <summary>Takes the quotes from your file, or else from the data folder, or else uses the bundled curves and the synthetic sample.</summary>
    public DiscountRatesStudy(DiscountRatesAssumptions assumptions, DataFolder? data = null)
    {
        (Assumptions, Data) = (assumptions, data ?? DataFolder.Default);
        Treasury = Data.HasSet("bonds") ? BondQuotes.Australia(Data) : null;
        Quotes = assumptions.QuotesFile is { Length: > 0 } path ? BondQuotes.Read(path, assumptions.Date) : Treasury;
        Market = Quotes is null ? BondQuotes.Sample.Latest : assumptions.Date is { } date ? Quotes.On(date) : Quotes.Latest;
        Fit = assumptions.Model.Fit(Market);
        Guard.Require(
            Quotes is not null || UsesBundledCurves || assumptions.Date is null,
            $"Fitting {assumptions.Date:O} on other assumptions needs that day's quotes. Run 'supa-research data fetch bonds', or give a file of your own.");
        Curve = !UsesBundledCurves ? Fit.Curve : assumptions.Date is { } day ? BundledOn(day) : Calibrations.AustralianCurve;
    }

    /// <summary>The assumptions.</summary>
    public DiscountRatesAssumptions Assumptions { get; }

    /// <summary>The quotes on the valuation date, which are the synthetic sample when real ones are absent.</summary>
    public BondMarket Market { get; }

    /// <summary>The spline fitted to <see cref="Market"/>.</summary>
    public CurveFit Fit { get; }

    /// <summary>The curve for valuation. Without real quotes it is the bundled one, unless the spline's assumptions were changed.</summary>
    public FittedCurve Curve { get; }

    /// <summary>The spline and the four alternatives, fitted to <see cref="Market"/>. Smith-Wilson is given the spline's long-term rate.</summary>
    public IReadOnlyList<CurveFit> Methods => field ??= FitAll(Market);

    /// <summary>The spline on every date that has quotes, for Figure 1.</summary>
    public IReadOnlyList<FittedCurve> History => field ??= Quotes is null ? Calibrations.AustralianCurveHistory : [.. Quotes.Dates.Select(date => Assumptions.Model.Fit(Quotes.On(date)).Curve)];

    /// <summary>Which inputs were fitted now and which were bundled.</summary>
    public Table Provenance => Table.OfValues(
        "Where the inputs came from",
        ("Valuation curve", $"{Curve.Name}: {(UsesBundledCurves ? "bundled, and fitted by this kit to the real data" : $"fitted now to {Market.Sources[0]}")}", ""),
        ("Figure 1", Quotes is null ? "the bundled month-end fits, on the paper's assumptions" : Invariant($"fitted now on {Quotes.Dates.Count:N0} dates"), ""),
        ("Fit errors and the five methods", Market.Sources[0].ToString(), ""))
        .WithWarnings(Market.Warnings);

    /// <summary>Every printed figure and finding beside its recomputation.</summary>
    public Ledger Ledger => field ??= new DiscountRatesLedger(this).Build();

    internal DataFolder Data { get; }

    /// <summary>The AOFM's quotes, whatever file the user gave.</summary>
    internal BondQuotes? Treasury { get; }

    private BondQuotes? Quotes { get; }

    private bool UsesBundledCurves => Quotes is null && Assumptions.Model == new MillerYip();

    /// <summary>Claim payments in today's money that run off geometrically, each in the middle of its year.</summary>
    /// <param name="total">Their sum.</param>
    /// <param name="runOff">The share by which each year's payments are less than the last's.</param>
    /// <param name="years">How long they last.</param>
    public static CashFlows Claims(double total = 100e6, double runOff = 0.07, int years = 60)
    {
        var pattern = CashFlows.Growing(1, -Guard.Fraction(runOff, "The run-off rate"), Guard.InRange(years, 1, 200, "The number of years"), Timing.Advance).DeferredBy(0.5);
        return pattern * (Guard.Positive(total, "The total") / pattern.PresentValue(InterestRate.Zero));
    }

    /// <summary>Inflation on the valuation curve.</summary>
    public InflationCurve Inflation(InflationIndex index, AustralianState? state = null, IEnumerable<double>? forecast = null) => Assumptions.Linkage.Project(Curve, index, state, forecast);

    /// <summary>The paper's Table 1, with our figures under each of its rows where the data folder has the earnings.</summary>
    public Table Table1()
    {
        LedgerRow Row(int from, AustralianState? state) => Ledger[DiscountRatesLedger.Table1Key(from, state)];
        var rows = StateEarnings.Periods.SelectMany(from => new[] { (From: from, Ours: false), (From: from, Ours: true) }).Where(row => !row.Ours || Row(row.From, null).Computed is not null).ToArray();
        return Table.Of("Table 1. Yearly growth of full-time earnings: each state less Australia", rows)
            .Column("Period", row => row.Ours ? "" : Invariant($"{row.From} to {row.From + StateEarnings.PeriodYears}"))
            .Column("Figures", row => row.Ours ? "computed" : "published")
            .ColumnForEach(
                StateEarnings.Regions,
                state => state is { } named ? InflationLinkage.Label(named) : "Australia",
                (row, state) => row.Ours ? Row(row.From, state).Computed?.Value : Row(row.From, state).Published,
                Formats.Percent1)
            .WithNotes(rows.Any(row => row.Ours)
                ? "Computed May to May from a seven-term Henderson trend of seasonally adjusted total earnings. The state series end in May 2012, so the last period has no state figures."
                : "Only the published figures are shown. To recompute them, run 'supa-research data fetch economy state-wages'.");
    }

    /// <summary>A liability's value when the spline is refitted to <see cref="Market"/> with other long-term rates and reversion terms.</summary>
    public Table SubjectiveAssumptions(Valuation liability, IEnumerable<double> longTermRates, IEnumerable<double> reversionTerms) => Table.Of("Present value by long-term rate and reversion term", longTermRates)
        .Column("Long-term rate", rate => rate, Formats.Percent1)
        .ColumnForEach(
            reversionTerms,
            term => Invariant($"Reverts at {term} years"),
            (rate, term) => liability.On((Assumptions.Model with { LongTermRate = rate, ReversionTerm = term }).Fit(Market).Curve).PresentValue,
            Formats.Dollars)
        .WithNotes(Invariant($"Each curve is fitted to the quotes of {Market.Date:d MMMM yyyy}. Any inflation follows it, with f* in equation (4) unchanged."))
        .WithWarnings(Market.Warnings);

    internal CurveFit[] FitAll(BondMarket market) => [.. CurveModel.All.Select(model => (model switch
    {
        MillerYip => Assumptions.Model,
        SmithWilson wilson => wilson with { LongTermRate = Assumptions.Model.LongTermRate },
        _ => model,
    }).Fit(market))];

    private static FittedCurve BundledOn(DateOnly date) =>
        new SortedList<DateOnly, FittedCurve>(Calibrations.AustralianCurveHistory.ToDictionary(curve => curve.Date)).On(date, Calibrations.AustralianCurve.Calibration.Sources[0]);
}
