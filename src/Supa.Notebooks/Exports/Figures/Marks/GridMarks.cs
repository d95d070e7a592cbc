using System.Text.Json.Nodes;
using OxyPlot;
using OxyPlot.Series;

namespace Supa.Notebooks;

/// <summary>Draws values over a grid, as cells or as filled contours. A missing value leaves a gap.</summary>
internal sealed class GridMarks
{
    private const double UsualContourWidth = 0.5;

    private readonly double[] columns;
    private readonly double[] rows;
    private readonly double[][] values;
    private readonly List<(int Band, DataPoint[] Shape)> tiles = [];
    private readonly List<DataPoint> contours = [];

    public GridMarks(PlotTrace trace, Scale across, Scale up, Omissions omissions)
    {
        columns = across.Places(trace.X);
        rows = up.Places(trace.Y);
        values = [.. (trace.Settings.List("z") ?? []).Select(Numbers)];
        if (values.Length != rows.Length || values.Any(row => row.Length != columns.Length))
        {
            throw omissions.Refusal("a grid without one value for each pair of positions");
        }

        var isContoured = trace.Type == "contour";
        Colours = ColourScale.Of(trace.Settings, [.. values.SelectMany(row => row)], isContoured)
            ?? throw omissions.Refusal("a colour scale other than Cividis, Viridis or a list of colours");

        across.Include(isContoured ? columns : Edges(columns), withRoom: false);
        up.Include(isContoured ? rows : Edges(rows), withRoom: false);
        if (isContoured)
        {
            AddContours();
        }
        else
        {
            AddCells();
        }

        Series = [.. Fills(trace.Opacity), .. isContoured ? new[] { Lines(trace.Settings.Part("line")) } : []];
    }

    public ColourScale Colours { get; }

    public List<Series> Series { get; }

    private static double[] Numbers(JsonNode? row) => [.. (row as JsonArray ?? []).Select(Scale.NumberOf)];

    // Cells meet halfway between their positions.
    private static double[] Edges(double[] centres)
    {
        if (centres.Length < 2)
        {
            return [.. centres.SelectMany(only => new[] { only - 0.5, only + 0.5 })];
        }

        var inner = centres.Zip(centres.Skip(1), (lower, upper) => (lower + upper) / 2).ToArray();
        return [(2 * centres[0]) - inner[0], .. inner, (2 * centres[^1]) - inner[^1]];
    }

    private void AddCells()
    {
        var x = Edges(columns);
        var y = Edges(rows);
        tiles.AddRange(
            from row in Enumerable.Range(0, rows.Length)
            from column in Enumerable.Range(0, columns.Length)
            where double.IsFinite(values[row][column])
            select (Colours.BandOf(values[row][column]), ShapeSeries.Box(x[column], x[column + 1], y[row], y[row + 1]))
        );
    }

    // Each square takes its lowest band's colour. Then the part of it above each higher level is painted over that.
    private void AddContours()
    {
        var squares =
            from row in Enumerable.Range(0, Math.Max(0, rows.Length - 1))
            from column in Enumerable.Range(0, Math.Max(0, columns.Length - 1))
            select new[] { At(row, column), At(row, column + 1), At(row + 1, column + 1), At(row + 1, column) };
        foreach (var square in squares.Where(square => square.All(corner => double.IsFinite(corner.Value))))
        {
            var lowest = Colours.BandOf(square.Min(corner => corner.Value));
            var highest = Colours.BandOf(square.Max(corner => corner.Value));
            tiles.Add((lowest, Array.ConvertAll(square, corner => corner.Point)));
            for (var band = lowest + 1; band <= highest; band++)
            {
                AddPartAbove(square, band);
            }
        }
    }

    private void AddPartAbove(Corner[] square, int band)
    {
        List<(DataPoint Point, bool IsLeaving)> outline = [];
        foreach (var (from, to) in square.Zip([.. square[1..], square[0]]))
        {
            var isInside = Colours.BandOf(from.Value) >= band;
            if (isInside)
            {
                outline.Add((from.Point, false));
            }

            if (isInside != Colours.BandOf(to.Value) >= band)
            {
                var along = Math.Clamp((Colours.StartOf(band) - from.Value) / (to.Value - from.Value), 0, 1);
                var x = double.Lerp(from.Point.X, to.Point.X, along);
                var y = double.Lerp(from.Point.Y, to.Point.Y, along);
                outline.Add((new(x, y), isInside));
            }
        }

        tiles.Add((band, [.. outline.Select(corner => corner.Point)]));

        // The contour runs from where the outline leaves the square's edge to where it comes back.
        foreach (var (index, corner) in outline.Index().Where(corner => corner.Item.IsLeaving))
        {
            contours.AddRange(corner.Point, outline[(index + 1) % outline.Count].Point, DataPoint.Undefined);
        }
    }

    private Corner At(int row, int column) => new(new(columns[column], rows[row]), values[row][column]);

    private IEnumerable<Series> Fills(double opacity) =>
        tiles
            .GroupBy(tile => tile.Band, tile => tile.Shape)
            .OrderBy(band => band.Key)
            .Select(band => new ShapeSeries(Colours.Colours[band.Key].Faded(opacity), [.. band]) { AreTiles = true });

    private LineSeries Lines(ChartPart style) =>
        Strokes.Through(contours, style.Colour("color") ?? OxyColors.Black, style.Number("width") ?? UsualContourWidth);

    private readonly record struct Corner(DataPoint Point, double Value);
}
