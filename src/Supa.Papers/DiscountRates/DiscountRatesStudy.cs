using Supa.Curves;
using Supa.Data;
using Supa.Finance;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>
/// Miller and Yip (2017): a spline fitted to bond prices, its four rivals, and inflation linked to it.
/// </summary>
public sealed class DiscountRatesStudy
{
    /// <summary>
    /// Takes the quotes from your file, or else from the data folder, or else uses the bundled curves and the synthetic
    /// sample.
    /// </summary>
    /// <exception cref="InputException">
    /// The file cannot be read, there is nothing for the date, or the spline cannot be fitted.
    /// </exception>
    public DiscountRatesStudy(DiscountRatesAssumptions assumptions, DataFolder? data = null)
    {
        Assumptions = Guard.NotNull(assumptions);
        Data = data ?? DataFolder.Default;

        TreasuryQuotes = Data.HasSet("bonds") ? BondQuotes.Australia(Data) : null;
        Quotes = assumptions.QuotesFile is { Length: > 0 } path
            ? BondQuotes.Read(path, assumptions.Date)
            : TreasuryQuotes;
        Market = Quotes is null ? BondQuotes.Sample.Latest : MarketOn(assumptions.Date, Quotes);
        Fit = assumptions.Model.Fit(Market);

        Guard.Require(
            Quotes is not null || UsesBundledCurves || assumptions.Date is null,
            $"Fitting {assumptions.Date:O} on other assumptions needs that day's quotes. "
                + $"Run 'supa-research data fetch bonds', or give a file of your own."
        );
        Curve = UsesBundledCurves ? BundledCurveOn(assumptions.Date) : Fit.Curve;
    }

    /// <summary>The assumptions.</summary>
    public DiscountRatesAssumptions Assumptions { get; }

    /// <summary>
    /// The quotes on the valuation date. When real ones are absent it is the synthetic sample, on the sample's own
    /// date.
    /// </summary>
    public BondMarket Market { get; }

    /// <summary>The spline of equation (1), fitted to <see cref="Market"/>.</summary>
    public CurveFit Fit { get; }

    /// <summary>
    /// The curve for valuation. Without real quotes it is the bundled one, unless the spline's assumptions were
    /// changed.
    /// </summary>
    public FittedCurve Curve { get; }

    /// <summary>
    /// The spline and section 3.4's four alternatives, fitted to <see cref="Market"/>. Smith-Wilson is given the
    /// spline's long-term rate.
    /// </summary>
    public IReadOnlyList<CurveFit> Methods => field ??= FitEachMethod(Market);

    /// <summary>
    /// The curves of <see cref="Methods"/>, or the recorded ones if the assumptions ask for those. Smith-Wilson's is
    /// not recorded, because it passes through every price and so would copy the data.
    /// </summary>
    public IReadOnlyList<FittedCurve> MethodCurves =>
        field ??= Frozen.List(ShowsRecordedFits ? RecordedFits.Methods : Methods.Select(fit => fit.Curve));

    /// <summary>
    /// The spline on every date that has quotes, for Figure 1. Without real quotes, the bundled fits on the paper's
    /// assumptions.
    /// </summary>
    public IReadOnlyList<FittedCurve> History =>
        field ??= Quotes is null ? Calibrations.AustralianCurveHistory : FitEachDate(Quotes);

    /// <summary>Which inputs were fitted now and which were bundled.</summary>
    public Table Provenance => DiscountRatesTables.Provenance(this);

    /// <summary>Every printed figure and finding beside its recomputation.</summary>
    public Ledger Ledger =>
        field ??= SharedLedgers.Of("discount-rates", IsAudit, Data, () => DiscountRatesLedger.Build(this));

    internal DataFolder Data { get; }

    private bool IsAudit => Assumptions == new DiscountRatesAssumptions();

    /// <summary>The AOFM's quotes, whatever file the user gave.</summary>
    internal BondQuotes? TreasuryQuotes { get; }

    /// <summary>The user's quotes, or else the AOFM's.</summary>
    internal BondQuotes? Quotes { get; }

    internal bool UsesBundledCurves => Quotes is null && Assumptions.Model == new MillerYip();

    internal bool ShowsRecordedFits => Assumptions.UseRecordedFits && UsesBundledCurves;

    /// <summary>Claim payments in today's money that run off geometrically, each in the middle of its year.</summary>
    /// <param name="total">Their sum, in dollars.</param>
    /// <param name="runOff">The share by which each year's payments are less than the last's.</param>
    /// <param name="years">How long they last.</param>
    /// <exception cref="InputException">
    /// The total is not above 0, the run-off is not from 0 to 1, or the years are not from 1 to 200.
    /// </exception>
    public static CashFlows Claims(double total = 100e6, double runOff = 0.07, int years = 60)
    {
        Guard.Fraction(runOff, "The run-off rate");
        Guard.InRange(years, 1, 200, "The number of years");
        Guard.Positive(total, "The total");

        var pattern = CashFlows.Growing(1, -runOff, years, Timing.Advance).DeferredBy(0.5);
        return pattern * (total / pattern.PresentValue(InterestRate.Zero));
    }

