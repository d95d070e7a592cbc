using System.CommandLine;
using System.CommandLine.Parsing;
using Supa.Data;

namespace Supa.Cli;

/// <summary>Reads every numeric option as a table's cell is read, so that 250,000 is accepted and 250,50 is not, under any culture.</summary>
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

    private static double Read(ArgumentResult result, bool whole)
    {
        var text = result.Tokens[0].Value;
        if (!text.Contains('%') && CellText.Number(text.Replace("_", "", StringComparison.Ordinal), decimalComma: false) is { } number && (!whole || (double.IsInteger(number) && Math.Abs(number) <= int.MaxValue)))
        {
            return number;
        }

        result.AddError($"{((OptionResult)result.Parent!).Option.Name} is '{text}'. Give {(whole ? "a whole number, such as 10000" : "a number, such as 250.50")}.");
        return 0;
    }
}
