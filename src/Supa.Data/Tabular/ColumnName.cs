namespace Supa.Data;

/// <summary>
/// How a reader asks for a column: by its usual name, then any others that it goes by, joined by '|'.
/// </summary>
internal static class ColumnName
{
    /// <summary>The name that messages use.</summary>
    public static string Usual(string column) => column.Split('|')[0];

    /// <summary>The <see cref="CellText.Key"/> of each name, in order of preference.</summary>
    public static IEnumerable<string> Keys(string column) => column.Split('|').Select(CellText.Key);
}
