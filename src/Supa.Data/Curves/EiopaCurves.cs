using Supa.Curves;

namespace Supa.Data;

/// <summary>Reads EIOPA's Solvency II risk-free curves, in the layout of the "eiopa" data set.</summary>
public static class EiopaCurves
{
    private const string TermsSuffix = "_Maturities";

    /// <summary>Rebuilds each country's curve from its published UFR, α and calibration vector.</summary>
    /// <returns>By country, the curve and the model that has its long-term rate and convergence point.</returns>
    public static IReadOnlyDictionary<string, (SmithWilsonCurve Curve, SmithWilson Model)> ReadParameters(string path)
    {
        var table = TabularFile.ReadTable(InputFile.Open(path), "Country");
        var settings = table.Rows.Where(row => row.Text(0).Any(char.IsLetter)).ToArray();
        var countries = table.Header.Texts.Where(heading => heading.EndsWith(TermsSuffix, StringComparison.Ordinal)).Select(heading => heading[..^TermsSuffix.Length]).Distinct().ToArray();
        Guard.Require(countries.Length > 0, $"{table.Sheet.Place} has no columns such as Euro_Maturities and Euro_Values. Use the file of parameters, not of curves.");
        return countries.ToDictionary(country => country, country =>
        {
            string terms = country + TermsSuffix, values = country + "_Values";
            double Setting(string name) => settings.Where(row => row.Text(0).Equals(name, StringComparison.OrdinalIgnoreCase)).Select(row => (double?)row.Number(values)).FirstOrDefault()
                ?? throw Guard.Error($"{table.Sheet.Place} has no row named {name}. Restore it.");
            var model = new SmithWilson { LongTermRate = Math.Log(1 + (Setting("UFR") / 100)), ReversionTerm = Setting("LLP") + Setting("Convergence") };
            var nodes = table.Rows.Where(row => !row.Text(0).Any(char.IsLetter) && row.OptionalNumber(terms) is not null).Select(row => (row.Number(terms), row.Number(values)));
            return (new SmithWilsonCurve(model.LongTermRate, Setting("alpha"), nodes), model);
        });
    }

    /// <summary>One country's published annual effective spot rates.</summary>
    public static IReadOnlyList<(double Term, double Spot)> ReadSpotRates(string path, string country) =>
        [.. TabularFile.ReadTable(InputFile.Open(path), "Country", country).Rows.Select(row => (row.Number("Country"), row.Number(country)))];
}
