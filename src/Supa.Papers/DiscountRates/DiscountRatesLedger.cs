using Supa.Curves;
using Supa.Data;

namespace Supa.Papers;

/// <summary>The paper prints no fitted curve, so its claims about fitting are tested on the market that it describes, that of March 2015.</summary>
internal sealed class DiscountRatesLedger(DiscountRatesStudy study)
{
    private const double Bp = YieldCurve.BasisPoint;

    private static readonly DateOnly June2005 = new(2005, 6, 30), March2014 = new(2014, 3, 31), March2015 = new(2015, 3, 31);

    private readonly LedgerBuilder ledger = new("discount-rates");

    private static FittedCurve Curve2015 => Calibrations.AustralianCurveHistory.Single(curve => curve.Date == March2015);

    public static string Table1Key(int from, AustralianState? state) => Invariant($"t1.{from}.{state?.ToString().ToLowerInvariant() ?? "australia"}");

    public Ledger Build()
    {
        if (study.Treasury is { } quotes)
        {
            BondsOnIssue(quotes);
            Sensitivity(quotes);
            Methods(study.FitAll(quotes.On(March2015)));
        }
        else
        {
            Array.ForEach(["s2.bonds_2005", "s2.term_2005", "s2.bonds_2014", "s2.term_2014"], key => ledger.NeedsData(key, Basis.Stated, "bonds"));
            Array.ForEach(["s2.sensitive", "s3.objectives", "s3.alternatives", "s3.extrapolation"], key => ledger.NeedsData(key, Basis.Inferred, "bonds"));
        }

        Figure1();
        Equations();
        Inflation();
        Table1();
        return ledger.Build(study.Assumptions.Model != new MillerYip() || study.Assumptions.Linkage != new InflationLinkage());
    }

    private static int OnIssue(BondMarket market) => market.Quotes.Count + market.LeftOut.Count(left => left.Reason != AofmWorkbook.TooSmall);

    /// <summary>How often the forward rate turns between rising and falling, month by month up to the longest bond.</summary>
    private static int Turns(CurveFit fit)
    {
        var rising = Enumerable.Range(0, (int)(12 * fit.Market.LongestTerm)).Select(month => fit.Curve.Forward((month + 1) / 12.0) > fit.Curve.Forward(month / 12.0)).ToArray();
        return rising.Zip(rising.Skip(1)).Count(pair => pair.First != pair.Second);
    }

    private void BondsOnIssue(BondQuotes quotes)
    {
        var (early, stated, later) = (quotes.On(June2005), quotes.On(March2014), quotes.On(March2015));
        var cause = Invariant($"Shown: the paper's pair of figures fits a year later. In March 2015 there were {OnIssue(later)} bonds, of up to {later.LongestTerm:0.0} years.");
        ledger.Compare("s2.bonds_2005", OnIssue(early), Basis.Inferred, Invariant($"Counts the lines with at least $100 million on issue, which is our cut-off. With the smaller ones there are {early.Quotes.Count + early.LeftOut.Count}."));
        ledger.Compare("s2.term_2005", early.LongestTerm, Basis.Stated);
        ledger.Compare("s2.bonds_2014", OnIssue(stated), Basis.Inferred, cause: cause);
        ledger.Compare("s2.term_2014", stated.LongestTerm, Basis.Stated, cause: cause);
    }

    private void Figure1()
    {
        var lowest = Calibrations.AustralianCurveHistory.Where(curve => curve.Date.Year <= 2014).MinBy(curve => curve.Forward(10))!;
        ledger.Finding(
            "f1.low",
            lowest.Date.Year >= 2011,
            Basis.Inferred,
            Invariant($"On the bundled month-end fits, which start in 2003 and not 1992, the low to 2014 is {lowest.Forward(10):0.0%} in {lowest.Date:MMMM yyyy}."),
            "Conjecture: the paper's daily quotes have a low that month ends miss.");
    }

    private void Sensitivity(BondQuotes quotes)
    {
        double Discount(DateOnly date, double term) => (study.Assumptions.Model with { ReversionTerm = term }).Fit(quotes.On(date)).Curve.Discount(50);
        double Effect(DateOnly date) => Math.Abs((Discount(date, 80) / Discount(date, 40)) - 1);
        var (early, late) = (Effect(June2005), Effect(March2015));
        ledger.Finding(
            "s2.sensitive",
            late > early,
            Basis.Inferred,
            Invariant($"Reverting at 80 years and not 40 moves the 50-year discount factor by {early:0%} in June 2005 and {late:0%} in March 2015."),
            "Conjecture: longer bonds offset the lower rates.");
    }

    private void Equations()
    {
        var values = Curve2015.Calibration.Parameters.Select(parameter => parameter.Value).ToArray();
        var s = new MillerYipSpline(values, values[^2], values[^1]);
        double Cube(double knot) => Math.Pow(s.T4 - knot, 3);
        double PrintedE(double sign) => ((sign * s.LongTermRate) + s.A + (s.B * s.T4) + (s.D * Cube(0)) + (s.D * ((s.T2 * Cube(s.T3)) - (s.T3 * Cube(s.T2))) / (s.T3 - s.T2)))
            / (-Cube(s.T1) + ((((s.T3 - s.T1) * Cube(s.T2)) - ((s.T2 - s.T1) * Cube(s.T3))) / (s.T3 - s.T2)));
        static bool Same(double printed, double solved) => Math.Abs(printed - solved) <= 1e-6 * Math.Abs(solved);
        ledger.Finding(
            "e2d",
            Same(PrintedE(1), s.E),
            Basis.Stated,
            cause: Same(PrintedE(-1), s.E)
                ? "Shown: in the text that we worked from, f* has the wrong sign, so the curve would revert to −6%. With −f* the equation meets the constraints."
                : "Conjecture: a misprint other than the sign of f*.");
        ledger.Finding("e2e", Same(-((s.E * (s.T3 - s.T1)) + (s.D * s.T3)) / (s.T3 - s.T2), s.F), Basis.Stated, cause: "Conjecture: a misprint.");
        ledger.Finding("e2f", Same(-(s.D + s.E + s.F), s.G), Basis.Stated, cause: "Conjecture: a misprint.");
    }

