namespace Supa.Notebooks;

/// <summary>How a chart is to be saved. With no height, a figure is as tall as its parts need.</summary>
internal sealed record FigureOptions(
    double WidthMm = FigureOptions.ColumnWidthMm,
    double? HeightMm = null,
    bool WithTitle = true
)
{
    /// <summary>One column of a two-column journal.</summary>
    public const double ColumnWidthMm = 90;
}
