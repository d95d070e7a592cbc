using Supa.Tables;

namespace Supa.Review;

/// <summary>The name of an assumption or result, and how to show it. A string by itself is a name.</summary>
/// <param name="Name">The name, with its unit.</param>
/// <param name="Format">One of the <see cref="Formats"/>.</param>
public sealed record Quantity(string Name, string Format = Formats.General)
{
    /// <summary>A quantity with a name.</summary>
    public static implicit operator Quantity(string name) => new(name);
}
