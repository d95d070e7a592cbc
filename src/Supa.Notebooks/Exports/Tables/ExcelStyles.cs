using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Supa.Notebooks;

/// <summary>A workbook's cell styles, each listed once and known by its place in the list.</summary>
internal sealed partial class ExcelStyles
{
    public const uint General = 0;
    public const uint Text = 1;
    public const uint Bold = 2;
    public const uint LeftHeading = 3;
    public const uint RightHeading = 4;

    // Excel keeps the numbers below this for its own formats.
    private const uint FirstOwnFormat = 164;

    private readonly List<string> formats = [];

    public uint Date => Of("yyyy-mm-dd");

    /// <summary>
    /// The style that shows a number as a table's text does, or General if the text is not that number.
    /// </summary>
    public uint Like(string text, double number)
    {
        if (ShownNumber().Match(text) is not { Success: true, Groups: var parts })
        {
            return General;
        }

        var places = parts["places"].Length;
        var isPercent = parts["percent"].Success;
        var shown = double.Parse(parts["digits"].ValueSpan, NumberStyles.Number, CultureInfo.InvariantCulture);
        var scaled = Math.Abs(number) * (isPercent ? 100 : 1);
        if (Math.Abs(shown - scaled) > Math.Pow(10, -places))
        {
            return General;
        }

        var isDollars = parts["dollars"].Success;
        var whole =
            isDollars ? "\"$\"#,##0"
            : parts["digits"].Value.Contains(',') ? "#,##0"
            : "0";
        var fraction = places > 0 ? "." + new string('0', places) : "";
        return Of(whole + fraction + (isPercent ? "%" : ""));
    }

    public Stylesheet ToStylesheet()
    {
        var codes = formats.Select((code, i) => new NumberingFormat { NumberFormatId = IdOf(i), FormatCode = code });
        var numbers = formats.Select((_, i) => new CellFormat { NumberFormatId = IdOf(i), ApplyNumberFormat = true });
        CellFormat[] styles =
        [
            new(),
            TextStyle(isBold: false),
            TextStyle(isBold: true),
            HeadingStyle(HorizontalAlignmentValues.Left),
            HeadingStyle(HorizontalAlignmentValues.Right),
            .. numbers,
        ];
        return new()
        {
            NumberingFormats = formats.Count > 0 ? new(codes) : null,
            Fonts = new(Typeface(isBold: false), Typeface(isBold: true)),
            Fills = new(Pattern(PatternValues.None), Pattern(PatternValues.Gray125)),
            Borders = new(new Border(), new Border { BottomBorder = new() { Style = BorderStyleValues.Thin } }),
            CellStyleFormats = new(new CellFormat()),
            CellFormats = new(styles),
            CellStyles = new(
                new CellStyle
                {
                    Name = "Normal",
                    FormatId = 0,
                    BuiltinId = 0,
                }
            ),
        };
    }

    private static uint IdOf(int format) => FirstOwnFormat + (uint)format;

    // The quote prefix keeps "=1+1" as text even when someone edits the cell.
    private static CellFormat TextStyle(bool isBold) =>
        new()
        {
            QuotePrefix = true,
            FontId = isBold ? 1u : 0u,
            ApplyFont = true,
        };

    private static CellFormat HeadingStyle(HorizontalAlignmentValues side)
    {
        var style = TextStyle(isBold: true);
        style.BorderId = 1;
        style.ApplyBorder = true;
        style.Alignment = new() { Horizontal = side, WrapText = true };
        style.ApplyAlignment = true;
        return style;
    }

    private static Font Typeface(bool isBold) =>
        new()
        {
            Bold = isBold ? new() : null,
            FontSize = new() { Val = 11 },
            FontName = new() { Val = "Calibri" },
        };

    private static Fill Pattern(PatternValues pattern) => new(new PatternFill { PatternType = pattern });

    [GeneratedRegex(@"^[-+−]?(?<dollars>\$)?(?<digits>[0-9][0-9,]*(\.(?<places>[0-9]+))?)(?<percent>%)?( |$)")]
    private static partial Regex ShownNumber();

    private uint Of(string format)
    {
        if (!formats.Contains(format))
        {
            formats.Add(format);
        }

        return RightHeading + 1 + (uint)formats.IndexOf(format);
    }
}
