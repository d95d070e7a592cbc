using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Makes a slider, for <see cref="Sliders"/>.</summary>
public static class Slider
{
    /// <summary>A slider over some values of an assumption. It starts at the middle one.</summary>
    /// <param name="name">The assumption, with its unit unless the format shows that.</param>
    /// <param name="values">Its stops, from left to right: numbers, dates, text or enum members.</param>
    /// <param name="format">How a number is shown: one of the <see cref="Formats"/>, or any .NET format.</param>
    /// <exception cref="InputException">There are no values.</exception>
    public static Slider<T> Of<T>(string name, IEnumerable<T> values, string format = Formats.General)
    {
        Guard.NotNull(name);
        Guard.NotNull(format);

        // One past the limit is enough to refuse, and an endless sequence is not read for ever.
        var stops = Frozen.List(Guard.NotNull(values).Take(Sliders.PositionLimit + 1));
        Guard.Require(stops.Count > 0, $"The slider '{name}' has no values. Give it at least one.");
        var labels = Frozen.List(stops.Select(stop => TableCell.Of(stop, format).Text));
        return new(stops, new(name, labels, Start: (stops.Count - 1) / 2));
    }
}

/// <summary>An assumption, and the values that a reader can slide it through.</summary>
public sealed class Slider<T>
{
    internal Slider(IReadOnlyList<T> values, SliderScale scale)
    {
        Values = values;
        Scale = scale;
    }

    internal IReadOnlyList<T> Values { get; }

    internal SliderScale Scale { get; }

    /// <summary>The same slider, set at first to another of its values.</summary>
    /// <exception cref="InputException">That is not one of its values.</exception>
    public Slider<T> StartingAt(T value)
    {
        var place = Values.ToList().IndexOf(value);
        Guard.Require(
            place >= 0,
            $"The slider '{Scale.Name}' cannot start at {value}. Use one of: {string.Join(", ", Scale.Labels)}."
        );
        return new(Values, Scale with { Start = place });
    }
}

/// <summary>A slider as a reader sees it, and the place among its labels at which it starts.</summary>
internal sealed record SliderScale(string Name, IReadOnlyList<string> Labels, int Start);
