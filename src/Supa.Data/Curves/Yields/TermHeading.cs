using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>A heading that names a term, such as "3 Mo", "1Y6M" or "Zero-coupon yield – 0.25 yrs".</summary>
/// <param name="Years">The term. A month is a twelfth of a year, and a day a 365th.</param>
/// <param name="Series">Its other words that could tell one curve from another. Empty for a bare term.</param>
internal sealed partial record TermHeading(double Years, string Series)
{
    private const double DaysInYear = 365;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // csharpier-ignore
    private static readonly string[] NeutralWords =
    [
        "yield", "yields", "rate", "rates", "bill", "bills", "note", "notes", "bond", "bonds", "t", "treasury",
        "maturity", "term", "x", "pct", "per", "cent", "percent", "pa", "p", "a", "bp", "bps", "basis", "points",
    ];

    /// <summary>Null unless the text names just one term.</summary>
    public static TermHeading? Parse(string heading)
    {
        var text = SpeltOut(heading);
        if (Term().Matches(text) is not [var match])
        {
            return null;
        }

        var count = double.Parse(match.Groups["count"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        var oddMonths = match.Groups["months"].Success ? CellText.Digits(match, "months") : 0;
        var years = char.ToLowerInvariant(match.Groups["unit"].Value[0]) switch
        {
            'y' => count + (oddMonths / 12.0),
            'm' => count / 12,
            'w' => 7 * count / DaysInYear,
            _ => count / DaysInYear,
        };

        var rest = text.Remove(match.Index, match.Length).Insert(match.Index, " ");
        return new(years, SeriesIn(rest));
    }

    /// <summary>The words of a label that could tell one curve from another.</summary>
    public static string SeriesIn(string label) =>
        string.Join(' ', CellText.Words(label).Where(word => !NeutralWords.Contains(word)));

    /// <summary>Whole months run by the calendar, and any other term is the nearest number of days.</summary>
    public static DateOnly Maturity(DateOnly date, double years)
    {
        var months = Math.Round(12 * years);
        var isWholeMonths = months > 0 && Math.Abs((12 * years) - months) < 1e-6;
        return isWholeMonths
            ? date.AddMonths((int)months)
            : date.AddDays(Math.Max(1, (int)Math.Round(DaysInYear * years)));
    }

    // Some publishers' IDs imply their unit.
    private static string SpeltOut(string heading)
    {
        if (RbaId().Match(heading) is { Success: true } id)
        {
            var series = id.Groups["series"].Value switch
            {
                "Y" => "zero",
                "D" => "discount",
                _ => "forward",
            };
            return Invariant($"{series} {CellText.Digits(id, "hundredths") / 100.0}y");
        }

        return Overnight().Replace(YearsImplied().Replace(heading, "${series} ${years}y"), "1d");
    }

    // Not the end of a range or fraction (1-3Y, 1/2Y), nor of an ID whose D stands for daily.
    [GeneratedRegex(
        @"(?<![0-9][.,/_–-]?)(?!(?<=\p{L})[0-9]+d\b)(?<count>[0-9]{1,3}(?:[.,][0-9]{1,17})?|^\.[0-9]{1,17})[ ._-]?"
            + @"(?:(?<unit>y|yrs?|years?)(?: ?(?<months>[0-9]{1,2}) ?(?:m|mos?|months?))?"
            + @"|(?<unit>m|mos?|mths?|months?|w|wks?|weeks?|d|days?))(?!\p{L})",
        AnyCase
    )]
    private static partial Regex Term();

    [GeneratedRegex(@"^FZC(?<series>[YDF])(?<hundredths>[0-9]{1,4})D\z")]
    private static partial Regex RbaId();

    [GeneratedRegex(@"^(?:(?<series>DGS|SVENY)|y|yr|year)[ _]?(?<years>[0-9]{1,2})\z", AnyCase)]
    private static partial Regex YearsImplied();

    [GeneratedRegex(@"^(?:O/?N|overnight)\z", AnyCase)]
    private static partial Regex Overnight();
}
