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

    private const string HistoryFile = "calibrations/curve-australia-history.csv";
    private const int SampleSeed = 2017;

    private static readonly int[] SampleMonths = [7, 13, 19, 26, 33, 40, 47, 55, 63, 71, 79, 88, 97, 106, 115, 125, 136, 148, 170, 194, 226, 263, 311, 352];

    // The ECB's rates are themselves a Svensson curve, so that model would copy them and not summarise them.
    public static FittedCurve FitEuro(YieldHistory yields, DateOnly date) => new NelsonSiegel().Fit(yields.Market(date)).Curve;

    public static FittedCurve FitJapan(YieldHistory yields, DateOnly date) => new Svensson().Fit(yields.Market(date)).Curve;

    public static IReadOnlyList<FittedCurve> ReadHistory()
    {
        var latest = Calibrations.AustralianCurve.Calibration;
        return [.. TabularFile.ReadTable(Bundled.Open(HistoryFile), "date", "bonds").Rows.Select(row => new FittedCurve(latest with
        {
            Date = row.Date("date"),
            Parameters = [.. latest.Parameters.Select(parameter => parameter.IsAssumed ? parameter : new(parameter.Name, row.Number(parameter.Name)))],
            Bonds = (int)row.Number("bonds"),
            LongestTerm = row.Number("longest_term"),
            Objective = row.Number("objective"),
            YieldRmse = row.Number("yield_rmse"),
            BindingLimits = [],
            Warnings = [.. HistoryWarnings(row)],
        }))];
    }

    public IEnumerable<(string File, string Text)> Build(DataFolder data)
    {
        var quotes = BondQuotes.Australia(data);
        var fits = quotes.Dates.Select(date => new MillerYip().Fit(quotes.On(date))).ToArray();
        yield return (AustralianFile, Calibrations.CurveFile.Write(fits[^1].Calibration));
        yield return (HistoryFile, History(fits));
        yield return (BondQuotes.SampleFile, Sample(fits[^1].Curve));
        yield return (EuroFile, Calibrations.CurveFile.Write(FitEuro(YieldHistory.Euro(data), NegativeYieldsDate).Calibration));
        yield return (JapaneseFile, Calibrations.CurveFile.Write(FitJapan(YieldHistory.Japan(data), NegativeYieldsDate).Calibration));
    }

    private static IEnumerable<string> HistoryWarnings(DataRow row)
    {
        if (row.Number("left_out") > 0)
        {
            yield return $"The Australian fit on {row.Text("date")} leaves out {row.Text("left_out")} of the AOFM's prices as outlying or unusable.";
        }

        if (row.Text("warning") is not "" and var warning)
        {
            yield return warning;
        }
    }

    private static string History(CurveFit[] fits)
    {
        static IEnumerable<CurveParameter> Fitted(CurveFit fit) => fit.Calibration.Parameters.Where(parameter => !parameter.IsAssumed);
        var text = new StringBuilder($"# Miller-Yip fits at month ends. The source, estimator and assumptions are those of {Path.GetFileName(AustralianFile)}.\n")
            .AppendJoin(',', ["date", "bonds", "left_out", "longest_term", "objective", "yield_rmse", .. Fitted(fits[0]).Select(parameter => parameter.Name), "warning"]).Append('\n');
        foreach (var fit in fits)
        {
            Guard.Require(fit.Converged, $"The fit on {fit.Market.Date:O} did not converge, so it cannot be bundled. Raise the iteration limit.");
            text.Append(CultureInfo.InvariantCulture, $"{fit.Market.Date:O},{fit.Market.Quotes.Count},{fit.Market.LeftOut.Count},{fit.Market.LongestTerm:0.000},{fit.Objective:0.0000000},{fit.YieldRmse:0.0000000},")
                .AppendJoin(',', Fitted(fit).Select(parameter => Invariant($"{parameter.Value:0.0000000000}")))
                .Append(string.Join(' ', fit.Curve.Warnings.Except(fit.Market.Warnings)) is not "" and var warning ? $",\"{warning}\"\n" : ",\n");
        }

        return text.ToString();
    }

    private static string Sample(FittedCurve curve)
    {
        var noise = new Normal(0, curve.Calibration.YieldRmse, new Random(SampleSeed));
        var text = new StringBuilder("# Synthetic: made-up bonds priced on the bundled Australian curve, with noise. These are not observations.\ndate,coupon_pct,maturity,yield_pct\n");
        foreach (var months in SampleMonths)
        {
            var bond = new Bond(0.02 + (0.0025 * (months % 13)), new DateOnly(curve.Date.Year, curve.Date.Month, 15).AddMonths(months));
            var yield = bond.AtDirtyPrice(curve.Date, curve.Price(bond, curve.Date)).Yield + noise.Sample();
            text.Append(CultureInfo.InvariantCulture, $"{curve.Date:O},{100 * bond.Coupon:0.00},{bond.Maturity:O},{100 * yield:0.000}\n");
        }

        return text.ToString();
    }
}
