using System.Text.Json;

namespace Supa.Economy;

/// <summary>How series are named in tables and in files.</summary>
public static class SeriesNames
{
    /// <summary>The name for a reader, such as "Australian shares".</summary>
    public static string Label(this Series series)
    {
        var words = series.Key().Replace('_', ' ');
        return char.ToUpperInvariant(words[0]) + words[1..];
    }

    /// <summary>The name in files, such as "australian_shares".</summary>
    public static string Key(this Series series) => JsonNamingPolicy.SnakeCaseLower.ConvertName(series.ToString());
}