    private void Methods(CurveFit[] fits)
    {
        const string cause = "Conjecture: the paper had other dates or a looser test in mind.";
        double Miss(CurveFit fit) => Math.Abs(fit.Curve.Forward(100) - study.Assumptions.Model.LongTermRate);
        bool MeetsAll(CurveFit fit) => Turns(fit) <= 3 && fit.YieldRmse < 5 * Bp && Miss(fit) < 10 * Bp;
        double Spread(Func<YieldCurve, double> rate) => fits.Select(fit => rate(fit.Curve)).Where(double.IsFinite).Order().ToArray() is [var least, .., var most] ? most - least : 0;
        var inside = Enumerable.Range(1, (int)fits[0].Market.LongestTerm).Max(term => Spread(curve => curve.Zero(term)));
        var beyond = Spread(curve => curve.Zero(50));
        ledger.Finding(
            "s3.objectives",
            MeetsAll(fits[0]),
            Basis.Inferred,
            Invariant($"Our test, on 31 March 2015: forwards turn at most three times within the data, yields fit to 5 bp, and the 100-year forward is within 10 bp of the long-term rate. The spline fits to {fits[0].YieldRmse / Bp:0.0} bp."),
            cause);
        ledger.Finding(
            "s3.alternatives",
            !fits.Skip(1).Any(MeetsAll),
            Basis.Inferred,
            Invariant($"By the same test. Only Smith-Wilson can be made to revert, and its forwards turn {Turns(fits[^1])} times as it passes through every price."),
            cause);
        ledger.Finding(
            "s3.extrapolation",
            beyond > 10 * inside,
            Basis.Inferred,
            Invariant($"On 31 March 2015 the methods' zero rates span at most {inside / Bp:0} bp within the data, and {beyond / Bp:0} bp at 50 years. Our test is a factor of ten."),
            cause);
    }

    private void Inflation()
    {
        var linkage = study.Assumptions.Linkage;
        InflationCurve Wages(InflationLinkage assumed) => assumed.Project(Curve2015, InflationIndex.Awe, forecast: Enumerable.Repeat(linkage.LongTermAwe, linkage.ForecastYears));
        double LargestStep(InflationCurve wages) => Enumerable.Range(1, 10).Max(year => Math.Abs(wages.Rate(year + 1) - wages.Rate(year)));
        var (blended, abrupt) = (LargestStep(Wages(linkage)), LargestStep(Wages(linkage with { BlendYears = 0 })));
        ledger.Finding(
            "s4.cliff",
            blended < abrupt / 2,
            Basis.Inferred,
            Invariant($"With a forecast at the long-term rate in March 2015, the largest yearly step in AWE inflation is {blended:0.0%} with the blend and {abrupt:0.0%} without."),
            "Conjecture: the curve itself moves faster than the blend.");

        var claims = Valuation.Of(DiscountRatesStudy.Claims(), Wages(linkage));
        ledger.Finding(
            "s4.predictable",
            claims.LinkedDuration < claims.Duration,
            Basis.Inferred,
            Invariant($"Read as less movement with rates: our long-tailed claims have a duration of {claims.Duration:0.0} years with inflation fixed and {claims.LinkedDuration:0.0} with it linked."),
            "Conjecture: the paper means predictable in another sense.");

        var contrary = linkage.StateModifiers.Where(modifier => modifier.Value * ledger.Published(Table1Key(2010, modifier.Key)) < 0).ToArray();
        ledger.Finding(
            "s4.modifiers",
            contrary.Length == 0,
            Basis.Inferred,
            "The paper calls them reasonably accurate; the sign is our test.",
            Invariant($"Shown: {linkage.StateModifiers.Count - contrary.Length} of the {linkage.StateModifiers.Count} agree with the paper's own last row. ")
                + string.Join(' ', contrary.Select(modifier => Invariant($"{InflationLinkage.Label(modifier.Key)} has a modifier of {modifier.Value:0.00%} and a differential of {ledger.Published(Table1Key(2010, modifier.Key)):0.0%}."))));
    }

    private void Table1()
    {
        const string series = "Conjecture: the ABS's own trend, which is not among the files here, differs a little from our Henderson average of its seasonally adjusted series.";
        var earnings = study.Data.HasSet("state-wages") && study.Data.HasSet("economy") ? new StateEarnings(study.Data) : null;
        foreach (var (from, region) in StateEarnings.Periods.SelectMany(from => StateEarnings.Regions.Select(region => (from, region))))
        {
            if (earnings is null)
            {
                ledger.NeedsData(Table1Key(from, region), Basis.Inferred, "economy", "state-wages");
            }
            else if (region is not { } state)
            {
                ledger.Compare(Table1Key(from, null), earnings.National(from), Basis.Inferred, cause: series);
            }
            else if (from + StateEarnings.PeriodYears > StateEarnings.LastStateYear)
            {
                ledger.NeedsUncataloguedData(Table1Key(from, state), Basis.Inferred, Invariant(
                    $"Needs state earnings to May 2014, from the ABS's 6302.0; the catalogue's series end in May 2012. Over those first two years it is {earnings.Differential(state, from):0.0%}."));
            }
            else
            {
                ledger.Compare(Table1Key(from, state), earnings.Differential(state, from), Basis.Inferred, cause: series);
            }
        }
    }
}
