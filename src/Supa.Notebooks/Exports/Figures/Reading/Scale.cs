using System.Text.Json;
using System.Text.Json.Nodes;
using OxyPlot.Axes;

namespace Supa.Notebooks;

internal enum ScaleKind
{
    Linear,
    Log,
    Date,
    Category,
}

/// <summary>
/// Places a chart's values along one axis, and finds its range. As in plotly.js, a place is a number, its logarithm, a
/// date's day or a label's turn.
/// </summary>
internal sealed class Scale
{
    private const double Padding = 0.05;

    private static readonly string[] DateFormats = ["yyyy-MM-dd", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK"];

    private readonly OrderedDictionary<string, int> categories = [];
    private readonly (double From, double To)? given;
    private readonly bool isReversed;
    private readonly bool areLabelsStrict;
    private Extent tight = Extent.None;
    private Extent padded = Extent.None;

    public Scale(ChartPart axis, JsonNode?[] values, bool areLabelsStrict)
    {
        this.areLabelsStrict = areLabelsStrict;
        Kind = axis.OneOf("type", "-", "linear", "log", "date", "category") is { } type and not "-"
            ? Enum.Parse<ScaleKind>(type, ignoreCase: true)
            : KindOf([.. values.OfType<JsonValue>()]);
        Places(values);

        isReversed = axis.OneOf("autorange", "reversed") is not null;
        var isAutomatic = axis.Flag("autorange") ?? isReversed;
        given = axis.List("range") is [var from, var to] && !isAutomatic ? (Anchor(from), Anchor(to)) : null;
        if (axis.OneOf("rangemode", "normal", "tozero") == "tozero" && Kind == ScaleKind.Linear)
        {
            Include([0], withRoom: false);
        }
    }

    public ScaleKind Kind { get; }

    public IReadOnlyList<string> Categories => categories.Keys;

    /// <summary>The places at the axis's start and end.</summary>
    public (double From, double To) Range
    {
        get
        {
            if (given is var (from, to) && double.IsFinite(to - from) && from != to)
            {
                return (from, to);
            }

            var (least, most) = Spanned();
            return isReversed ? (most, least) : (least, most);
        }
    }

    public static double NumberOf(JsonNode? value) =>
        double.TryParse(value?.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : double.NaN;

    /// <summary>NaN where the value has no place on this axis, which leaves a gap.</summary>
    public double Place(JsonNode? value) =>
        value is null ? double.NaN
        : Kind == ScaleKind.Category ? Turn(value.ToString())
        : Kind == ScaleKind.Date && DateOf(value) is { } date ? DateTimeAxis.ToDouble(date)
        : Place(NumberOf(value));

    public double Place(double number) =>
        Kind != ScaleKind.Log ? number
        : number > 0 ? Math.Log10(number)
        : double.NaN;

    public double[] Places(JsonNode?[] values) => Array.ConvertAll(values, Place);

    /// <summary>The place of a range's end, a tick or a note, for which a number is a place already.</summary>
    public double Anchor(JsonNode? value) => IsNumber(value) ? NumberOf(value) : Place(value);

    /// <summary>Widens the automatic range to these places, with a little room beyond them if asked.</summary>
    public void Include(IEnumerable<double> places, bool withRoom)
    {
        foreach (var place in places.Where(double.IsFinite))
        {
            tight = tight.With(place);
            padded = withRoom ? padded.With(place) : padded;
        }
    }

    private static bool IsNumber(JsonNode? value) => value?.GetValueKind() == JsonValueKind.Number;

    private static DateTime? DateOf(JsonNode value) =>
        DateTimeOffset.TryParseExact(value.ToString(), DateFormats, CultureInfo.InvariantCulture, default, out var date)
            ? date.DateTime
            : null;

    private (double Least, double Most) Spanned()
    {
        if (tight.Most <= tight.Least)
        {
            var only = double.IsFinite(tight.Least) ? tight.Least : 0;
            return (only - 1, only + 1);
        }

        var room = Padding * (tight.Most - tight.Least);
        return (Math.Min(tight.Least, padded.Least - room), Math.Max(tight.Most, padded.Most + room));
    }

    private ScaleKind KindOf(JsonValue[] values)
    {
        var words = values.Where(value => !IsNumber(value) && value.ToString() != "NaN").ToArray();
        return words.All(word => !areLabelsStrict && double.IsFinite(NumberOf(word))) ? ScaleKind.Linear
            : words.All(word => DateOf(word) is not null) ? ScaleKind.Date
            : ScaleKind.Category;
    }

    private int Turn(string label)
    {
        categories.TryAdd(label, categories.Count);
        return categories[label];
    }

    private readonly record struct Extent(double Least, double Most)
    {
        public static Extent None => new(double.PositiveInfinity, double.NegativeInfinity);

        public Extent With(double place) => new(Math.Min(Least, place), Math.Max(Most, place));
    }
}
