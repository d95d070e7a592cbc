using System.Text;
using MathNet.Numerics.Distributions;
using Supa.Curves;

namespace Supa.Data;

/// <summary>Makes the bundled curves and the synthetic quotes drawn from one of them.</summary>
internal sealed class CurveCalibrations : IBundledFiles
{
    public const string AustralianFile = "calibrations/curve-australia.json";
    public const string EuroFile = "calibrations/curve-euro-2016.json";
    public const string JapaneseFile = "calibrations/curve-japan-2016.json";

    /// <summary>The date of the curves in Chai (2016).</summary>
    public static readonly DateOnly NegativeYieldsDate = new(2016, 5, 27);

    private const int SampleSeed = 2017;

    // csharpier-ignore
    private static readonly int[] SampleMonths =
        [7, 13, 19, 26, 33, 40, 47, 55, 63, 71, 79, 88, 97, 106, 115, 125, 136, 148, 170, 194, 226, 263, 311, 352];

    // The ECB's rates are themselves a Svensson curve, so that model would copy them and not summarise them.
    public static FittedCurve FitEuro(YieldHistory yields, DateOnly date) =>
        new NelsonSiegel().Fit(yields.Market(date)).Curve;

    public static FittedCurve FitJapan(YieldHistory yields, DateOnly date) =>
        new Svensson().Fit(yields.Market(date)).Curve;

    public IEnumerable<(string File, string Text)> Build(DataFolder data)
    {
        var quotes = BondQuotes.Australia(data);
        var monthEnds = quotes.Dates.Select(date => new MillerYip().Fit(quotes.On(date))).ToArray();
        var latest = monthEnds[^1];
        var euro = FitEuro(YieldHistory.Euro(data), NegativeYieldsDate);
        var japan = FitJapan(YieldHistory.Japan(data), NegativeYieldsDate);
        return
        [
            (AustralianFile, Calibrations.CurveFile.Write(latest.Calibration)),
            (CurveHistoryFile.Name, CurveHistoryFile.Write(monthEnds)),
            (BondQuotes.SampleFile, Sample(latest.Curve)),
            (EuroFile, Calibrations.CurveFile.Write(euro.Calibration)),
            (JapaneseFile, Calibrations.CurveFile.Write(japan.Calibration)),
        ];
    }

    private static string Sample(FittedCurve curve)
    {
        var noise = new Normal(0, curve.Calibration.YieldRmse, new Random(SampleSeed));
        var text = new StringBuilder("# Synthetic: made-up bonds priced on the bundled Australian curve, with noise. ");
        text.Append("These are not observations.\ndate,coupon_pct,maturity,yield_pct\n");
        foreach (var months in SampleMonths)
        {
            var bond = MadeUpBond(curve.Date, months);
            var onCurve = bond.AtDirtyPrice(curve.Date, curve.Price(bond, curve.Date));
            var yield = onCurve.Yield + noise.Sample();
            text.Append(Invariant($"{curve.Date:O},{100 * bond.Coupon:0.00},{bond.Maturity:O},{100 * yield:0.000}\n"));
        }

        return text.ToString();
    }

    // Coupons are scattered from 2% to 5% in quarter points, and maturities fall on the 15th.
    private static Bond MadeUpBond(DateOnly date, int monthsToRun)
    {
        var coupon = 0.02 + (0.0025 * (monthsToRun % 13));
        var midMonth = new DateOnly(date.Year, date.Month, 15);
        return new(coupon, midMonth.AddMonths(monthsToRun));
    }
}
