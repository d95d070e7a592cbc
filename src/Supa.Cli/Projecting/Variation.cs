using System.Text.RegularExpressions;
using Supa.Data;

namespace Supa.Cli;

/// <summary>One <c>--vary KEY=A,B,...</c>: a key of the scenario file, and the values that it takes.</summary>
/// <param name="Name">The key as typed.</param>
/// <param name="Values">Each value, under the key in full.</param>
internal sealed partial record Variation(string Name, IReadOnlyList<TomlOverride> Values)
{
    private const int MostVariants = 1_000;
    private const string Example = "as in --vary member.retirement_age=60,65,70";

    private static readonly string[] SameForAll = ["paths", "seed", "format_version"];

    private string Key => Values[0].Key;

    public static Variation Parse(string text)
    {
        var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        Guard.Require(
            parts is [var key, _] && KeyPattern().IsMatch(key),
            $"--vary has '{text}'. Give a key of the scenario file and its values, {Example}."
        );

        var name = parts[0];
        Guard.Require(
            !SameForAll.Contains(name, StringComparer.OrdinalIgnoreCase),
            $"--vary cannot change {name}, since the variants share their scenarios. Vary something else."
        );

        var wholeKey = name.Contains('.') ? name : $"member.{name}";
        var values = parts[1].Split(',', StringSplitOptions.TrimEntries).Select(value => Read(name, value)).ToArray();
        Guard.Require(values.Distinct().Count() == values.Length, $"--vary gives {name} a value twice. Keep one.");
        return new(name, [.. values.Select(value => new TomlOverride(wholeKey, value))]);
    }

    /// <summary>Every combination of the values, with the last key changing fastest.</summary>
    public static TomlOverride[][] Grid(IReadOnlyList<Variation> variations)
    {
        var twice = variations.CountBy(one => one.Key.ToLowerInvariant()).FirstOrDefault(key => key.Value > 1).Key;
        Guard.Require(twice is null, $"--vary names {twice} twice. List all its values in one, {Example}.");

        var count = variations.Aggregate(1.0, (product, one) => product * one.Values.Count);
        Guard.Require(
            count <= MostVariants,
            $"The sweep has {count:N0} variants, above the limit of {MostVariants:N0}. Give fewer values."
        );

        TomlOverride[][] noChange =
        [
            [],
        ];
        return variations.Aggregate(noChange, (grid, next) =>
            [.. from earlier in grid from value in next.Values select (TomlOverride[])[.. earlier, value]]
        );
    }

    private static object Read(string name, string text)
    {
        Guard.Require(text.Length > 0, $"--vary leaves a value of {name} blank. Put one between each two commas.");
        Guard.Require(
            !Thousands().IsMatch(text),
            $"--vary gives {name} the value {text}. A comma starts a new value, so write 60000 or 60_000."
        );

        var digits = text.Replace("_", "", StringComparison.Ordinal);
        if (CellText.Number(digits, decimalComma: false) is { } number)
        {
            // In decimal, so that 7% is the very 0.07 that a file would give.
            return text.EndsWith('%') && Math.Abs(number) < 1e9 ? (double)((decimal)number / 100) : number;
        }

        return bool.TryParse(text, out var truth) ? truth : text.Trim('"');
    }

    [GeneratedRegex(@"^\w+(\.\w+)*$")]
    private static partial Regex KeyPattern();

    [GeneratedRegex("^0[0-9]+$")]
    private static partial Regex Thousands();
}
