namespace Supa.Notebooks;

/// <summary>Puts the kit's values into Plotly.NET's objects.</summary>
internal static class PlotlyValues
{
    /// <summary>Sets properties by their names in plotly.js, leaving out any that is null.</summary>
    /// <remarks>
    /// A nested part must be of Plotly.NET's own type, such as a Title or a Marker: its functions merge a change into
    /// those, and would fail on any other or replace it.
    /// </remarks>
    public static T With<T>(this T part, params IEnumerable<(string Name, object? Value)> properties)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in properties.Where(property => property.Value is not null))
        {
            part.SetProperty(name, value);
        }

        return part;
    }

    /// <summary>Plotly reads a little HTML in labels, so users' text is escaped.</summary>
    public static string Text(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>A number, date or label on an axis.</summary>
    public static object? Position<T>(T position) =>
        position switch
        {
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            double number => Number(number),
            int whole => whole,
            _ => Text(Convert.ToString(position, CultureInfo.InvariantCulture) ?? ""),
        };

    /// <summary>
    /// Seven significant figures are more than a screen can show, and keep pages small. Null leaves a gap.
    /// </summary>
    public static double? Number(double value)
    {
        var rounded = value.ToString("G7", CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? double.Parse(rounded, CultureInfo.InvariantCulture) : null;
    }
}
