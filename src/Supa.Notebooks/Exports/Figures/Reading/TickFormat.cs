using System.Text.RegularExpressions;

namespace Supa.Notebooks;

/// <summary>Numbers on an axis, as plotly.js writes them.</summary>
internal static partial class TickFormat
{
    private const int UsualPrecision = 6;

    private static readonly string[] Prefixes = ["n", "µ", "m", "", "k", "M", "G", "T"];

    private static readonly (double Size, string Letter)[] Multiples =
    [
        (1e12, "T"),
        (1e9, "B"),
        (1e6, "M"),
        (1e3, "k"),
    ];

    /// <summary>
    /// A d3 format of the fixed, per cent, whole, general, exponent or prefix kind. Null for any other.
    /// </summary>
    public static Func<double, string>? Parse(string format)
    {
        if (Specifier().Match(format) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var precision = parts["precision"].Success
            ? int.Parse(parts["precision"].ValueSpan, CultureInfo.InvariantCulture)
            : UsualPrecision;
        var kind = parts["kind"].Value;
        return value =>
        {
            var digits = Digits(Math.Abs(value), kind, precision, parts["group"].Success);
            var trimmed = parts["trim"].Success || kind == "" ? TrailingZeros().Replace(digits, "$1") : digits;
            var isNegative = value < 0 && digits.AsSpan().ContainsAnyInRange('1', '9');
            return (isNegative ? "−" : parts["plus"].Value) + parts["currency"].Value + trimmed;
        };
    }

    /// <summary>
    /// With no format, numbers are as short as can be: 2014, 0.25, and 20k on an axis that reaches 10,000.
    /// </summary>
    public static string Plain(double value, double reach)
    {
        var (size, letter) = reach < 1e4 ? default : Array.Find(Multiples, multiple => reach >= multiple.Size);
        var scaled = letter is null ? value : value / size;
        var text = scaled.ToString("G10", CultureInfo.InvariantCulture).ToLowerInvariant().Replace('-', '−');
        return value == 0 ? "0" : text + letter;
    }

    private static string Digits(double size, string kind, int precision, bool isGrouped)
    {
        return kind switch
        {
            "f" => Fixed(size, precision),
            "%" => Fixed(100 * size, precision) + "%",
            "d" => Fixed(size, 0),
            "e" => size.ToString($"0.{new string('0', precision)}e+0", CultureInfo.InvariantCulture),
            "s" => WithPrefix(),
            _ => Significant(size),
        };

        string WithPrefix()
        {
            var thousands = Math.Clamp((int)Math.Floor(PowerOfTen(size) / 3.0), -3, 4);
            return Significant(size / Math.Pow(1000, thousands)) + Prefixes[thousands + 3];
        }

        static int PowerOfTen(double number) => number == 0 ? 0 : (int)Math.Floor(Math.Log10(number));

        string Significant(double number) => Fixed(number, Math.Max(0, precision - 1 - PowerOfTen(number)));

        string Fixed(double number, int places) =>
            number.ToString(Invariant($"{(isGrouped ? 'N' : 'F')}{places}"), CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        @"^(?<plus>\+)?(?<currency>\$)?(?<group>,)?(\.(?<precision>[0-9]{1,2}))?(?<trim>~)?(?<kind>[f%dges]?)$"
    )]
    private static partial Regex Specifier();

    [GeneratedRegex(@"\.0*(?![0-9])|(\.[0-9]*[1-9])0+(?![0-9])")]
    private static partial Regex TrailingZeros();
}
