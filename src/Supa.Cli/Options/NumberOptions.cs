using System.CommandLine;
using System.CommandLine.Parsing;
using Supa.Data;

namespace Supa.Cli;

/// <summary>
/// Reads every numeric option as a table's cell is read, so that 250,000 is accepted and 250,50 is not, under any
/// culture.
/// </summary>
internal static class NumberOptions
{
    public static void Apply(Command command)
    {
        foreach (var option in command.Options)
        {
            (option as Option<double>)?.CustomParser = result => Read(result, whole: false);
            (option as Option<int>)?.CustomParser = result => (int)Read(result, whole: true);
            (option as Option<int?>)?.CustomParser = result => (int)Read(result, whole: true);
        }
    }

    /// <summary>Numbers between commas, each a decimal or with a % sign. Null if the option is not given.</summary>
    public static double[]? GetRates(this ParseResult arguments, Option<string?> option)
    {
        double Rate(string text)
        {
            var number = CellText.Number(text, decimalComma: false)
                ?? throw Guard.Error($"{option.Name} has '{text}'. Give a number, such as 0.05 or 5%.");
            return text.EndsWith('%') ? number / 100 : number;
        }

        var items = arguments.GetValue(option)?.Split(',', StringSplitOptions.TrimEntries);
        return items?.Select(Rate).ToArray();
    }

    public static double? GetRate(this ParseResult arguments, Option<string?> option) =>
        arguments.GetRates(option) switch
        {
            null => null,
            [var only] => only,
            _ => throw Guard.Error($"{option.Name} takes one number. Write it with a decimal point."),
        };

    private static double Read(ArgumentResult result, bool whole)
    {
        var text = result.Tokens[0].Value;
        var digits = text.Replace("_", "", StringComparison.Ordinal);
        var number = text.Contains('%') ? null : CellText.Number(digits, decimalComma: false);
        if (number is { } value && (!whole || FitsInt(value)))
        {
            return value;
        }

        var option = ((OptionResult)result.Parent!).Option;
        var wanted = whole ? "a whole number, such as 10000" : "a number, such as 250.50";
        result.AddError($"{option.Name} is '{text}'. Give {wanted}.");
        return 0;
    }

    public static bool FitsInt(double number) => double.IsInteger(number) && Math.Abs(number) <= int.MaxValue;
}
