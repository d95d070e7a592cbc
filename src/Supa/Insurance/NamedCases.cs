using System.Runtime.CompilerServices;

namespace Supa.Insurance;

internal static class NamedCases
{
    /// <summary>
    /// As <see cref="Frozen.List"/>, for things to compare. It also refuses a name that has nothing beside it.
    /// </summary>
    public static IReadOnlyList<(string Name, T Value)> Copy<T>(
        IEnumerable<(string Name, T Value)> cases,
        [CallerArgumentExpression(nameof(cases))] string argument = ""
    )
        where T : class
    {
        var copy = Frozen.List(cases, argument);
        if (copy.Any(one => one.Value is null))
        {
            throw Guard.Missing($"An item of '{argument}'");
        }

        return copy;
    }
}
