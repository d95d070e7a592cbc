using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>What a file by age and year holds.</summary>
/// <param name="Name">Its name in messages.</param>
/// <param name="Columns">The headings that mark it in a long file.</param>
internal sealed partial record GridQuantity(string Name, string Columns)
{
    public static readonly GridQuantity Deaths = new("deaths", "Deaths|Death count|Dxt");
    public static readonly GridQuantity Exposures = new("exposures", "Exposure|Exposures|Central exposure|Person-years|Ext");
    public static readonly GridQuantity Rates = new("death rates", "mx|m|Rate|Death rate");
    public static readonly GridQuantity Probabilities = new("death probabilities", "qx|q|Death probability");

    /// <summary>The population and quantity that a Human Mortality Database title names. A life table names no one quantity.</summary>
    public static (string? Population, GridQuantity? Quantity) Declared(string title) => HmdTitle().Match(title) is { Success: true, Groups: var parts }
        ? (parts[1].Value, parts[2].Value switch { "Deaths" => Deaths, "Death rates" => Rates, "Life tables" => null, _ => Exposures })
        : (null, null);

    [GeneratedRegex(@"^([^,]{1,80}?)(?:,[^(]{0,80}?)?[,\s]+(Deaths|Death rates|Exposure to risk|Life tables)\s*\(period")]
    private static partial Regex HmdTitle();
}
