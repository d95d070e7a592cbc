using Plotly.NET;
using Plotly.NET.TraceObjects;
using Supa.Insurance;
using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>Charts of insurers' profits, risks and capital.</summary>
public static class InsurerCharts
{
    /// <summary>For each case, a bar over the range that holds four years in five, and a point at its median.</summary>
    /// <exception cref="InputException">There are no cases, or two have one name.</exception>
    public static GenericChart RangeChart(
        string title,
        Axis x,
        Axis y,
        params IEnumerable<(string Name, Distribution Values)> cases
    )
    {
        Guard.NotNull(x);
        Guard.NotNull(y);
        var all = Frozen.Named(cases);
        Theme.RequireAny(all.Count, title, "case");
        var names = Frozen.List(all.Select(one => one.Name), nameof(cases)).Select(PlotlyValues.Text).ToArray();
        Guard.Require(
            names.Distinct().Count() == names.Length,
            $"The chart '{title}' has two cases with one name. Give each its own."
        );

        var range = new Trace2D("bar").With(
            ("name", "10th to 90th percentile"),
            ("x", names),
            ("base", Quantiles(0.1)),
            ("y", all.Select(one => one.Value.Width()).ToArray()),
            ("width", 0.45),
            ("marker", new Marker().With(("color", Palette.Colour(Palette.Blue, Palette.FaintOpacity))))
        );
        var median = new Trace2D("scatter").With(
            ("name", "Median"),
            ("x", names),
            ("y", Quantiles(0.5)),
            ("mode", "markers"),
            ("marker", new Marker().With(("color", Palette.Colour(Palette.Blue)), ("size", 9)))
        );

        // Plotly would otherwise read a name such as "25%" as a number.
        return Theme.Chart(title, x, y, [range, median], ("autotypenumbers", "strict"));

        double[] Quantiles(double probability) => [.. all.Select(one => one.Value.Quantile(probability).Value)];
    }

    /// <summary>
    /// Each case's range of return on equity, and last the range for a direct holding of shares in the first case's
    /// economy.
    /// </summary>
    /// <exception cref="InputException">Two cases have one name.</exception>
    public static GenericChart RangeChart(this InsurerComparison comparison, string title)
    {
        Guard.NotNull(comparison);
        var returns = comparison.Cases.Select(one => (one.Name, one.Outcome.ReturnOnEquity));
        var shares = ("Shares themselves", comparison.Cases[0].Outcome.ShareReturn);
        return RangeChart(title, comparison.Title, Axis.Percent("Return on equity, a year"), [.. returns, shares]);
    }

    /// <summary>The range of each part's profit, and of the whole company's, in millions.</summary>
    public static GenericChart RangeChart(this InsurerOutcome outcome, string title)
    {
        Guard.NotNull(outcome);
        var parts = outcome.Sources.Select(source => (source.Label(), outcome.ProfitOf(source)));
        return RangeChart(title, "Source of profit", "Profit, $m", [.. parts, ("Whole company", outcome.Profit)]);
    }

    /// <summary>
    /// Each case's mean return on equity against its standard deviation, with the efficient cases joined.
    /// </summary>
    public static GenericChart FrontierChart(this InsurerComparison comparison, string title)
    {
        var frontier = Guard.NotNull(comparison).Frontier();
        return Charts.Of(
            title,
            Axis.Percent("Surplus risk: standard deviation of the return on equity"),
            Axis.Percent("Mean return on equity, a year"),
            Layer.Points("Strategies tried", Risks(comparison), Returns(comparison)),
            Layer.Line("Efficient frontier", Risks(frontier), Returns(frontier))
        );

        static IEnumerable<double> Risks(InsurerComparison cases) =>
            cases.Cases.Select(one => one.Outcome.ReturnOnEquity.StandardDeviation.Value);

        static IEnumerable<double> Returns(InsurerComparison cases) =>
            cases.Cases.Select(one => one.Outcome.ReturnOnEquity.Mean.Value);
    }

    /// <summary>Each case's chance of having been ruined by each year.</summary>
    public static GenericChart RuinChart(this InsurerComparison comparison, string title)
    {
        var lines = Guard.NotNull(comparison).Cases.Select(one => RuinLine(one.Name, one.Outcome));
        return Charts.Of(title, "Years", Axis.Percent("Chance of ruin so far"), lines);

        static Layer RuinLine(string name, InsurerOutcome outcome) =>
            Layer.Line(name, Enumerable.Range(1, outcome.Horizon), year => outcome.RuinProbability(year).Value);
    }

    /// <summary>Each source's capital at 99.5%, by itself and as a share of the whole, in millions.</summary>
    /// <exception cref="InputException">The run has fewer than 2,000 paths.</exception>
    public static GenericChart CapitalChart(this AnnuityBookOutcome outcome, string title)
    {
        Guard.NotNull(outcome);
        var risks = Enum.GetValues<AnnuityRisk>();
        var names = Array.ConvertAll(risks, risk => risk.Label());
        var alone = risks.Select(risk => outcome.StandAloneCapital(risk).Value);
        var shares = risks.Select(risk => outcome.AllocatedCapital(risk).Value);
        Layer[] bars = [Layer.Bars("By itself", names, alone), Layer.Bars("Share of the whole", names, shares)];
        return Charts.Of(title, "Source of risk", "Capital at 99.5%, $m", bars);
    }
}
