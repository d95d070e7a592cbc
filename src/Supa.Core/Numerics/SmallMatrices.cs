using MathNet.Numerics;

namespace Supa.Numerics;

/// <summary>
/// MathNet spreads even a tiny factorisation over threads, which triples the cost of thousands of them. Its setting is
/// the whole process's, so it is put back when the last such work ends.
/// </summary>
internal static class SmallMatrices
{
    private static readonly Lock Gate = new();
    private static int underWay;
    private static int usersSetting;

    public static T OnOneThread<T>(Func<T> work)
    {
        lock (Gate)
        {
            usersSetting = underWay++ == 0 ? Control.MaxDegreeOfParallelism : usersSetting;
            Control.MaxDegreeOfParallelism = 1;
        }

        try
        {
            return work();
        }
        finally
        {
            lock (Gate)
            {
                Control.MaxDegreeOfParallelism = --underWay == 0 ? usersSetting : 1;
            }
        }
    }
}
