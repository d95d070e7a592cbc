using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Supa.Economy;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Review;

/// <summary>Builds the calibration report of any economy that was fitted equation by equation.</summary>
internal sealed class EconomyReport
{
    private const int SeriesToAChart = 5;
    private const int Paths = 10_000;
    private const string NeedsHistory = "This needs the yearly observations that the model was fitted to, which a saved calibration does not hold.";

    private readonly IEconomy economy;
    private readonly EconomyFit fit;
    private readonly SeriesHistory? history;
    private readonly Func<Years, EconomyFit>? refit;

    public EconomyReport(IEconomy economy, EconomyFit? fit, SeriesHistory? history, Func<Years, EconomyFit>? refit)
    {
        Guard.Require(fit is not null, $"This {economy.Name} economy has published parameters, and was not fitted here. Calibrate it to a history first.");
        var foreign = history?.Sources.Except(fit!.Sources).FirstOrDefault();
        Guard.Require(foreign is null, $"The {economy.Name} economy was not fitted to {foreign}. Give the history that it was fitted to, or none.");
        (this.economy, this.history, this.refit) = (economy, history, refit);

        // A saved calibration has no residuals, so they are recovered by fitting again.
        this.fit = history is not null && fit!.Equations[0].Residuals.Count == 0 ? fit with { Equations = Recovered(fit, refit!(fit.Window)) } : fit!;
    }

    public CalibrationReport Build() => new(
        $"Calibration report: {economy.Name}, {fit.Window}",
        [
            ReportSection.Sources(fit.Sources, economy.Warnings, ("Model", economy.Name, ""), ("Window", fit.Window, "")),
            new("Estimates", "An estimate within two standard errors of zero is one whose sign the data do not settle.", fit.ToTable(), fit.GoodnessOfFit()),
            Residuals(),
            Stationarity(),
            Stability(),
            Moments(),
        ]);

    /// <summary>Pearson's correlation over the years that two equations share, with the p-value of its t test.</summary>
    public static (double Correlation, double PValue) CrossCorrelation(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var shared = Math.Min(first.Count, second.Count);
        var r = Correlation.Pearson(first.TakeLast(shared), second.TakeLast(shared));
        return (r, Math.Abs(r) < 1 ? 2 * StudentT.CDF(0, 1, shared - 2, -Math.Abs(r) * Math.Sqrt((shared - 2) / (1 - (r * r)))) : 0);
    }

    private static IReadOnlyList<EquationFit> Recovered(EconomyFit saved, EconomyFit again)
    {
        var moved = saved.Equations.SelectMany(equation => equation.Parameters).FirstOrDefault(pair => Math.Abs(again.Parameter(pair.Key).Value - pair.Value.Value) > 1e-6).Key;
        Guard.Require(moved is null, $"Fitting again does not give the saved value of {moved}, so the calibration has been edited. Report on a fresh fit.");
        return again.Equations;
    }

    private ReportSection Residuals()
    {
        var equations = fit.Equations.Where(equation => equation.Residuals.Distinct().Count() > 2).ToArray();
        if (equations.Length == 0)
        {
            return new("Residuals", NeedsHistory);
        }

        var standardised = Array.ConvertAll(equations, equation => ResidualSeries.Of(equation.Name, equation.Residuals.Select(residual => residual / equation.ResidualDeviation)));
        var lines = equations.Zip(standardised, (equation, series) =>
            (equation.Name, series.Values.Select((_, i) => equation.Years.First + ((double)i * equation.Years.Count / series.Count)).ToArray(), series.Values.ToArray()));
        var pairs = equations.SelectMany((first, i) => equations.Skip(i + 1).Select(second => (First: first.Name, Second: second.Name, Test: CrossCorrelation(first.Residuals, second.Residuals)))).ToArray();
        var correlated = Table.Of("Pairs of residuals that are correlated at the 5% level", pairs.Where(pair => pair.Test.PValue < 0.05).OrderBy(pair => pair.Test.PValue))
            .Column("Equation", pair => pair.First)
            .Column("With", pair => pair.Second)
            .Column("Correlation", pair => pair.Test.Correlation, "0.00")
            .Column("p", pair => pair.Test.PValue, "0.0000")
            .WithNotes(Invariant($"Of {pairs.Length} pairs, {0.05 * pairs.Length:0.#} would appear here by chance."));
        return new("Residuals", "The model draws normal shocks that are independent from year to year. Its residuals should look like them.", ReportSection.ResidualTests(standardised, lags: 3), correlated)
        {
            Figures =
            [
                .. lines.Chunk(SeriesToAChart).Select(some => new LineFigure("Residuals through time", "Year", "Residual (standard deviations)", some)),
                new QuantileFigure("All standardised residuals against the normal", [ResidualSeries.Pooled("All equations", standardised.Select(series => series.Values))]),
            ],
        };
    }

