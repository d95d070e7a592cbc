using Supa.Curves;

namespace Supa.Data;

/// <summary>Reads EIOPA's Solvency II risk-free curves, in the layout of the "eiopa" data set.</summary>
public static class EiopaCurves
{
    // The first column has this heading, though it holds the names of settings, or terms.
    private const string FirstColumn = "Country";
    private const string TermsSuffix = "_Maturities";
    private const string ValuesSuffix = "_Values";

    /// <summary>Rebuilds each country's curve from its published UFR, α and calibration vector.</summary>
    /// <returns>By country, the curve and the model that has its long-term rate and convergence point.</returns>
    /// <exception cref="InputException">The file cannot be read, or is not EIOPA's file of parameters.</exception>
    public static IReadOnlyDictionary<string, (SmithWilsonCurve Curve, SmithWilson Model)> ReadParameters(string path)
    {
        var table = TabularFile.ReadTable(InputFile.Open(path), FirstColumn);
        var settings = table.Rows.Where(IsSetting).ToArray();
        var termHeadings = table.Header.Texts.Where(heading => heading.EndsWith(TermsSuffix, StringComparison.Ordinal));
        var countries = termHeadings.Select(heading => heading[..^TermsSuffix.Length]).Distinct().ToArray();
        Guard.Require(
            countries.Length > 0,
            $"{table.Sheet.Place} has no columns such as Euro_Maturities and Euro_Values. "
                + $"Use the file of parameters, not of curves."
        );

        var curves = new Dictionary<string, (SmithWilsonCurve, SmithWilson)>();
        foreach (var country in countries)
        {
            var ultimateForwardRate = Setting(country, "UFR") / 100;
            var convergencePoint = Setting(country, "LLP") + Setting(country, "Convergence");
            var model = new SmithWilson
            {
                LongTermRate = Math.Log(1 + ultimateForwardRate),
                ReversionTerm = convergencePoint,
            };
            var curve = new SmithWilsonCurve(model.LongTermRate, Setting(country, "alpha"), Nodes(table, country));
            curves.Add(country, (curve, model));
        }

        return Frozen.Map(curves);

        double Setting(string country, string name)
        {
            var place = Array.FindIndex(settings, row => row.Text(0).Equals(name, StringComparison.OrdinalIgnoreCase));
            Guard.Require(place >= 0, $"{table.Sheet.Place} has no row named {name}. Restore it.");
            return settings[place].Number(country + ValuesSuffix);
        }
    }

    /// <summary>One country's published annual effective spot rates as decimals, by term in years.</summary>
    /// <exception cref="InputException">The file cannot be read, or has no column for the country.</exception>
    public static IReadOnlyList<(double Term, double Spot)> ReadSpotRates(string path, string country)
    {
        Guard.NotNull(country);
        var table = TabularFile.ReadTable(InputFile.Open(path), FirstColumn, country);
        return Frozen.List(table.Rows.Select(row => (row.Number(FirstColumn), row.Number(country))));
    }

    // The calibration vector's rows are numbered, and the settings above them are named.
    private static bool IsSetting(DataRow row) => row.Text(0).Any(char.IsLetter);

    private static IEnumerable<(double Term, double Weight)> Nodes(DataTable table, string country)
    {
        var terms = country + TermsSuffix;
        var values = country + ValuesSuffix;
        var rows = table.Rows.Where(row => !IsSetting(row) && row.OptionalNumber(terms) is not null);
        return rows.Select(row => (row.Number(terms), row.Number(values)));
    }
}
