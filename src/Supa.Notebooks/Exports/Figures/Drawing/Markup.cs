using System.Net;
using System.Text.RegularExpressions;

namespace Supa.Notebooks;

/// <summary>A stretch of text in one style. Its level is 1 for a superscript and −1 for a subscript.</summary>
internal readonly record struct TextRun(string Text, bool IsBold, bool IsItalic, int Level);

/// <summary>The little HTML that Plotly reads in a label.</summary>
internal static partial class Markup
{
    /// <summary>OxyPlot would take "_{" and "^{" for scripts.</summary>
    public static string ForOxyPlot(string label) => label.Replace("{", "&#123;", StringComparison.Ordinal);

    /// <summary>The label with no styles, on one line.</summary>
    public static string Plain(string label) =>
        string.Join(' ', Lines(label).Select(line => string.Concat(line.Select(run => run.Text))));

    public static List<List<TextRun>> Lines(string label)
    {
        List<List<TextRun>> lines =
        [
            [],
        ];
        var style = default(TextRun);
        foreach (Match token in Token().Matches(label))
        {
            var isOpening = !token.Groups["closing"].Success;
            switch (token.Groups["tag"].Value.ToLowerInvariant())
            {
                case "br":
                    lines.Add([]);
                    break;
                case "b":
                    style = style with { IsBold = isOpening };
                    break;
                case "i" or "em":
                    style = style with { IsItalic = isOpening };
                    break;
                case "sub":
                    style = style with { Level = isOpening ? -1 : 0 };
                    break;
                case "sup":
                    style = style with { Level = isOpening ? 1 : 0 };
                    break;
                default:
                    var text = string.Join(' ', PlainText.Lines(WebUtility.HtmlDecode(token.Value)));
                    lines[^1].Add(style with { Text = text.Normalize() });
                    break;
            }
        }

        return lines;
    }

    [GeneratedRegex("<(?<closing>/)?(?<tag>br|b|i|em|sub|sup) ?/?>|<?[^<]+|<", RegexOptions.IgnoreCase)]
    private static partial Regex Token();
}
