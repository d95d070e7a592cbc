using System.CommandLine;

namespace Supa.Cli;

/// <summary>Where executed notebooks go.</summary>
internal sealed class OutOption : Option<string>
{
    public OutOption(string usual)
        : base("--out")
    {
        Description = "The folder to write the pages and executed notebooks to.";
        DefaultValueFactory = _ => usual;
    }
}
