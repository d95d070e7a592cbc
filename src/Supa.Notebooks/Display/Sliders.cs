using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>
/// Sliders over one or two assumptions, with a chart and figures that follow them. Every position is worked out when
/// the cell runs, so they need no kernel afterwards, and work in a saved notebook and in the report.
/// </summary>
/// <example><code>
/// Sliders.Over(Slider.Of("Retirement age", [60, 65, 70]), age => Projection.Run(
///     Member.Graduate with { RetirementAge = age }, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), 2_000))
/// </code></example>
public sealed class Sliders
{
    /// <summary>Each position adds a chart to the notebook's file.</summary>
    internal const int PositionLimit = 400;

    private Sliders(IReadOnlyList<SliderScale> scales, IReadOnlyList<SliderView> views, bool sharesAxes)
    {
        Scales = scales;
        Views = views;
        SharesAxes = sharesAxes;
    }

    internal IReadOnlyList<SliderScale> Scales { get; }

    /// <summary>One for each position, with the last slider varying fastest.</summary>
    internal IReadOnlyList<SliderView> Views { get; }

    internal bool SharesAxes { get; }

    /// <summary>The place among the views at which the sliders start.</summary>
    internal int Start => Scales.Aggregate(0, (place, scale) => (place * scale.Labels.Count) + scale.Start);

    /// <summary>One slider.</summary>
    /// <param name="slider">The assumption and its values.</param>
    /// <param name="show">
    /// What to show at a value: a chart, a table, a tuple of a chart and tables, or a projection's outcome, which shows
    /// as its fan chart and table. Where it refuses a value, the reader sees why at that position.
    /// </param>
    /// <exception cref="InputException">There are over 400 positions, or every one is refused.</exception>
    public static Sliders Over<T>(Slider<T> slider, Func<T, object> show)
    {
        Guard.NotNull(slider);
        Guard.NotNull(show);
        return Of([slider.Scale], slider.Values.Select<T, Func<object>>(value => () => show(value)));
    }

    /// <summary>Two sliders, with every pair of their values.</summary>
    /// <param name="first">One assumption and its values.</param>
    /// <param name="second">The other.</param>
    /// <param name="show">What to show at a pair of values, as for one slider.</param>
    /// <exception cref="InputException">There are over 400 pairs, or every one is refused.</exception>
    public static Sliders Over<TFirst, TSecond>(
        Slider<TFirst> first,
        Slider<TSecond> second,
        Func<TFirst, TSecond, object> show
    )
    {
        Guard.NotNull(first);
        Guard.NotNull(second);
        Guard.NotNull(show);
        var pairs = from one in first.Values from other in second.Values select (Func<object>)(() => show(one, other));
        return Of([first.Scale, second.Scale], pairs);
    }

    /// <summary>
    /// The same, with each chart scaled to its own data. Otherwise the axes hold still as the data move.
    /// </summary>
    public Sliders WithFreeAxes() => new(Scales, Views, sharesAxes: false);

    private static Sliders Of(SliderScale[] scales, IEnumerable<Func<object>> positions)
    {
        var count = scales.Aggregate(1, (product, scale) => product * scale.Labels.Count);
        Guard.Require(
            count <= PositionLimit,
            $"The sliders have over {PositionLimit} positions, and each is worked out beforehand. Use fewer values."
        );

        var views = SharedScenarios.During(() => Frozen.List(positions.Select(SliderView.Of)));
        Guard.Require(views.Any(view => view.Refusal is null), $"{views[0].Refusal}");
        return new(scales, views, sharesAxes: true);
    }
}
