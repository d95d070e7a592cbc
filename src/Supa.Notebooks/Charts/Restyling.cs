using Plotly.NET;

namespace Supa.Notebooks;

/// <summary>What Plotly.NET's C# methods lack. Like them, this changes the chart that it is given.</summary>
public static class Restyling
{
    /// <summary>The chart under another title. A mark of synthetic data or of a failed fit stays.</summary>
    public static GenericChart WithTitle(this GenericChart chart, string title)
    {
        Guard.NotNull(chart);
        Guard.NotNull(title);
        var heading = GenericChart.getLayout(chart).TryGetTypedPropertyValue<Title>("title")?.Value;
        var caution = Theme.CautionIn(heading?.TryGetTypedPropertyValue<string>("text")?.Value ?? "");
        var marked = Theme.CautionIn(title) == caution ? title : $"{title} {caution}".Trim();
        return Chart.withTitle(PlotlyValues.Text(marked), null).Invoke(chart);
    }
}
