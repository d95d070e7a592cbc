using Supa.Curves;

namespace Supa.Data;

/// <summary>The bundled month-end fits: a row for each, with only what differs from the latest calibration.</summary>
internal static class CurveHistoryFile
{
    public const string Name = "calibrations/curve-australia-history.csv";

    public static IReadOnlyList<FittedCurve> Read(CurveCalibration latest)
    {
        var table = TabularFile.ReadTable(Bundled.Open(Name), "date", "bonds");
        return Frozen.List(table.Rows.Select(row => new FittedCurve(ReadRow(row, latest))));
    }

    public static string Write(CurveFit[] fits)
    {
        var latestFile = Path.GetFileName(CurveCalibrations.AustralianFile);
        var parameterNames = string.Join(',', Fitted(fits[0]).Select(parameter => parameter.Name));
        string[] lines =
        [
            $"# Miller-Yip fits at month ends. The source, estimator and assumptions are those of {latestFile}.",
            $"date,bonds,left_out,longest_term,objective,yield_rmse,{parameterNames},warning",
            .. fits.Select(WriteRow),
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static CurveCalibration ReadRow(DataRow row, CurveCalibration latest)
    {
        CurveParameter OnThisDate(CurveParameter parameter) =>
            parameter.IsAssumed ? parameter : new(parameter.Name, row.Number(parameter.Name));

        return latest with
        {
            Date = row.Date("date"),
            Parameters = [.. latest.Parameters.Select(OnThisDate)],
            Bonds = (int)row.Number("bonds"),
            LongestTerm = row.Number("longest_term"),
            Objective = row.Number("objective"),
            YieldRmse = row.Number("yield_rmse"),
            BindingLimits = [],
            Warnings = [.. ReadWarnings(row)],
        };
    }

    private static IEnumerable<string> ReadWarnings(DataRow row)
    {
        if (row.Number("left_out") > 0)
        {
            yield return $"The Australian fit on {row.Text("date")} leaves out {row.Text("left_out")} "
                + "of the AOFM's prices as outlying or unusable.";
        }

        if (row.Text("warning") is { Length: > 0 } warning)
        {
            yield return warning;
        }
    }

    private static string WriteRow(CurveFit fit)
    {
        var market = fit.Market;
        Guard.Require(
            fit.Converged,
            $"The fit on {market.Date:O} did not converge, so it cannot be bundled. Raise the iteration limit."
        );

        // The market's own warnings are of bonds left out, which have their column.
        var warning = string.Join(' ', fit.Curve.Warnings.Except(market.Warnings));
        string[] cells =
        [
            Invariant($"{market.Date:O},{market.Quotes.Count},{market.LeftOut.Count},{market.LongestTerm:0.000}"),
            Invariant($"{fit.Objective:0.0000000},{fit.YieldRmse:0.0000000}"),
            .. Fitted(fit).Select(parameter => Invariant($"{parameter.Value:0.0000000000}")),
            warning is "" ? "" : $"\"{warning}\"",
        ];
        return string.Join(',', cells);
    }

    private static IEnumerable<CurveParameter> Fitted(CurveFit fit) =>
        fit.Calibration.Parameters.Where(parameter => !parameter.IsAssumed);
}
