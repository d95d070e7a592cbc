using MathNet.Numerics.Statistics;
using Supa.Mortality;
using Supa.Simulation;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Review;

/// <summary>Builds the calibration report of a mortality fit.</summary>
internal sealed class MortalityReport(MortalityFit fit)
{
    private const int Refits = 100;
    private const int Paths = 2000;
    private const int MostWindows = 8;
    private const int ShortestWindow = 10;

    private Ages Ages => fit.Surface.Ages;

    private Years Years => fit.Surface.Years;

    private int[] ShownAges => [.. Enumerable.Range(1, 3).Select(quarter => Ages.First + (quarter * (Ages.Count - 1) / 4)).Distinct()];

    public CalibrationReport Build() => new(
        $"Calibration report: {fit.Name}",
        [
            ReportSection.Sources(fit.Surface.Sources, fit.Warnings, ("Population", fit.Surface.Name, ""), ("Ages", Ages, ""), ("Window", Years, ""), ("Estimator", fit.Estimator, "")),
            Estimates(),
            Residuals(),
            Stationarity(),
            Stability(),
            Moments(),
        ]);

    private static double Improvement(MortalityFit one, int age) => Math.Log(one.Rate(age, one.Surface.Years.First) / one.Rate(age, one.Surface.Years.Last)) / (one.Surface.Years.Count - 1);

    private ReportSection Estimates()
    {
        const string text = "Standard errors come from refitting resampled deaths. They allow only for chance in the number of deaths, so they are too small wherever the dispersion is above 1.";
        var bootstrap = ParameterBootstrap.Run(fit, Refits);
        var rows = ShownAges.Where(_ => fit.Parameters.AgeLevel.Count > 0).Select(age => (Invariant($"Level at age {age}"), (Func<MortalityParameters, double>)(p => p.AgeLevel[age - Ages.First])))
            .Concat(fit.Parameters.PeriodTerms.Take(3).SelectMany((_, term) => new (string, Func<MortalityParameters, double>)[]
            {
                (Invariant($"Period index {term + 1} in {Years.Last}"), p => p.PeriodTerms[term].Index[^1]),
                (Invariant($"Period index {term + 1}: mean yearly change"), p => (p.PeriodTerms[term].Index[^1] - p.PeriodTerms[term].Index[0]) / (Years.Count - 1)),
            }));
        var table = Table.Of(Invariant($"Some estimates, with standard errors from {Refits} refits"), rows)
            .Column("Parameter", row => row.Item1)
            .Column("Estimate", row => row.Item2(fit.Parameters))
            .Column("Standard error", row => bootstrap.Failures <= Refits - 2 ? bootstrap.Of(row.Item1, row.Item2).StandardDeviation.Value : double.NaN)
            .WithWarnings(bootstrap.Warnings);
        return new("Estimates", text, fit.ToTable(), table);
    }

    private ReportSection Residuals()
    {
        var residuals = fit.DevianceResiduals();
        ResidualSeries[] series =
        [
            residuals.AlongYears("Along years, at each age"),
            ResidualSeries.Pooled("Across ages, in each year", Years.Select(year => Ages.Select(age => residuals[age, year]))),
            residuals.AlongCohorts("Along each cohort"),
        ];
        return new("Residuals", "Deviance residuals should be patternless. Diagonal streaks are cohort effects that the model misses, and vertical ones are years.", ReportSection.ResidualTests(series, lags: 2))
        {
            Figures = [new SurfaceFigure("Deviance residuals", residuals), new QuantileFigure("Deviance residuals against the normal", [residuals.AlongYears()])],
        };
    }

    private ReportSection Stationarity()
    {
        var tests = fit.Parameters.PeriodTerms.Take(Years.Count >= ShortestWindow && fit.Model is AgePeriodCohortModel ? 3 : 0).SelectMany((term, i) => new[]
        {
            (Invariant($"Period index {i + 1}"), UnitRoot.Of("The period index", [.. term.Index])),
            ("Its yearly changes", UnitRoot.Of("The period index", [.. term.Index.Skip(1).Zip(term.Index, (later, earlier) => later - earlier)])),
        }).ToArray();
        return tests.Length == 0
            ? new("Stationarity", "The model has no period index of ten years or more to test.")
            : new("Stationarity", "Forecasts take each period index to be a random walk: it should keep its unit root, and its changes should reject theirs.", StatisticsTables.Of(tests));
    }

    private ReportSection Stability()
    {
        var length = Math.Max(ShortestWindow, Years.Count / 2);
        if (Years.Count <= length)
        {
            return new("Stability", "The window is too short to roll.");
        }

        var firsts = Enumerable.Range(0, MostWindows).Select(step => Years.First + (step * (Years.Count - length) / (MostWindows - 1))).Distinct();
        var fits = Workers.Map([.. firsts], first => fit.Model.Fit(fit.Surface.Slice(Ages, Years.From(first, first + length - 1))));
        var table = Table.Of("Yearly fall in the fitted death rate, by window", fits.Prepend(fit))
            .Column("Window", one => one.Surface.Years)
            .ColumnForEach(ShownAges, age => Invariant($"Age {age}"), (one, age) => Improvement(one, age), Formats.Percent2)
            .Column("Converged", one => one.Converged);
        var lines = ShownAges.Select(age => (Invariant($"Age {age}"), fits.Select(one => (double)one.Surface.Years.Last).ToArray(), fits.Select(one => 100 * Improvement(one, age)).ToArray()));
        return new("Stability", "A forecast carries the window's average improvement forward, so a trend here means that the window decides the forecast.", table)
        {
            Figures = [new LineFigure(Invariant($"Improvement over rolling {length}-year windows"), "Last year of the window", "Fall in the death rate (% a year)", [.. lines])],
        };
    }

    private ReportSection Moments()
    {
        var forecast = fit.Forecast();
        Distribution Simulated(int age)
        {
            var changes = new double[Paths];
            BlockRunner.Run(new(Paths, 1), block =>
            {
                MortalityPaths earlier = forecast.Start(block, age, Years.Last + 1), later = forecast.Start(block, age, Years.Last + 2);
                earlier.Advance();
                later.Advance();
                for (var path = 0; path < block.Count; path++)
                {
                    changes[block.First + path] = Math.Log(later.Hazard[path] / earlier.Hazard[path]);
                }
            });
            return new("Change in the log death rate", changes);
        }

        double[] Observed(int age) => [.. Years.Skip(1).Select(year => Math.Log(fit.Surface.Rate(age, year) / fit.Surface.Rate(age, year - 1))).Where(double.IsFinite)];
        var table = Table.Of("Yearly change in the log death rate", ShownAges.Select(age => (Age: age, Paths: Simulated(age), History: Observed(age))))
            .Column("Age", row => row.Age)
            .Column("Simulated mean", row => row.Paths.Mean, Formats.Percent2)
            .Column("Historical mean", row => row.History.Mean(), Formats.Percent2)
            .Column("Simulated s.d.", row => row.Paths.StandardDeviation, Formats.Percent2)
            .Column("Historical s.d.", row => row.History.StandardDeviation(), Formats.Percent2)
            .WithNotes(Invariant($"{Paths:N0} paths, seed 1, from {Years.Last + 1} to {Years.Last + 2}."))
            .WithWarnings(forecast.Warnings);
        return new("Moments", "Observed rates also carry the chance in each year's deaths, which a forecast of the underlying rate leaves out. So history should be the more volatile.", table);
    }
}
