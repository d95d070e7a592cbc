namespace Supa.Surveys;

/// <summary>Matches questions, levels and options in any case, and without the spaces around them.</summary>
internal static class Labels
{
    public static bool Same(string? left, string? right) =>
        string.Equals(left?.Trim(), right?.Trim(), StringComparison.OrdinalIgnoreCase);

    public static int? Find(IReadOnlyList<string> labels, string label)
    {
        for (var place = 0; place < labels.Count; place++)
        {
            if (Same(labels[place], label))
            {
                return place;
            }
        }

        return null;
    }

    /// <summary>
    /// The place of a label that must be there, or else an error such as "The scale has no level 'x'".
    /// </summary>
    public static int PlaceOf(string label, IReadOnlyList<string> labels, string owner, string kind) =>
        Find(labels, label) ?? throw Guard.Error($"{owner} has no {kind} '{label}'. Use one of: {List(labels)}.");

    public static string List(IEnumerable<string> labels) => string.Join(", ", labels);

    public static void RequireDistinct(IEnumerable<string> labels, string owner)
    {
        foreach (var (label, count) in labels.CountBy(label => label.Trim(), StringComparer.OrdinalIgnoreCase))
        {
            Guard.Require(count == 1, $"{owner} has '{label}' twice. Give each a name of its own.");
        }
    }
}
