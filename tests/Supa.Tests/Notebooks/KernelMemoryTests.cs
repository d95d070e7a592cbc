using Supa.Cli;

namespace Supa.Tests;

[Trait("Speed", "Slow")]
public sealed class KernelMemoryTests
{
    [Fact]
    public async Task What_a_cell_showed_does_not_outlive_its_kernel()
    {
        using var wholeReport = new CancellationTokenSource();
        var shown = await ShowAsync(wholeReport.Token);

        // The kernel's thread may take a moment to end.
        for (var attempt = 0; attempt < 20 && shown.IsAlive; attempt++)
        {
            await NotebookMemory.ReleaseAsync();
        }

        Assert.False(shown.IsAlive);
    }

    private static async Task<WeakReference> ShowAsync(CancellationToken cancellation)
    {
        const string key = nameof(KernelMemoryTests);
        using var kernel = new CellKernel();

        // A timer of the kernel's libraries keeps the first cell that a process runs.
        await kernel.RunAsync("0", cancellation);
        var cell = $"var shown = new int[3]; AppContext.SetData(\"{key}\", new WeakReference(shown)); shown";
        await kernel.RunAsync(cell, cancellation);
        return (WeakReference)AppContext.GetData(key)!;
    }
}
