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

    /// <summary>Whose lifetimes they are, if their draws are those of every other life on the same seed.</summary>
    public DrawnLife? Life { get; init; }

    /// <summary>Values made from two runs have the warnings of both, and neither's record could repeat them.</summary>
    public Origin With(Origin other) =>
        new(other.Record == Record ? Record : null, InStep(Life, other.Life), () => [.. Warnings, .. other.Warnings])
        {
            Life = Life ?? other.Life,
        };

    private static string[] InStep(DrawnLife? one, DrawnLife? other) =>
        one is not null && other?.Seed == one.Seed && other.Name != one.Name
            ?
            [
                $"The lifetimes of {one.Name} and of {other.Name} have one seed, so they are one person's on two "
                    + "bases. For two people, give each its own seed.",
            ]
            : [];

    internal sealed record DrawnLife(string Name, int Seed);
}
