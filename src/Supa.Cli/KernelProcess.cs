using System.Runtime;
using System.Runtime.InteropServices;

namespace Supa.Cli;

/// <summary>Tunes the process for a command that runs notebooks. Neither setting bears on any result.</summary>
internal static class KernelProcess
{
    private const int MmapThreshold = -3;
    private const int LargeBlockBytes = 128 * 1024;

    public static void Prepare(string[] args)
    {
        if (args is ["run" or "kernel", ..])
        {
            CompileAhead();
        }
        else if (args is ["replicate", ..])
        {
            ReturnLargeBlocks();
        }
    }

    // Most of the wait for a first result goes on compiling the C# compiler's own code. The runtime notes what it
    // compiled, and next time does that on another processor. It carries on if it cannot write its notes.
    private static void CompileAhead()
    {
        ProfileOptimization.SetProfileRoot(AppContext.BaseDirectory);
        ProfileOptimization.StartProfile("kernel.jitprofile");
    }

    // Each kernel reads every library into native memory, which glibc keeps when it is freed unless told otherwise.
    private static void ReturnLargeBlocks()
    {
        if (
            NativeLibrary.TryLoad("libc.so.6", out var libc)
            && NativeLibrary.TryGetExport(libc, "mallopt", out var address)
        )
        {
            Marshal.GetDelegateForFunctionPointer<SetOption>(address)(MmapThreshold, LargeBlockBytes);
        }
    }

    private delegate int SetOption(int option, int value);
}
