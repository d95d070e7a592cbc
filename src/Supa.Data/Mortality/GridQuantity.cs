namespace Supa.Data;

/// <summary>What a file by age and year holds.</summary>
/// <param name="Name">Its name in messages.</param>
/// <param name="Columns">The headings that mark it in a long file, joined by '|'. Messages suggest the first.</param>
/// <param name="Words">The words that mark it in a title or the name of a sheet or file, joined by '|'.</param>
internal sealed record GridQuantity(string Name, string Columns, string Words)
{
    public static readonly GridQuantity Deaths = new("deaths", "Deaths|Death count|Dxt|Number of deaths", "deaths|dxt");
    public static readonly GridQuantity Exposures = new(
        "exposures",
        "Exposure|Exposures|Central exposure|Person-years|Ext|Exposure to risk",
        "exposure|exposures|ext"
    );
    public static readonly GridQuantity Population = new(
        "population counts",
        "Population|Pop|Mid-year population|Population size",
        "population|populations|pop"
    );
    public static readonly GridQuantity Rates = new("death rates", "mx|m|Rate|Death rate", "rate|rates|mx");
    public static readonly GridQuantity Probabilities = new(
        "death probabilities",
        "qx|q|Death probability",
        "qx|probability|probabilities"
    );

    private static readonly GridQuantity[] All = [Deaths, Exposures, Population, Rates, Probabilities];

    public string[] Headings => Columns.Split('|');

    /// <summary>Whether it is a rate or a probability, as against a count.</summary>
    public bool IsRatio => this == Rates || this == Probabilities;

    /// <summary>The quantity whose heading has this <see cref="CellText.Key"/>, if any.</summary>
    public static GridQuantity? Headed(string key) =>
        Array.Find(All, one => ColumnName.Keys(one.Columns).Contains(key));

    /// <summary>The one quantity that a title or name speaks of, if there is just one.</summary>
    public static GridQuantity? NamedIn(string? label)
    {
        var words = CellText.Words(label ?? "");
        return Array.FindAll(All, one => one.Words.Split('|').Intersect(words).Any()) is [var only] ? only : null;
    }

    /// <summary>Whether a file of the other will do. A population stands in for exposure.</summary>
    public bool IsServedBy(GridQuantity? other) => other == this || (this == Exposures && other == Population);

    /// <summary>
    /// Whether a heading such as "Female deaths" names it. A name of one letter is found in too much else.
    /// </summary>
    public bool IsMentionedIn(string heading)
    {
        var key = CellText.Key(heading);
        return Headings.Any(name => name.Length > 1 && key.Contains(CellText.Key(name), StringComparison.Ordinal));
    }
}
