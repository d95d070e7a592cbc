using System.Runtime.ExceptionServices;

namespace Supa.Mortality;

/// <summary>Shares independent fits among threads, each with its own working memory.</summary>
internal static class Workers
{
    public static void For<TWorkspace>(int count, int? threads, Func<TWorkspace> workspace, Action<TWorkspace, int> work)
    {
        var taken = 0;
        try
        {
            Parallel.For(0, Math.Min(count, threads ?? Environment.ProcessorCount), (_, loop) =>
            {
                var own = workspace();
                for (int item; !loop.ShouldExitCurrentIteration && (item = Interlocked.Increment(ref taken) - 1) < count;)
                {
                    work(own, item);
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
