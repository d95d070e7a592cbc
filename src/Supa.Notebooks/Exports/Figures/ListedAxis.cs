using OxyPlot;
using OxyPlot.Axes;

namespace Supa.Notebooks;

/// <summary>An axis whose ticks have been chosen already.</summary>
internal sealed class ListedAxis : LinearAxis
{
    public ListedAxis(IReadOnlyList<Tick> ticks)
    {
        Ticks = ticks;
        LabelFormatter = place => Markup.ForOxyPlot(ticks.MinBy(tick => Math.Abs(tick.Place - place)).Label ?? "");
    }

    public IReadOnlyList<Tick> Ticks { get; }

    /// <summary>Whether to do without the room that OxyPlot keeps for a label past the right-hand end.</summary>
    public bool EndsFlush { get; set; }

    public override void Measure(IRenderContext rc)
    {
        base.Measure(rc);
        if (EndsFlush)
        {
            DesiredMargin = new(DesiredMargin.Left, DesiredMargin.Top, right: 0, DesiredMargin.Bottom);
        }
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        majorLabelValues = majorTickValues = [.. Ticks.Select(tick => tick.Place)];
        minorTickValues = [];
    }
}
