using System.CommandLine;

namespace Supa.Cli;

/// <summary>One command. Every implementation is found and added to the command line.</summary>
internal interface ICommand
{
    /// <summary>The command that it sits under ("fit" or "data"), if any.</summary>
    string? Group => null;

    Command Define(Terminal terminal);
}
