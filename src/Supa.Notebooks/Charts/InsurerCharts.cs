using Plotly.NET;
using Supa.Insurance;
using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>Charts of insurers' profits, risks and capital.</summary>
public static class InsurerCharts
{
    private const string RangeName = "10th to 90th percentile";

    /// <summary>For each case, a bar over the range that holds four years in five, and a point at its median.</summary>
    public static GenericChart RangeChart(string title, Axis x, Axis y, params IEnumerable<(string Name, Distribution Values)> cases)
    {
        var all = cases.ToArray();
        Guard.Require(all.Length > 0, $"The chart '{title}' has nothing to draw. Give it at least one case.");
        Guard.Require(all.DistinctBy(one => one.Name).Count() == all.Length, $"The chart '{title}' has two cases with one name. Give each its own.");
        var names = all.Select(one => Theme.Text(one.Name)).ToArray();
        double[] At(double probability) => Array.ConvertAll(all, one => one.Values.Quantile(probability).Value);
        var range = Theme.Trace(
            "bar", ("name", RangeName), ("x", names), ("base", At(0.1)), ("y", all.Select(one => one.Values.Width()).ToArray()), ("width", 0.45), ("marker", new { color = Theme.Colour(0, 0.35) }));
        var median = Theme.Trace("scatter", ("name", "Median"), ("x", names), ("y", At(0.5)), ("mode", "markers"), ("marker", new { color = Theme.Colour(0), size = 9 }));

        // Plotly would otherwise read a name such as "25%" as a number.
        return Theme.Chart(title, x, y, [range, median], ("autotypenumbers", "strict"));
    }

    /// <summary>Each case's range of return on equity, and last the range for a direct holding of shares.</summary>
    public static GenericChart RangeChart(this InsurerComparison comparison, string title) => RangeChart(
        title,
        comparison.Title,
        Axis.Percent("Return on equity, a year"),
        [.. comparison.Cases.Select(one => (one.Name, one.Outcome.ReturnOnEquity)), ("Shares themselves", comparison.Cases[0].Outcome.ShareReturn)]);

    /// <summary>The range of each part's profit, and of the whole company's.</summary>
    public static GenericChart RangeChart(this InsurerOutcome outcome, string title) => RangeChart(
        title, "Source of profit", "Profit, $m", [.. outcome.Sources.Select(source => (source.Label(), outcome.ProfitOf(source))), ("Whole company", outcome.Profit)]);

    /// <summary>Each case's mean return on equity against its standard deviation, with the efficient cases joined.</summary>
    public static GenericChart FrontierChart(this InsurerComparison comparison, string title)
    {
        static IEnumerable<double> Risks(InsurerComparison cases) => cases.Cases.Select(one => one.Outcome.ReturnOnEquity.StandardDeviation.Value);
        static IEnumerable<double> Returns(InsurerComparison cases) => cases.Cases.Select(one => one.Outcome.ReturnOnEquity.Mean.Value);
        var frontier = comparison.Frontier();
        return Charts.Of(
            title,
            Axis.Percent("Surplus risk: standard deviation of the return on equity"),
            Axis.Percent("Mean return on equity, a year"),
            Layer.Points("Strategies tried", Risks(comparison), Returns(comparison)),
            Layer.Line("Efficient frontier", Risks(frontier), Returns(frontier)));
    }

    /// <summary>Each case's chance of having been ruined by each year.</summary>
    public static GenericChart RuinChart(this InsurerComparison comparison, string title) => Charts.Of(
        title,
        "Years",
        Axis.Percent("Chance of ruin so far"),
        comparison.Cases.Select(one => Layer.Line(one.Name, Enumerable.Range(1, one.Outcome.Horizon), year => one.Outcome.RuinProbability(year).Value)));

    /// <summary>Each source's capital at 99.5%, by itself and as a share of the whole.</summary>
    public static GenericChart CapitalChart(this AnnuityBookOutcome outcome, string title)
    {
        var risks = Enum.GetValues<AnnuityRisk>();
        var names = Array.ConvertAll(risks, AnnuityBookOutcome.Label);
        return Charts.Of(
            title,
            "Source of risk",
            "Capital at 99.5%, $m",
            Layer.Bars("By itself", names, risks.Select(risk => outcome.StandAloneCapital(risk).Value)),
            Layer.Bars("Share of the whole", names, risks.Select(risk => outcome.AllocatedCapital(risk).Value)));
    }
}
