using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>
/// The population and quantity that a Human Mortality Database title names. A life table names no one quantity.
/// </summary>
internal sealed partial record HmdTitle(string Population, GridQuantity? Quantity)
{
    /// <summary>Null if the table has no such title.</summary>
    public static HmdTitle? Of(DataTable table)
    {
        var match = Pattern().Match(MortalitySheets.Title(table));
        if (!match.Success)
        {
            return null;
        }

        var quantity = match.Groups["quantity"].Value switch
        {
            "Deaths" => GridQuantity.Deaths,
            "Death rates" => GridQuantity.Rates,
            "Exposure to risk" => GridQuantity.Exposures,
            _ => null,
        };
        return new(match.Groups["population"].Value, quantity);
    }

    [GeneratedRegex(
        @"^(?<population>[^,]{1,80}?)(?:,[^(]{0,80}?)?[,\s]+"
            + @"(?<quantity>Deaths|Death rates|Exposure to risk|Life tables)\s*\(period"
    )]
    private static partial Regex Pattern();
}
