namespace Supa.Data;

/// <summary>What a file by age and year holds.</summary>
/// <param name="Name">Its name in messages.</param>
/// <param name="Columns">The headings that mark it in a long file, joined by '|'. Messages suggest the first.</param>
internal sealed record GridQuantity(string Name, string Columns)
{
    public static readonly GridQuantity Deaths = new("deaths", "Deaths|Death count|Dxt");
    public static readonly GridQuantity Exposures = new(
        "exposures",
        "Exposure|Exposures|Central exposure|Person-years|Ext"
    );
    public static readonly GridQuantity Rates = new("death rates", "mx|m|Rate|Death rate");
    public static readonly GridQuantity Probabilities = new("death probabilities", "qx|q|Death probability");

    public string[] Headings => Columns.Split('|');

    /// <summary>
    /// Whether a heading such as "Female deaths" names it. A name of one letter is found in too much else.
    /// </summary>
    public bool IsMentionedIn(string heading)
    {
        var key = CellText.Key(heading);
        return Headings.Any(name => name.Length > 1 && key.Contains(CellText.Key(name), StringComparison.Ordinal));
    }
}
