using System.CommandLine;
using Supa.Papers;

namespace Supa.Cli;

/// <summary>The papers that a command works on.</summary>
internal sealed class PapersArgument : Argument<string[]>
{
    public PapersArgument()
        : base("PAPER")
    {
        Arity = ArgumentArity.ZeroOrMore;
        Description =
            "Any of supa, longevity, discount-rates, negative-yields, treasury, alm, survey and course. "
            + "By default, all.";
    }

    public bool NamesAny(ParseResult arguments) => arguments.GetValue(this) is { Length: > 0 };

    public IReadOnlyList<IPaper> Chosen(ParseResult arguments) =>
        NamesAny(arguments) ? [.. arguments.GetRequiredValue(this).Distinct().Select(Named)] : Replications.All;

    // A misspelt option would otherwise be taken for a paper.
    private static IPaper Named(string name)
    {
        Guard.Require(!name.StartsWith('-'), $"There is no option {name}. Add --help to see those that there are.");
        return Replications.Named(name);
    }
}
