using System.CommandLine;

namespace Supa.Cli;

/// <summary>Those values of <c>fit mortality --model</c> that are fitted in one way.</summary>
internal interface IMortalityFamily
{
    /// <summary>The values, in lower case.</summary>
    IEnumerable<string> Names { get; }

    /// <summary>The options that they take, besides those that choose the data. Any other is refused.</summary>
    IEnumerable<Option> Options { get; }

    void Run(string name, ParseResult arguments, Terminal terminal, CancellationToken cancellation);
}
