using System.Runtime;

namespace Supa.Cli;

/// <summary>
/// Most of the wait for a notebook's first result goes on compiling the C# compiler's own code. The runtime can note
/// what it compiled, and next time compile that ahead on another processor.
/// </summary>
internal static class StartupProfile
{
    private static readonly string[] CommandsWithKernel = ["run", "replicate", "kernel"];

    /// <summary>The runtime carries on without a profile that it cannot read or write.</summary>
    public static void Start(string[] args)
    {
        if (args is [var command, ..] && CommandsWithKernel.Contains(command))
        {
            ProfileOptimization.SetProfileRoot(AppContext.BaseDirectory);
            ProfileOptimization.StartProfile("kernel.jitprofile");
        }
    }
}
