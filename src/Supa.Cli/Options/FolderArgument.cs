using System.CommandLine;

namespace Supa.Cli;

/// <summary>The folder that a command works in.</summary>
internal sealed class FolderArgument() : Argument<string>("FOLDER")
{
    public string FullPath(ParseResult arguments)
    {
        var given = arguments.GetRequiredValue(this);
        return Path.GetFullPath(given.Length > 0 ? given : ".");
    }
}
