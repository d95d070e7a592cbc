using System.Text;
using Supa.Retirement;

namespace Supa.Data;

/// <summary>The bundled Age Pension, tax and super rules, and the reading of your own.</summary>
public static class RuleSets
{
    /// <summary>The rules of 2010-11, with the changes announced by then.</summary>
    public static RuleSet Year2010 => field ??= ReadBundled("2010-11");

    /// <summary>
    /// The rules from 20 September 2025 to 30 June 2027, with the changes announced by December 2026.
    /// </summary>
    public static RuleSet Year2026 => field ??= ReadBundled("2026-27");

    /// <summary>
    /// The rules as they changed from 1 July 2011 to 30 June 2027, for a date or a projection's start in those years.
    /// </summary>
    public static RuleSet Since2011 => field ??= ReadBundled("2011-27");

    /// <summary>The bundled rules that cover a date.</summary>
    /// <exception cref="InputException">None covers it.</exception>
    public static RuleSet On(DateOnly date) =>
        Nearest(date) is var rules && rules.Covers(date)
            ? rules
            : throw Guard.Error(
                $"No rule set covers {date:O}. The bundled ones cover {Year2010.From:O} to {Year2026.To:O}. "
                    + $"Use one of those dates, or give your own rule file."
            );

    /// <summary>Reads a rule file: a reform that is <c>based_on</c> other rules, or a whole set.</summary>
    /// <remarks>An unlikely value is used, and every pension or projection under the rules warns of it.</remarks>
    /// <exception cref="InputException">
    /// The file, or one that it names, cannot be read, or a key is unknown, missing, repeated or out of range.
    /// </exception>
    public static RuleSet Read(string path) => RuleFileReader.ReadOwn(Guard.NotNull(path), readers: []);

    /// <summary>
    /// Reads the text of a rule file, as written in a notebook. A path in it starts from the current folder.
    /// </summary>
    /// <exception cref="InputException">A key is unknown, missing, repeated or out of range.</exception>
    public static RuleSet Parse(string text)
    {
        var file = new InputFile("reform.toml", Encoding.UTF8.GetBytes(Guard.NotNull(text)));
        return RuleFileReader.ReadOwn(file, Directory.GetCurrentDirectory(), readers: []);
    }

    /// <summary>Bundled rules by their name, or else a file by its path from a folder.</summary>
    /// <param name="name">The name or path.</param>
    /// <param name="folder">Where a path starts.</param>
    /// <param name="readers">The rule files that are waiting on these rules.</param>
    internal static RuleSet Named(string name, string folder, params string[] readers)
    {
        var path = Path.Combine(folder, name);
        return name switch
        {
            "2010-11" => Year2010,
            "2011-27" => Since2011,
            "2026-27" => Year2026,
            _ when File.Exists(path) => RuleFileReader.ReadOwn(path, readers),
            _ => throw Guard.Error(
                $"There are no rules named '{name}'. "
                    + $"Use 2010-11, 2011-27 or 2026-27, or the path of a rule file, relative to this file."
            ),
        };
    }

    /// <summary>The bundled rules that cover a date, or else the first or the last.</summary>
    internal static RuleSet Nearest(DateOnly date) =>
        date >= Year2026.From ? Year2026
        : date <= Year2010.To ? Year2010
        : Since2011;

    private static RuleSet ReadBundled(string name) =>
        new RuleFileReader(Bundled.Open($"rules/{name}.toml"), folder: "", readers: []).Read();
}
