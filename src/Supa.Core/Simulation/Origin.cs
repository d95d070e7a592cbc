using Supa.Retirement;

namespace Supa.Simulation;

/// <summary>The run that some values came from. It goes with them, so that they can be shown by themselves.</summary>
/// <param name="record">What is needed to repeat it.</param>
/// <param name="warnings">Its warnings.</param>
/// <param name="findMore">Finds further warnings that take work. It is called when they are first read.</param>
internal sealed class Origin(
    RunRecord? record,
    IEnumerable<string> warnings,
    Func<IEnumerable<string>>? findMore = null
)
{
    private readonly string[] known = [.. warnings, .. record is null ? [] : FusedArithmetic.ResultWarnings];

    /// <summary>For a user's own values.</summary>
    public static Origin None { get; } = new(null, []);

    public RunRecord? Record => record;

    public IReadOnlyList<string> Warnings => field ??= Frozen.List(known.Concat(findMore?.Invoke() ?? []).Distinct());

    /// <summary>Values made from two runs have the warnings of both, and neither's record could repeat them.</summary>
    public Origin With(Origin other) =>
        new(other.Record == Record ? Record : null, [], () => [.. Warnings, .. other.Warnings]);
}
