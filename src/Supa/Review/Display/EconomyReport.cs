using MathNet.Numerics.Statistics;
using Supa.Economy;
using Supa.Simulation;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Review;

/// <summary>Builds the calibration report of any economy that was fitted equation by equation.</summary>
internal sealed class EconomyReport
{
    private const int LinesToAChart = 5;
    private const int Paths = 10_000;
    private const double Significance = 0.05;
    private const string NeedsHistory =
        "This needs the yearly observations that the model was fitted to, which a saved calibration does not hold.";

    private readonly IEconomy economy;
    private readonly EconomyFit fit;
    private readonly FittedData? data;

    public EconomyReport(IEconomy economy, EconomyFit? fit, FittedData? data)
    {
        Guard.Require(
            fit is not null,
            $"This {economy.Name} economy has published parameters, and was not fitted here. "
                + $"Calibrate it to a history first."
        );
        var foreign = data?.History.Sources.Except(fit!.Sources).FirstOrDefault();
        Guard.Require(
            foreign is null,
            $"The {economy.Name} economy was not fitted to {foreign}. Give the history that it was fitted to, or none."
        );
        this.economy = economy;
        this.data = data;
        this.fit = data?.WithResiduals(fit!) ?? fit!;
    }

    public CalibrationReport Build(params ReportSection[] afterEstimates) =>
        new(
            $"{economy.Name}, {fit.Window}",
            fit.Sources,
            [Sources(), Estimates(), .. afterEstimates, Residuals(), Stationarity(), Stability(), Moments()]
        );

    private static FigureLine ThroughTime(EquationFit equation, ResidualSeries residuals)
    {
        // A quarterly model has several residuals to a year.
        double Time(int i) => equation.Years.First + ((double)i * equation.Years.Count / residuals.Count);
        return new(equation.Name, [.. Enumerable.Range(0, residuals.Count).Select(Time)], [.. residuals.Values]);
    }

    private static ResidualSeries Standardised(EquationFit equation) =>
        ResidualSeries.Of(equation.Name, equation.Residuals.Select(residual => residual / equation.ResidualDeviation));

    private static Table CorrelatedPairs(EquationFit[] equations)
    {
        var pairs = (
            from first in equations.Index()
            from second in equations.Skip(first.Index + 1)
            let test = CrossCorrelation.Of(first.Item.Residuals, second.Residuals)
            select (First: first.Item.Name, Second: second.Name, Correlation: test.Value, test.PValue)
        ).ToArray();
        var significant = pairs.Where(pair => pair.PValue < Significance).OrderBy(pair => pair.PValue);
        var byChance = Significance * pairs.Length;
        return Table
            .Of("Pairs of residuals that are correlated at the 5% level", significant)
            .Column("Equation", pair => pair.First)
            .Column("With", pair => pair.Second)
            .Column("Correlation", pair => pair.Correlation, "0.00")
            .Column("p", pair => pair.PValue, "0.0000")
            .WithNotes(Invariant($"Of {pairs.Length} pairs, {byChance:0.#} would appear here by chance."));
    }

    private ReportSection Sources() =>
        ReportParts.Sources(fit.Sources, economy.Warnings, ("Model", economy.Name), ("Window", fit.Window));

    private ReportSection Estimates()
    {
        const string text = "An estimate within two standard errors of zero is one whose sign the data do not settle.";
        return new("Estimates", text, fit.ToTable().WithWarnings(FitChanges.Warnings(economy)), fit.GoodnessOfFit());
    }

    private ReportSection Residuals()
    {
        EquationFit[] equations = [.. fit.Equations.Where(equation => equation.Residuals.Distinct().Count() > 2)];
        if (equations.Length == 0)
        {
            return new("Residuals", NeedsHistory);
        }

        var standardised = Array.ConvertAll(equations, Standardised);
        var charts = equations
            .Zip(standardised, ThroughTime)
            .Chunk(LinesToAChart)
            .Select(lines => new LineFigure("Residuals through time", "Year", "Residual (standard deviations)", lines));
        var pooled = ResidualSeries.Pooled("All equations", standardised.Select(series => series.Values));

        const string text =
            "The model draws normal shocks that are independent from year to year. "
            + "Its residuals should look like them.";
        return new("Residuals", text, ReportParts.ResidualTests(standardised, lags: 3), CorrelatedPairs(equations))
        {
            Figures = [.. charts, new QuantileFigure("All standardised residuals against the normal", [pooled])],
        };
    }