    /// <summary>Inflation on the valuation curve, by section 4.</summary>
    /// <exception cref="InputException">
    /// <see cref="InflationLinkage.Project"/> refuses the forecast or the linkage.
    /// </exception>
    public InflationCurve Inflation(
        InflationIndex index,
        AustralianState? state = null,
        IEnumerable<double>? forecast = null
    ) => Assumptions.Linkage.Project(Curve, index, state, forecast);

    /// <summary>
    /// The paper's Table 1, with our figures under each of its rows. Without the earnings they are the recorded ones.
    /// </summary>
    public Table Table1() => DiscountRatesTables.Table1(Ledger);

    /// <summary>Section 3.4: how well each method prices the bonds, and where its forwards go after them.</summary>
    public Table CompareMethods() =>
        ShowsRecordedFits ? RecordedFits.Mark(CurveTables.Compare(RecordedFits.Comparison)) : CurveFit.Compare(Methods);

    /// <summary>
    /// The spline's knots and fit as the least gap between knots goes from almost nothing to 2 years.
    /// </summary>
    /// <exception cref="InputException">The longest bond leaves no room for knots 2 years apart.</exception>
    public Table KnotGaps()
    {
        var splines = Refit(RecordedFits.KnotGaps.Select(gap => Assumptions.Model with { KnotGap = gap }));
        return DiscountRatesTables.KnotGaps(this, splines);
    }

    /// <summary>
    /// Section 3.3: a liability's value when the spline is refitted to <see cref="Market"/> with other long-term rates
    /// and reversion terms. Fits are recorded for 5.4%, 6% and 6.2%, at 40, 50 and 80 years.
    /// </summary>
    /// <exception cref="InputException">A rate is out of range, or a term is not beyond the longest bond.</exception>
    public Table SubjectiveAssumptions(
        Valuation liability,
        IEnumerable<double> longTermRates,
        IEnumerable<double> reversionTerms
    )
    {
        Guard.NotNull(liability);
        var rates = Frozen.List(longTermRates);
        var terms = Frozen.List(reversionTerms);

        MillerYip Model((double Rate, double Term) pair) =>
            Assumptions.Model with
            {
                LongTermRate = pair.Rate,
                ReversionTerm = pair.Term,
            };

        var pairs = terms.SelectMany(_ => rates, (term, rate) => (Rate: rate, Term: term)).Distinct().ToArray();
        var splines = Refit(pairs.Select(Model));
        var valuations = pairs.ToDictionary(pair => pair, pair => liability.On(splines.Curves[Model(pair)]));
        var table = DiscountRatesTables.SubjectiveAssumptions(Market.Date, rates, terms, valuations);
        return splines.WithOrigin(table, this);
    }

    /// <summary>The spline first, and Smith-Wilson last.</summary>
    internal IReadOnlyList<CurveFit> FitEachMethod(BondMarket market) =>
        [.. CurveModel.All.Select(method => OnAssumptions(method).Fit(market))];

    private static BondMarket MarketOn(DateOnly? date, BondQuotes quotes) =>
        date is { } day ? quotes.On(day) : quotes.Latest;

    private static FittedCurve BundledCurveOn(DateOnly? date)
    {
        var latest = Calibrations.AustralianCurve;
        if (date is not { } day)
        {
            return latest;
        }

        var byDate = Calibrations.AustralianCurveHistory.ToDictionary(curve => curve.Date);
        return new SortedList<DateOnly, FittedCurve>(byDate).On(day, latest.Calibration.Sources[0]);
    }

    // All recorded or all new, so that no table mixes real quotes with synthetic ones.
    private Refits Refit(IEnumerable<MillerYip> models)
    {
        var wanted = models.Distinct().ToArray();
        var isRecorded = ShowsRecordedFits && wanted.All(RecordedFits.Has);
        FittedCurve CurveOf(MillerYip model) => isRecorded ? RecordedFits.Spline(model) : model.Fit(Market).Curve;
        return new(wanted.ToDictionary(model => model, CurveOf), isRecorded);
    }

    private IReadOnlyList<FittedCurve> FitEachDate(BondQuotes quotes) =>
        [.. quotes.Dates.Select(date => Assumptions.Model.Fit(quotes.On(date)).Curve)];

    private CurveModel OnAssumptions(CurveModel method) =>
        method switch
        {
            MillerYip => Assumptions.Model,
            SmithWilson wilson => wilson with { LongTermRate = Assumptions.Model.LongTermRate },
            _ => method,
        };
}
