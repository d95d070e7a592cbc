using Supa.Retirement;

namespace Supa.Simulation;

/// <summary>The run that some values came from. It goes with them, so that they can be shown by themselves.</summary>
internal sealed class Origin(RunRecord? record, IEnumerable<string> warnings)
{
    /// <summary>For a user's own values.</summary>
    public static Origin None { get; } = new(null, []);

    public RunRecord? Record => record;

    public IReadOnlyList<string> Warnings { get; } = Frozen.List(warnings.Distinct());

    /// <summary>Values made from two runs have the warnings of both, and neither's record could repeat them.</summary>
    public Origin With(Origin other) => new(other.Record == Record ? Record : null, [.. Warnings, .. other.Warnings]);
}
