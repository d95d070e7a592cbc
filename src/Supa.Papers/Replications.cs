using Supa.Data;

namespace Supa.Papers;

/// <summary>The papers that the kit replicates.</summary>
public static class Replications
{
    /// <summary>Every paper, in the report's order.</summary>
    public static IReadOnlyList<IPaper> All { get; } = [.. Implementations.Of<IPaper>().OrderBy(paper => paper.Order)];

    /// <summary>A paper by its name on the command line.</summary>
    /// <exception cref="InputException">No paper has that name.</exception>
    public static IPaper Named(string name)
    {
        var names = string.Join(", ", All.Select(paper => paper.Name));
        return All.FirstOrDefault(paper => paper.Name == name)
            ?? throw Guard.Error($"There is no paper named '{name}'. Use one of: {names}.");
    }
}
