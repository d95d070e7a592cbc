using System.Text.RegularExpressions;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Supa.Data;

/// <summary>Parses TOML, and explains the slips that come from a spreadsheet's or a word processor's habits.</summary>
internal static partial class TomlText
{
    public const int SizeLimit = InputFile.Megabyte;
    public const int LineLimit = 10_000;

    public static DocumentSyntax Parse(InputFile file)
    {
        var lines = CheckedLines(file);
        try
        {
            var document = SyntaxParser.Parse(string.Join('\n', lines), file.Name, validate: true);
            RefuseFirstFault(file, lines, document.Diagnostics);
            return document;
        }
        catch (TomlException error)
        {
            RefuseFirstFault(file, lines, error.Diagnostics);
            throw Guard.Error($"{file.Name} is not valid TOML. Start again from one of the samples.");
        }
    }

    /// <summary>
    /// Whether a list such as [18,200] or [0,10, 0,12] may have a thousands separator or decimal comma in it.
    /// </summary>
    public static bool MayHoldSplitNumber(ArraySyntax array)
    {
        var values = array.Items.Select(item => item.Value!).ToArray();
        var commas = values.Zip(values.Skip(1), (before, after) => new Comma(before, after)).ToArray();

        // One who leaves a space after some commas may mean something else by the others.
        var someAreSpaced = commas.Any(comma => !comma.IsTight);
        return commas.Any(comma =>
            comma is { IsTight: true, FollowsSmallInteger: true } && (comma.PrecedesThreeDigits || someAreSpaced)
        );
    }

    private static string[] CheckedLines(InputFile file)
    {
        Guard.Require(
            file.Bytes.Length <= SizeLimit,
            $"{file.Name} is above the limit of {SizeLimit / InputFile.Megabyte} MB for a scenario or rule file. "
                + $"Check that it is the right file."
        );
        var lines = file.Text().Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        var overlong = Array.FindIndex(lines, line => line.Length > LineLimit);
        Guard.Require(
            overlong < 0,
            $"{file.Name}, line {overlong + 1}: it has more than {LineLimit:N0} characters. "
                + $"Break it into shorter lines."
        );
        return lines;
    }

    private static void RefuseFirstFault(InputFile file, string[] lines, DiagnosticsBag diagnostics)
    {
        if (diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } fault)
        {
            var index = fault.Span.Start.Line;
            var beforeComment = (lines.ElementAtOrDefault(index) ?? "").Split('#')[0];
            var remedy = Remedy(beforeComment, fault.Message);
            throw Guard.Error($"{file.Name}, line {index + 1}: this is not valid TOML. {remedy}");
        }
    }

    private static string Remedy(string line, string fault) =>
        line.AsSpan().ContainsAny("“”‘’") ? "Replace the curly quotes with straight ones."
        : line.Contains('\\') ? "Write a path with / in place of \\."
        : line.Contains('%') ? "Write a rate as a decimal with no % sign, such as 0.15 for 15%."
        : line.Contains('$') ? "Write an amount with no $ sign or commas, such as 52450 or 52_450."
        : SlashedDate().IsMatch(line) ? "Write a date as 2026-07-01."
        : CommaInNumber().IsMatch(line) ? "Write a number with a decimal point and no commas, such as 52450 or 0.15."
        : $"{fault.TrimEnd('.')}. Write lines such as salary = 52450, with text in quotes.";

    [GeneratedRegex("[0-9]/[0-9]{1,2}/[0-9]")]
    private static partial Regex SlashedDate();

    [GeneratedRegex("[0-9],[0-9]")]
    private static partial Regex CommaInNumber();

    /// <summary>The comma between two entries of a list.</summary>
    private sealed record Comma(ValueSyntax Before, ValueSyntax After)
    {
        // A span ends on its last character, so a bare comma leaves a distance of 2.
        public bool IsTight => After.Span.Start.Offset - Before.Span.End.Offset <= 2;

        public bool FollowsSmallInteger => Before is IntegerValueSyntax { Value: < 1000 };

        public bool PrecedesThreeDigits =>
            After is IntegerValueSyntax { Value: >= 100 and < 1000 } or FloatValueSyntax { Value: >= 100 and < 1000 };
    }
}
