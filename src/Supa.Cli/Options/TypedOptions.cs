using System.CommandLine;
using System.CommandLine.Parsing;
using Supa.Data;

namespace Supa.Cli;

/// <summary>Options that parse their own values. Each is null when it is not given.</summary>
internal static class TypedOptions
{
    public static Option<Years?> Years(string name, string description) => Parsed(name, description, YearsIn);

    /// <summary>A run of years, or one year by itself.</summary>
    public static Years YearsIn(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var year) && text.Length == 4
            ? Supa.Years.From(year, year)
            : Supa.Years.Parse(text);

    public static Option<int?> Threads() =>
        new("--threads") { Description = "The number of threads. It never changes the results." };

    public static Option<Ages?> Ages(string name, string description) => Parsed(name, description, Supa.Ages.Parse);

    public static Option<DateOnly?> Date(string name, string description)
    {
        const string wanted = "a date, such as 2014-06-30 or 30/06/2014 (day first)";
        DateOnly Parse(string text) => CellText.Date(text) ?? throw Guard.Error($"{name} is '{text}'. Give {wanted}.");

        return Parsed(name, description, Parse);
    }

    /// <summary>
    /// One of an enum's members, by name. The library's own parser would take a number for any of them.
    /// </summary>
    public static Option<T?> Choice<T>(string name, string description, bool required = false)
        where T : struct, Enum
    {
        var words = Array.ConvertAll(Enum.GetNames<T>(), member => member.ToLowerInvariant());
        T Parse(string text) =>
            words.Contains(text, StringComparer.OrdinalIgnoreCase)
                ? Enum.Parse<T>(text, ignoreCase: true)
                : throw Guard.Error($"{name} is '{text}'. Use one of: {string.Join(", ", words)}.");

        var option = Parsed(name, description, Parse);
        option.Required = required;
        option.HelpName = string.Join('|', words);
        return option;
    }

    /// <summary>Refuses any of some options that was given without the one that makes it matter.</summary>
    public static void RequireBeside(this ParseResult arguments, Option needed, params Option[] dependants)
    {
        bool Given(Option option) => arguments.GetResult(option) is { Implicit: false };

        if (!Given(needed) && Array.Find(dependants, Given) is { } idle)
        {
            throw Guard.Error($"{idle.Name} has no effect without {needed.Name}. Add {needed.Name}, or leave it out.");
        }
    }

    private static Option<T?> Parsed<T>(string name, string description, Func<string, T> parse)
        where T : struct
    {
        return new(name) { Description = description, CustomParser = ParseOrReport };

        T? ParseOrReport(ArgumentResult result)
        {
            try
            {
                return parse(result.Tokens[0].Value);
            }
            catch (InputException error)
            {
                result.AddError(error.Message);
                return null;
            }
        }
    }
}
