namespace Supa.Tables;

/// <summary>Number formats for tables. Any .NET numeric format string works too.</summary>
public static class Formats
{
    /// <summary>About four significant figures, with whole numbers kept whole.</summary>
    public const string General = "";

    /// <summary>Whole dollars: $52,450.</summary>
    public const string Dollars = "$#,##0;-$#,##0";

    /// <summary>Dollars and cents: $1,178.70.</summary>
    public const string Cents = "$#,##0.00;-$#,##0.00";

    /// <summary>A decimal as a percentage to one place: 26.9%.</summary>
    public const string Percent1 = "0.0%";

    /// <summary>A decimal as a percentage to two places: 26.92%.</summary>
    public const string Percent2 = "0.00%";

    /// <summary>A count: 10,000.</summary>
    public const string Count = "#,##0";

    /// <summary>
    /// Formats a number the same under any culture. NaN, which marks a value that does not exist, shows as a dash.
    /// </summary>
    public static string Apply(double value, string format)
    {
        if (double.IsNaN(value))
        {
            return "–";
        }

        var text = value.ToString(format == General ? GeneralFor(value) : format, CultureInfo.InvariantCulture);
        var roundsToZero = double.IsFinite(value) && ShowsAsZero(text);
        return roundsToZero ? text.TrimStart('-') : text;
    }

    internal static bool ShowsAsZero(string text) => !text.AsSpan().ContainsAnyInRange('1', '9');

    private static string GeneralFor(double value) =>
        Math.Abs(value) switch
        {
            >= 10_000 => Count,
            >= 100 => "0.#",
            >= 1 => "0.###",
            >= 1e-4 or 0 => "G4",
            _ => "0.##e0",
        };
}
