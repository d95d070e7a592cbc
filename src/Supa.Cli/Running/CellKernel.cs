using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.PackageManagement;
using Supa.Simulation;

namespace Supa.Cli;

/// <summary>What a cell showed and which variables it declared, or why it failed.</summary>
internal sealed record CellResult(
    IReadOnlyList<CellOutput> Outputs,
    IReadOnlyDictionary<string, Type> Declared,
    CellFailure? Failure
);

/// <summary>A fresh C# kernel inside this process.</summary>
internal sealed class CellKernel : IDisposable
{
    private readonly CSharpKernel csharp = new();
    private readonly CompositeKernel kernel;
    private Interruption? interruption;

    public CellKernel()
    {
        csharp.UseKernelHelpers().UseValueSharing().UseWho().UseNugetDirective(AddPackages);
        csharp.AddMiddleware(SubmitStoppably);
        kernel = new CompositeKernel { csharp }.UseImportMagicCommand();
        kernel.DefaultKernelName = csharp.Name;
    }

    /// <summary>What the cells show, as they show it.</summary>
    public IObservable<KernelEvent> Events => kernel.KernelEvents;

    /// <summary>Runs a cell. Cancelling abandons it, and leaves the kernel fit only to be disposed of.</summary>
    public async Task<CellResult> RunAsync(string source, CancellationToken cancellation)
    {
        // The kernel never unregisters from a token, which would so keep alive every value that any cell showed.
        using var ofCell = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        return await RunAsync(source, new RunWatch(cancellation), ofCell.Token);
    }

    /// <summary>Runs a cell that can be stopped with the kernel's variables intact.</summary>
    public async Task<CellResult> RunAsync(string source, Interruption stop)
    {
        interruption = stop;
        try
        {
            var result = await RunAsync(source, stop.Watch, CancellationToken.None);

            // Even a cell that got to its end counts as interrupted, so that those waiting behind it do not run.
            return result with
            {
                Failure = stop.Failure ?? result.Failure,
            };
        }
        finally
        {
            interruption = null;
        }
    }

    /// <summary>Asks about code without running it.</summary>
    public async Task<TAnswer?> AskAsync<TAnswer>(LanguageServiceCommand question)
        where TAnswer : KernelEvent => (await kernel.SendAsync(question)).Events.OfType<TAnswer>().FirstOrDefault();

    public void Dispose() => kernel.Dispose();

    // An update takes the place of what it updates.
    private static IEnumerable<CellOutput> OutputsOf(KernelCommandResult result) =>
        result
            .Events.OfType<DisplayEvent>()
            .GroupBy(shown => shown.ValueId ?? (object)shown)
            .SelectMany(versions => BestOutput(versions.Last()));

    private static IEnumerable<CellOutput> BestOutput(DisplayEvent shown)
    {
        var htmlFirst = shown.FormattedValues.OrderBy(value => value.MimeType != CellOutput.Html);
        return htmlFirst.Take(1).Select(value => new CellOutput(value.MimeType, value.Value));
    }

    private async Task<CellResult> RunAsync(string source, RunWatch watch, CancellationToken abandon)
    {
        RunWatch.Current = watch;
        var declaredBefore = csharp.ScriptState?.Variables.Length ?? 0;
        var outputs = new List<CellOutput>();
        CellFailure? failure = null;
        foreach (var code in SetupScript.Expand(source))
        {
            var result = await kernel.SendAsync(new SubmitCode(code), abandon);
            outputs.AddRange(OutputsOf(result));
            failure = CellFailure.Of(result);
            if (failure is not null)
            {
                break;
            }
        }

        var variables = csharp.ScriptState?.Variables.Skip(declaredBefore) ?? [];
        return new(
            outputs,
            variables.DistinctBy(one => one.Name).ToDictionary(one => one.Name, one => one.Type),
            failure
        );
    }

    private Task SubmitStoppably(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation next
    )
    {
        var isOutermostCode = command is SubmitCode && !Interruption.IsGuardingThisThread;
        return isOutermostCode && interruption is { } stop ? stop.Guard(Submit) : Submit();

        Task Submit() => next(command, context);
    }

    private Task AddPackages(CSharpKernel target, IReadOnlyList<ResolvedPackageReference> packages)
    {
        csharp.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
        return Task.CompletedTask;
    }
}
