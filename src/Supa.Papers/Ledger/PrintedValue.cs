using System.Text.RegularExpressions;

namespace Supa.Papers;

/// <summary>A figure as a paper prints it, such as "26.92%", "-$10,489.40" or "3 bp"; or "true" for a qualitative finding.</summary>
/// <param name="Text">The figure as printed.</param>
/// <param name="Value">Its value, with % and bp as decimals. Any other unit is only a label.</param>
/// <param name="LastDigit">The size of one unit in its last printed place.</param>
/// <param name="Format">A .NET format that shows a computed value in the same style.</param>
internal sealed partial record PrintedValue(string Text, double Value, double LastDigit, string Format)
{
    public bool IsFinding => Text == "true";

    public static PrintedValue? Parse(string text)
    {
        if (text == "true")
        {
            return new(text, 1, 0, "");
        }

        if (Figure().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var (dollar, decimals, unit) = (parts["dollar"].Value, parts["decimals"].Length, parts["unit"].Value);
        var scale = unit switch { "%" => 1e-2m, " bp" => 1e-4m, _ => 1m };
        var value = scale * decimal.Parse(parts["sign"].Value + parts["number"].Value, NumberStyles.Number, CultureInfo.InvariantCulture);

        // Thousands need no cents. Figures with few decimals get one more than the paper gives, to show how near they are.
        var shown = Math.Abs(value / scale) >= 1000 ? (parts["number"].Value.Contains(',') ? 0 : decimals) : decimals < 2 ? decimals + 1 : decimals;
        var digits = (parts["number"].Value.Contains(',') ? "#,##0" : "0") + (shown > 0 ? "." + new string('0', shown) : "");
        var format = dollar + digits + unit switch { "" or "%" => unit, " bp" => "' bp'", _ => $"'{unit}'" };
        return new(text, (double)value, (double)scale * Math.Pow(10, -decimals), $"{format};-{format}");
    }

    public string Show(Estimate computed) => IsFinding
        ? (computed.Value == 1 ? "true" : "false")
        : (Text.EndsWith(" bp", StringComparison.Ordinal) ? computed * 1e4 : computed).ToString(Format);

    [GeneratedRegex(@"^(?<sign>[+-]?)(?<dollar>\$?)(?<number>[0-9][0-9,]*(\.(?<decimals>[0-9]+))?)(?<unit>%| [a-z ]+|)$")]
    private static partial Regex Figure();
}
