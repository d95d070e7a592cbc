using Plotly.NET;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>Charts of mortality fits, forecasts and their checks.</summary>
public static class MortalityCharts
{
    private const string DeathProbability = "Chance of dying within the year";

    /// <summary>Values by year and age, as coloured cells. The scale is centred on zero if they have both signs.</summary>
    /// <param name="values">The values.</param>
    /// <param name="title">The title.</param>
    /// <param name="limit">Fixes the scale at ± this, so that charts can be compared.</param>
    public static GenericChart HeatMap(this AgeYearValues values, string? title = null, double? limit = null) =>
        Map(values, title, new(values.Name) { Range = limit is { } end ? (-end, end) : null }, contours: false);

    /// <summary>The yearly improvement in some death probabilities, as contours from −20% to 20%.</summary>
    public static GenericChart ImprovementChart(this AgeYearValues deathProbabilities, string? title = null) =>
        Map(deathProbabilities.Improvements(), title, Axis.Percent("Improvement in a year") with { Range = (-0.2, 0.2) }, contours: true);

    /// <summary>The cells in which an age's mortality exceeds the next age's.</summary>
    public static GenericChart Chart(this Crossovers crossovers, string? title = null)
    {
        // Each cell is a dash one year wide, so a lasting crossover is an unbroken line.
        var map = crossovers.Map;
        (double Year, double Age)[] dashes = [.. map.Cells.Where(cell => cell.Value == 1).SelectMany(cell => new[] { (cell.Year - 0.5, cell.Age), (cell.Year + 0.5, cell.Age), (cell.Year + 0.5, double.NaN) })];
        return Charts.Of(
            Marked(title ?? "Crossovers", map.Warnings),
            new Axis("Year", "d") { Range = (map.Years.First - 1, map.Years.Last + 1) },
            new Axis("Age") { Range = (map.Ages.First - 1, map.Ages.Last + 1) },
            Layer.Line(Invariant($"Higher than the next age: {crossovers.Share:0.0%} of cells, for up to {crossovers.LongestRun} years running"), dashes.Select(end => end.Year), dashes.Select(end => end.Age)) with { Colour = 1 });
    }

    /// <summary>A fit's age level, and each term's age response and index. Parts that are the same at every age are left out.</summary>
    public static IReadOnlyList<GenericChart> ParameterCharts(this MortalityFit fit)
    {
        var parameters = fit.Parameters;
        var terms = parameters.PeriodTerms.Select((term, i) => (Number: i + 1, Term: term)).ToArray();
        var cohort = parameters.CohortTerm is { } effect ? new[] { (Number: 0, Term: effect) } : [];
        static Layer Index(string name, MortalityTerm term) => Layer.Line(name, Enumerable.Range(term.FirstYear, term.Index.Count), term.Index);
        (string What, string Across, IEnumerable<Layer> Layers)[] parts =
        [
            ("Age level", "Age", parameters.AgeLevel.Any(level => level != 0) ? [Layer.Line("α(x)", parameters.Ages, parameters.AgeLevel)] : []),
            ("Age response", "Age", terms.Concat(cohort).Where(term => term.Term.AgeResponse.Distinct().Count() > 1).Select(term => Layer.Line(Invariant($"β{term.Number}(x)"), parameters.Ages, term.Term.AgeResponse))),
            ("Period index", "Year", terms.Select(term => Index(Invariant($"κ{term.Number}(t)"), term.Term))),
            ("Cohort effect", "Year of birth", cohort.Select(term => Index("γ(c)", term.Term))),
        ];
        return [.. parts.Where(part => part.Layers.Any()).Select(part => Charts.Of(Marked($"{part.What} of {fit.Name}", fit.Warnings), new(part.Across, "d"), part.What, part.Layers))];
    }

    /// <summary>A fan's first paths, under its median and its 80% and 99% bands.</summary>
    public static GenericChart PathsChart(this Fan fan, string? title = null, int paths = 100) => Charts.Of(
        title ?? fan.Name,
        new(fan.Axis, "d"),
        Axis.For(fan.Name, fan.Format),
        [
            .. fan.FirstPaths(Invariant($"The first {Math.Min(paths, fan.At(fan.Steps[0]).Count)} paths"), paths, colour: 7),
            Layer.Band("0.5th to 99.5th percentile", fan.Steps, fan.Quantiles(0.005), fan.Quantiles(0.995)) with { Colour = 0, Faint = true },
            Layer.Band("10th to 90th percentile", fan.Steps, fan.Quantiles(0.1), fan.Quantiles(0.9)) with { Colour = 0 },
            Layer.Line("Median", fan.Steps, fan.Quantiles(0.5)) with { Colour = 0 },
        ]);

    /// <summary>A fan's first paths as faint lines with one entry in the legend, for your own chart.</summary>
    public static IEnumerable<Layer> FirstPaths(this Fan fan, string name, int paths, int colour) =>
        Enumerable.Range(0, Math.Min(Guard.InRange(paths, 1, 1000, "The number of paths drawn"), fan.At(fan.Steps[0]).Count))
            .Select(path => Layer.Line(name, fan.Steps, step => fan.At(step).Values[path]) with { Colour = colour, Faint = true });

    /// <summary>The forecast and the outcome at some ages.</summary>
    public static GenericChart Chart(this MortalityBacktest backtest, string title, params int[] ages) => Charts.Of(
        Marked(title, backtest.Warnings),
        new("Year", "d"),
        Axis.Percent(DeathProbability) with { Logarithmic = true },
        ages.SelectMany((age, colour) =>
        {
            var cells = backtest.Cells.Where(cell => cell.Age == age).ToArray();
            Guard.Require(cells.Length > 0, $"The back-test of {backtest.Name} does not cover age {age}. Choose an age that it scored.");
            var (years, forecast) = (cells.Select(cell => cell.Year), Invariant($"Age {age}: median and {backtest.Level:0.#%} interval"));
            return new[]
            {
                Layer.Band(forecast, years, cells.Select(cell => cell.Interval.Lower), cells.Select(cell => cell.Interval.Upper)) with { Colour = colour },
                Layer.Line(forecast, years, cells.Select(cell => cell.Median)) with { Colour = colour },
                Layer.Points(Invariant($"Age {age}: outcome"), years, cells.Select(cell => cell.Observed)) with { Colour = colour },
            };
        }));

    private static GenericChart Map(AgeYearValues values, string? title, Axis scale, bool contours) => Charts.HeatMap<int, int>(
        Marked(title ?? values.Name, values.Warnings),
        (new("Year", "d"), values.Years),
        ("Age", values.Ages),
        scale,
        (year, age) => values[age, year],
        diverging: values.Cells.Any(cell => cell.Value < 0) && values.Cells.Any(cell => cell.Value > 0),
        contours);

    // A chart has no place for warnings, but must not pass for evidence.
    private static string Marked(string title, IEnumerable<string> warnings) =>
        warnings.Any(warning => warning.Contains("synthetic", StringComparison.Ordinal)) ? title + DataSource.SyntheticMark : title;
}