    private ReportSection Stationarity()
    {
        var tests = fit.Equations.Where(equation => equation.Parameters.ContainsKey($"c_{equation.Symbol}") && equation.Parameters.ContainsKey($"phi_{equation.Symbol}"))
            .Select(equation => (equation.Name, new UnitRoot(equation.Parameters[$"phi_{equation.Symbol}"], equation.Years.Count))).ToArray();
        return tests.Length == 0
            ? new("Stationarity", "The model has no first-order autoregression to test.")
            : new("Stationarity", "Where a unit root is not rejected, the data cannot tell the series from one that never returns to its mean.", StatisticsTables.Of(tests).WithWarnings(economy.Warnings));
    }

    private ReportSection Stability()
    {
        if (history is null)
        {
            return new("Stability", NeedsHistory);
        }

        // Three years are kept back for lags, and the windows are shortened only if the history leaves no room to roll.
        var span = Years.From(Math.Min(history.Years.First + 3, fit.Window.First), history.Years.Last);
        var length = Math.Max(EquationFitter.FewestYears, Math.Min(fit.Window.Count, 2 * span.Count / 3));
        var (fits, refused) = (new List<EconomyFit>(), new List<string>());
        foreach (var window in span.Where(first => first + length - 1 <= span.Last).Select(first => Years.From(first, first + length - 1)))
        {
            try
            {
                fits.Add(refit!(window));
            }
            catch (InputException error)
            {
                refused.Add($"{window} is left out. {error.Message}");
            }
        }

        if (fits.Count < 2)
        {
            return new("Stability", "The history is too short for rolling windows.");
        }

        var rows = fit.Equations.SelectMany(equation => equation.Parameters).Where(pair => pair.Value.StandardError > 0).Select(pair =>
            (Symbol: pair.Key, Estimate: pair.Value, Values: fits.Select(rolled => rolled.Parameter(pair.Key).Value).ToArray())).ToArray();
        static double[] Scores((string Symbol, Estimate Estimate, double[] Values) row) => [.. row.Values.Select(value => (value - row.Estimate.Value) / row.Estimate.StandardError)];
        var table = Table.Of(Invariant($"Estimates over {fits.Count} windows of {length} years"), rows)
            .Column("Parameter", row => row.Symbol)
            .Column($"Estimate, {fit.Window}", row => row.Estimate, "0.000")
            .Column("Least", row => row.Values.Min(), "0.000")
            .Column("Greatest", row => row.Values.Max(), "0.000")
            .Column("Furthest (standard errors)", row => Scores(row).Max(Math.Abs), "0.0")
            .WithWarnings(refused)
            .WithWarnings(fits.Count(rolled => rolled.Warnings.Except(fit.Warnings).Any()) is > 0 and var count ? [Invariant($"{count} of the windows gave warnings of their own, such as a parameter at its bound.")] : []);
        var movers = rows.OrderByDescending(row => Scores(row).Max(Math.Abs)).Take(SeriesToAChart).Select(row => (row.Symbol, fits.Select(rolled => (double)rolled.Window.Last).ToArray(), Scores(row)));
        return new("Stability", "A parameter that moves by several standard errors as the window rolls depends on the years chosen.", table)
        {
            Figures = [new LineFigure("The parameters that move most", "Last year of the window", "Change (standard errors)", [.. movers])],
        };
    }

    private ReportSection Moments()
    {
        var scenarios = economy.Simulate(Math.Min(fit.Window.Count, Simulation.RunOptions.YearLimit), Paths);
        double[] Observed(Series series) => [.. fit.Window.Select(year => history?.Value(series, year) ?? double.NaN).Where(double.IsFinite)];
        var table = Table.Of("Simulated beside historical moments, a year", economy.Supplies)
            .Column("Series", series => series.Label())
            .Column("Simulated mean", series => scenarios.Moments(series).Mean.Value, Formats.Percent2)
            .Column("Historical mean", series => Observed(series).Mean(), Formats.Percent2)
            .Column("Simulated s.d.", series => scenarios.Moments(series).StandardDeviation.Value, Formats.Percent2)
            .Column("Historical s.d.", series => Observed(series).StandardDeviation(), Formats.Percent2)
            .WithNotes(Invariant($"{scenarios.Options}, over {scenarios.Horizon} years from the model's starting state. Growth rates and returns are logarithmic."));
        return new("Moments", history is null ? $"The historical columns are empty. {NeedsHistory}" : "A model should give back the means and volatilities of its own data.", table);
    }
}
