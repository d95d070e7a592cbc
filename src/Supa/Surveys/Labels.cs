namespace Supa.Surveys;

/// <summary>Matches questions, levels and options in any case, and without the spaces around them.</summary>
internal static class Labels
{
    public static bool Same(string? left, string? right) => string.Equals(left?.Trim(), right?.Trim(), StringComparison.OrdinalIgnoreCase);

    public static int? Find(IEnumerable<string> labels, string label) => labels.Index().Where(item => Same(item.Item, label)).Select(item => (int?)item.Index).FirstOrDefault();

    public static string List(IEnumerable<string> labels) => string.Join(", ", labels);

    public static void RequireDistinct(IEnumerable<string> labels, string owner)
    {
        var repeated = labels.CountBy(label => label.Trim(), StringComparer.OrdinalIgnoreCase).FirstOrDefault(label => label.Value > 1).Key;
        Guard.Require(repeated is null, $"{owner} has '{repeated}' twice. Give each a name of its own.");
    }
}
