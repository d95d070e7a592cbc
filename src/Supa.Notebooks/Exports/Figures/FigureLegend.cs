using OxyPlot;
using OxyPlot.Series;

namespace Supa.Notebooks;

/// <summary>A trace's name, and the series that draw it.</summary>
internal sealed record LegendEntry(string Name, IReadOnlyList<Series> Series);

/// <summary>A legend whose entries run across the figure, and wrap where OxyPlot's would be cut off.</summary>
internal sealed class FigureLegend
{
    private const double SymbolWidth = 27;
    private const double Space = 6;
    private const double BetweenEntries = 14;

    private readonly List<(LegendEntry Entry, ScreenVector Corner)> placed = [];
    private readonly double fontSize;

    public FigureLegend(IEnumerable<LegendEntry> entries, Typesetter typesetter, double fontSize, double width)
    {
        this.fontSize = fontSize;
        var (left, top) = (0.0, 0.0);
        foreach (var entry in entries)
        {
            var name = typesetter.Wrap(entry.Name, fontSize, width - SymbolWidth - Space);
            var size = typesetter.Measure(name, fontSize);
            var entryWidth = SymbolWidth + Space + size.Width;
            if (left > 0 && left + entryWidth > width)
            {
                (left, top) = (0, Height);
            }

            placed.Add((entry with { Name = name }, new(left, top)));
            left += entryWidth + BetweenEntries;
            Height = Math.Max(Height, top + Math.Max(size.Height, fontSize) + (Space / 2));
        }
    }

    public double Height { get; }

    public void Draw(IRenderContext canvas, ScreenPoint origin, OxyColor ink)
    {
        foreach (var (entry, corner) in placed)
        {
            var start = origin + corner;
            var symbol = new OxyRect(start.X, start.Y + (fontSize / 4), SymbolWidth, fontSize * 3 / 4);
            foreach (var series in entry.Series)
            {
                series.RenderLegend(canvas, symbol);
            }

            canvas.DrawText(new(symbol.Right + Space, start.Y), entry.Name, ink, fontSize: fontSize);
        }
    }
}