    private ReportSection Stationarity()
    {
        var tests = (
            from equation in fit.Equations
            let phi = $"phi_{equation.Symbol}"
            where equation.Parameters.ContainsKey($"c_{equation.Symbol}") && equation.Parameters.ContainsKey(phi)
            select (equation.Name, new UnitRoot(equation.Parameters[phi], equation.Years.Count))
        ).ToArray();
        if (tests.Length == 0)
        {
            return new("Stationarity", "The model has no first-order autoregression to test.");
        }

        const string text =
            "Where a unit root is not rejected, the data cannot tell the series from one that never returns to "
            + "its mean.";
        return new("Stationarity", text, StatisticsTables.Of(tests).WithWarnings(economy.Warnings));
    }

    private ReportSection Stability()
    {
        if (data is null)
        {
            return new("Stability", NeedsHistory);
        }

        var rolling = data.Roll(fit.Window);
        if (rolling.Fits.Count < 2)
        {
            return new(
                "Stability",
                string.Join(' ', ["The history is too short for rolling windows.", .. rolling.Refusals.Take(1)])
            );
        }

        double[] Values(string symbol) => [.. rolling.Fits.Select(rolled => rolled.Parameter(symbol).Value)];
        var withErrors = fit.Parameters.Where(parameter => parameter.Value.StandardError > 0);
        Drift[] drifts = [.. withErrors.Select(one => new Drift(one.Key, one.Value, Values(one.Key)))];

        double[] lastYears = [.. rolling.Fits.Select(rolled => rolled.Window.Last)];
        var movers = drifts.OrderByDescending(drift => drift.Furthest).Take(LinesToAChart);
        FigureLine[] lines = [.. movers.Select(drift => new FigureLine(drift.Symbol, lastYears, drift.Scores))];
        var chart = new LineFigure(
            "The parameters that move most",
            "Last year of the window",
            "Change (standard errors)",
            lines
        );

        const string text =
            "A parameter that moves by several standard errors as the window rolls depends on the years chosen.";
        return new("Stability", text, DriftTable(drifts, rolling)) { Figures = [chart] };
    }

    private Table DriftTable(Drift[] drifts, FittedData.RollingFits rolling)
    {
        var table = Table
            .Of(Invariant($"Estimates over {rolling.Fits.Count} windows of {rolling.Length} years"), drifts)
            .Column("Parameter", drift => drift.Symbol)
            .Column($"Estimate, {fit.Window}", drift => drift.Estimate, "0.000")
            .Column("Least", drift => drift.Values.Min(), "0.000")
            .Column("Greatest", drift => drift.Values.Max(), "0.000")
            .Column("Furthest (standard errors)", drift => drift.Furthest, "0.0")
            .WithWarnings(rolling.Refusals);

        var warned = rolling.Fits.Count(rolled => rolled.Warnings.Except(fit.Warnings).Any());
        var warning = Invariant(
            $"{warned} of the windows gave warnings of their own, such as a parameter at its bound."
        );
        return warned > 0 ? table.WithWarnings(warning) : table;
    }

    private ReportSection Moments()
    {
        var scenarios = economy.Simulate(Math.Min(fit.Window.Count, RunOptions.YearLimit), Paths);
        var table = Table
            .Of("Simulated beside historical moments, a year", economy.Supplies)
            .Column("Series", series => series.Label())
            .Column("Simulated mean", series => scenarios.Moments(series).Mean.Value, Formats.Percent2)
            .Column("Historical mean", series => Observed(series).Mean(), Formats.Percent2)
            .Column("Simulated s.d.", series => scenarios.Moments(series).StandardDeviation.Value, Formats.Percent2)
            .Column("Historical s.d.", series => Observed(series).StandardDeviation(), Formats.Percent2)
            .WithNotes(
                Invariant($"{scenarios.Options}, over {scenarios.Horizon} years from the model's starting state. ")
                    + "Growth rates and returns are logarithmic."
            )
            .WithWarnings(FitChanges.Warnings(economy));
        var text = data is null
            ? $"The historical columns are empty. {NeedsHistory}"
            : "A model should give back the means and volatilities of its own data.";
        return new("Moments", text, table);
    }

    private double[] Observed(Series series) =>
        data is null ? [] : [.. fit.Window.Select(year => data.History.Value(series, year)).Where(double.IsFinite)];

    /// <summary>A parameter's estimate, and its value in each rolling window.</summary>
    private sealed record Drift(string Symbol, Estimate Estimate, double[] Values)
    {
        /// <summary>Each window's distance from the estimate, in standard errors.</summary>
        public double[] Scores => Array.ConvertAll(Values, value => (value - Estimate.Value) / Estimate.StandardError);

        public double Furthest => Scores.Max(Math.Abs);
    }
}
