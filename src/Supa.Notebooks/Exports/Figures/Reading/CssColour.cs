using System.Text.RegularExpressions;
using OxyPlot;

namespace Supa.Notebooks;

internal static partial class CssColour
{
    /// <summary>A colour by name, in hexadecimal, or as rgb or rgba. Null for anything else.</summary>
    public static OxyColor? Parse(string css)
    {
        if (Channels().Match(css) is { Success: true, Groups: var parts })
        {
            var opacity = parts[4].Success ? Number(parts[4]) : 1;
            return OxyColor.FromRgb(Byte(parts[1]), Byte(parts[2]), Byte(parts[3])).Faded(opacity);
        }

        if (Hexadecimal().IsMatch(css))
        {
            var digits = css.Length == 4 ? string.Concat(css[1..].Select(digit => $"{digit}{digit}")) : css[1..];
            var channels = Convert.FromHexString(digits);
            return OxyColor.FromRgb(channels[0], channels[1], channels[2]);
        }

        var named = System.Drawing.Color.FromName(css.Replace("grey", "gray", StringComparison.OrdinalIgnoreCase));
        return named.IsKnownColor ? OxyColor.FromArgb(named.A, named.R, named.G, named.B) : null;
    }

    public static OxyColor Faded(this OxyColor colour, double opacity) =>
        OxyColor.FromAColor((byte)Math.Round(colour.A * Math.Clamp(opacity, 0, 1)), colour);

    private static double Number(Group digits) => double.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    private static byte Byte(Group digits) => byte.CreateSaturating(Number(digits));

    [GeneratedRegex(@"^rgba?\( *([0-9]+), *([0-9]+), *([0-9]+)(?:, *([0-9]*\.?[0-9]+))? *\)$")]
    private static partial Regex Channels();

    [GeneratedRegex("^#([0-9a-fA-F]{3}){1,2}$")]
    private static partial Regex Hexadecimal();
}
