using System.Text.RegularExpressions;

namespace Supa.Notebooks;

/// <summary>What a saved figure would lack that the page has.</summary>
internal sealed partial class Omissions(string title)
{
    // Plotly.NET's own charts have one, with hundreds of settings.
    private const string Template = "layout.template";

    private readonly List<string> warnings = [];

    /// <summary>Differences of style, which change nothing that the figure says.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    public void Warn(string difference) => warnings.Add($"The figure '{title}' {difference}.");

    public InputException Refusal(string feature) =>
        Guard.Error(
            $"The chart '{title}' has {feature}, which a saved figure cannot show. "
                + $"Take that out, or use the camera button on the chart in the notebook, which saves SVG."
        );

    /// <summary>Warns of unread styles, and refuses any other unread setting, since it might carry meaning.</summary>
    public void Check(ChartPart chart)
    {
        var paths = chart
            .Unread()
            .Select(path => path.StartsWith(Template, StringComparison.Ordinal) ? Template : path);
        var unread = paths.Distinct().Where(path => !OnlyOnScreen().IsMatch(path)).ToLookup(Style().IsMatch);
        if (unread[false].Any())
        {
            throw Refusal(string.Join(", ", unread[false]));
        }

        if (unread[true].Any())
        {
            Warn($"is drawn without these styles: {string.Join(", ", unread[true])}");
        }
    }

    // A figure's margins are always just what its labels need.
    [GeneratedRegex(
        @"^config|\.(hover\w*|modebar|dragmode|clickmode|customdata|uid|legendgroup|fixedrange|\w*spike\w*"
            + @"|margin|automargin|autosize|standoff)(\.|$)"
    )]
    private static partial Regex OnlyOnScreen();

    [GeneratedRegex(
        @"^layout\.(template|legend\.(?!title)|title\.(?!text|subtitle))|\.\w*font\.|\.colorbar\.(?!title\.text|tick)"
            + @"|^layout\.[xy]axis\.(mirror|ticks|ticklen|tickwidth|tickcolor|nticks|\w+width|griddash|minor)"
            + @"|\.marker\.line\.|\.arrow(head|size)$"
    )]
    private static partial Regex Style();
}
