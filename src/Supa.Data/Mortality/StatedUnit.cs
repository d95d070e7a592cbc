using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>A unit that a heading or title states, such as "per 1,000" or "thousands".</summary>
/// <param name="Words">As written.</param>
/// <param name="Size">The 1,000 of either.</param>
/// <param name="IsPer">Whether it is the unit of a rate, and so divides.</param>
internal sealed partial record StatedUnit(string Words, double Size, bool IsPer)
{
    /// <summary>Whether it is written as "× 1,000", which after a count means thousands.</summary>
    public bool IsMultiplier => Words[0] is 'x' or 'X' or '×' or '*';

    public static StatedUnit? In(string label) => Pattern().Matches(label).Select(Of).FirstOrDefault();

    /// <summary>What a label says that rates are per: 100 for per cent, and so on.</summary>
    public static int? PerIn(string label) =>
        (int?)Pattern().Matches(label).Select(Of).FirstOrDefault(unit => unit.IsPer)?.Size;

    public static string Without(string label) => Pattern().Replace(label, " ");

    public double Convert(double figure) => IsPer ? figure / Size : figure * Size;

    private static StatedUnit Of(Match match)
    {
        var size = match.Groups["size"].Value.ToLowerInvariant() switch
        {
            "%" or "pct" or "cent" => 100,
            "million" or "millions" => 1e6,
            ['1', ..] digits => Math.Pow(10, digits.Count(digit => digit == '0')),
            _ => 1000,
        };
        return new(match.Value.Trim(), size, match.Groups["per"].Success);
    }

    [GeneratedRegex(
        @"(?<![a-z])(?:in[\s_])?(?<per>per)[\s_]*"
            + @"(?<size>1(?:[,. ]?0){2,6}(?![0-9])|(?:mille|mill?|cent)(?![a-z])|thousand|million)"
            + @"(?:\s+(?:population|people|persons|lives|person.years))?"
            + @"|(?:(?<![a-z])in[\s_])?(?<per>(?<size>‰|%|(?<![a-z])pct(?![a-z])))"
            + @"|(?<per>[x×*]) ?(?<size>1(?:00)?[, ]?000)(?![, ]?[0-9])"
            + @"|\b(?<per>(?<size>1,?000))\s*(?:[x×*] ?)?(?=(?:[qm]x?|mortality)(?![a-z]))"
            + @"|(?<![a-z])(?:in[\s_]+)?(?<size>thousands|millions|(?<![0-9][,. '’]?)['’]?000s?(?![0-9]))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
