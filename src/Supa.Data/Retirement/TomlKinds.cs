using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>
/// Tells rule, problem and scenario files apart by their lines, so that a faulty one is recognised too.
/// </summary>
internal static partial class TomlKinds
{
    public static bool IsRules(InputFile file) => MayBeToml(file) && AmountsBlock().IsMatch(file.Text());

    public static bool IsProblem(InputFile file) => MayBeToml(file) && ProblemHeading().IsMatch(file.Text());

    public static bool IsScenario(InputFile file) =>
        MayBeToml(file) && !IsRules(file) && !IsProblem(file) && ScenarioLine().IsMatch(file.Text());

    private static bool MayBeToml(InputFile file) => file.Bytes.Length <= TomlText.SizeLimit && !Workbook.Is(file);

    [GeneratedRegex(
        @"^[ \t]*(?:\[\[ *amounts *\]\]|based_on *=)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AmountsBlock();

    [GeneratedRegex(
        @"^[ \t]*\[ *(?:retiree|preferences) *\]",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ProblemHeading();

    [GeneratedRegex(
        @"^[ \t]*(?:\[{1,2} *(?:member|partner|household|drawdown|economy|mortality|questions)[ .\]]"
            + @"|(?:format_version|paths|seed|member\.\w+) *=)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ScenarioLine();
}
