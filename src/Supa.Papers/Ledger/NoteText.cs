using Supa.Tables;

namespace Supa.Papers;

/// <summary>Figures as the ledgers' notes write them.</summary>
internal static class NoteText
{
    public static string Percent(double value) => Formats.Apply(value, Formats.Percent1);

    public static string Percent2(double value) => Formats.Apply(value, Formats.Percent2);

    public static string List(IEnumerable<double> values, string format) =>
        string.Join(", ", values.Select(value => Formats.Apply(value, format)));

    /// <summary>The first and last, as in "from 1.0% to 2.5%".</summary>
    public static string FromTo(IReadOnlyList<double> values, string format = Formats.Percent1) =>
        $"from {Formats.Apply(values[0], format)} to {Formats.Apply(values[^1], format)}";
}
