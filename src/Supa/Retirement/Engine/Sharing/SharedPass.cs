using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>One plan's work on each block of a run.</summary>
internal sealed record PlanPass(LifecyclePlan Plan, RunOptions Options, Action<PathBlock> Simulate);

/// <summary>The one way through the blocks, for a single plan or for many on the same paths and seed.</summary>
internal static class SharedPass
{
    public static void Run(params IReadOnlyList<PlanPass> passes)
    {
        if (passes is [var only])
        {
            BlockRunner.Run(only.Options, only.Simulate);
            return;
        }

        var economies = passes.Where(pass => !pass.Options.IsMirrored).Select(pass => EconomyTape.KeyOf(pass.Plan));
        var shared = Repeated(economies);
        BlockRunner.RunTogether([.. passes.Select(pass => (pass.Options, pass.Simulate))], shared.Contains);
    }

    // By equality alone, since a user's economy may be a record that cannot be hashed well.
    private static List<object> Repeated(IEnumerable<object> keys)
    {
        List<object> seen = [];
        List<object> repeated = [];
        foreach (var key in keys.Where(key => !repeated.Contains(key)))
        {
            (seen.Contains(key) ? repeated : seen).Add(key);
        }

        return repeated;
    }
}
