using System.Text.Json.Nodes;
using OxyPlot;

namespace Supa.Notebooks;

/// <summary>Equal bands of values from <c>Least</c> to <c>Most</c>, and the colour of each.</summary>
internal sealed record ColourScale(double Least, double Most, OxyColor[] Colours)
{
    private const int SmoothBands = 128;
    private const int MostContours = 15;
    private const double RoundingError = 1e-9;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    private static readonly Dictionary<string, Func<int, OxyPalette>> Named = new()
    {
        ["Cividis"] = OxyPalettes.Cividis,
        ["Viridis"] = OxyPalettes.Viridis,
    };

    private double BandWidth => (Most - Least) / Colours.Length;

    /// <summary>
    /// The scale of a heat map, or of filled contours at round values. Null if its colours are unknown.
    /// </summary>
    public static ColourScale? Of(ChartPart trace, double[] values, bool isContoured)
    {
        var (least, most) = Range(trace, values);
        var bands = SmoothBands;
        if (isContoured)
        {
            var rough = (most - least) / MostContours;
            var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
            var step = power * RoundSteps.First(round => round * power >= rough);
            least = step * Math.Floor((least / step) + RoundingError);
            most = step * Math.Ceiling((most / step) - RoundingError);
            bands = (int)Math.Round((most - least) / step);
        }

        var colours = Spread(trace, bands);
        var isReversed = trace.Flag("reversescale") ?? false;
        return colours is null ? null : new(least, most, isReversed ? [.. colours.Reverse()] : colours);
    }

    /// <summary>A value beyond the scale takes its end's colour.</summary>
    public int BandOf(double value) => (int)Math.Clamp(Math.Floor((value - Least) / BandWidth), 0, Colours.Length - 1);

    public double StartOf(int band) => Least + (band * BandWidth);

    private static (double Least, double Most) Range(ChartPart trace, double[] values)
    {
        var known = values.Where(double.IsFinite).DefaultIfEmpty().ToArray();
        var (least, most) = (known.Min(), known.Max());
        if (trace.Number("zmid") is { } middle)
        {
            var reach = Math.Max(middle - least, most - middle);
            (least, most) = (middle - reach, middle + reach);
        }

        (least, most) = (trace.Number("zmin") ?? least, trace.Number("zmax") ?? most);
        return most > least ? (least, most) : (least - 0.5, least + 0.5);
    }

    private static OxyColor[]? Spread(ChartPart trace, int count)
    {
        if (trace.OneOf("colorscale", [.. Named.Keys]) is { } name)
        {
            return [.. Named[name](count).Colors];
        }

        var stops = trace.List("colorscale")?.Select(Stop).ToArray();
        if (stops is not { Length: > 1 } || stops.Any(stop => stop.Colour is null))
        {
            return null;
        }

        return [.. Enumerable.Range(0, count).Select(band => At(band / (count - 1.0)))];

        OxyColor At(double share)
        {
            var next = Math.Clamp(stops.Count(stop => stop.Share < share), 1, stops.Length - 1);
            var (from, to) = (stops[next - 1], stops[next]);
            var along = Math.Clamp((share - from.Share) / (to.Share - from.Share), 0, 1);
            return OxyColor.Interpolate(from.Colour!.Value, to.Colour!.Value, along);
        }
    }

    private static (double Share, OxyColor? Colour) Stop(JsonNode? stop) =>
        stop is JsonArray and [var share, { } colour]
            ? (Scale.NumberOf(share), CssColour.Parse(colour.ToString()))
            : default;
}
