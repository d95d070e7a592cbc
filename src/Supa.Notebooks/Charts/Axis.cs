namespace Supa.Notebooks;

/// <summary>A chart's axis. A string by itself is an axis with that title.</summary>
/// <param name="Title">What it measures, with the unit.</param>
/// <param name="TickFormat">A d3 number format, such as ".2f".</param>
public sealed record Axis(string Title, string? TickFormat = null)
{
    /// <summary>What it measures, with the unit.</summary>
    public string Title
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Title);

    /// <summary>A d3 number format, such as ".2f".</summary>
    public string? TickFormat { get; init; } = TickFormat;

    /// <summary>Whether the scale is logarithmic.</summary>
    public bool Logarithmic { get; init; }

    /// <summary>The range shown, in the data's units, if not all of the data.</summary>
    public (double From, double To)? Range { get; init; }

    /// <summary>An axis with a title.</summary>
    public static implicit operator Axis(string title) => new(title);

    /// <summary>An axis of dollar amounts.</summary>
    public static Axis Dollars(string title) => new(title, "$,.0f");

    /// <summary>An axis that shows decimals as percentages.</summary>
    public static Axis Percent(string title) => new(title, ".2~%");

    /// <summary>An axis of years or ages, which take no thousands separator.</summary>
    internal static Axis Whole(string title) => new(title, "d");

    /// <summary>An axis for values that tables show in a given format.</summary>
    internal static Axis For(string title, string format) =>
        format.Contains('$') ? Dollars(title)
        : format.Contains('%') ? Percent(title)
        : new(title);
}
