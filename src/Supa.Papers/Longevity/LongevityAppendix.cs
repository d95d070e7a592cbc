using MathNet.Numerics.Distributions;
using Supa.Mortality;
using Supa.Statistics;

namespace Supa.Papers;

/// <summary>The ledger rows for the paper's choice of smoother. It judges by eye, so each finding's note gives the test that stands in.</summary>
internal sealed class LongevityAppendix(LongevityStudy study, LedgerBuilder ledger, string release)
{
    /// <summary>Strict, because a pattern that can be seen in 1,800 cells is far beyond the 5% level.</summary>
    public const double Significance = 0.001;

    private const string Corners =
        "Conjecture: the paper kept the six corner cells whose cohorts had no weight, at a cohort effect of zero. Those cells are gross outliers, of a size that depends on the constraints.";

    private readonly Dictionary<string, MortalityFit> fits = study.Fits.ToDictionary(fit => fit.Model.Name);
    private readonly Dictionary<(string Model, bool WithCorners), AgeYearValues> residuals = [];

    public void Answer()
    {
        Table3();
        Outliers();
        Criteria();
        Patterns();
        Backtests();
    }

    private static string List(string[] models, Func<string, double> value, string format) => string.Join(", ", models.Select(model => $"{model} {Tables.Formats.Apply(value(model), format)}"));

    private AgeYearValues Residuals(string model, bool withCorners = false) =>
        residuals.TryGetValue((model, withCorners), out var known) ? known : residuals[(model, withCorners)] = LongevityStudy.Residuals(fits[model], withCorners);

    private void Finding(string key, bool holds, InvariantText note, string? cause = null) => ledger.Finding(key, holds, Basis.Inferred, Invariant(note), cause ?? release);

    private void Table3()
    {
        foreach (var model in fits.Keys)
        {
            var (fitted, all) = (Residuals(model).AlongYears(), Residuals(model, withCorners: true).AlongYears());
            var key = $"t3.{model.ToLowerInvariant()}";
            var skewed = Math.Abs(ledger.Published($"{key}.skewness")) > 1;
            ledger.Compare($"{key}.mean", fitted.Mean, Basis.Inferred, cause: skewed ? Corners : release);
            ledger.Compare($"{key}.variance", fitted.Variance, Basis.Inferred, cause: release);
            ledger.Compare($"{key}.skewness", fitted.Skewness, Basis.Inferred, cause: skewed ? Invariant($"{Corners} With them, {model}'s skewness is {all.Skewness:0.00}.") : release);
        }
    }

    private void Outliers()
    {
        static double Furthest(ResidualSeries series) => series.Values.Max(value => Math.Abs(value - series.Mean)) / series.StandardDeviation;
        double Fitted(string model) => Furthest(Residuals(model).AlongYears());
        var bound = -Normal.InvCDF(0, 1, 0.025 / Residuals("M1").Cells.Count());
        string[] normal = ["M1", "M2", "M3", "M5"], others = ["M4", "M6", "M7", "M8"];
        var rule = Invariant($"An outlier is read as beyond {bound:0.0} standard deviations, which one normal sample of this size in twenty reaches. The furthest are");
        Finding("f14.normal", normal.All(model => Fitted(model) < bound), $"{rule} {List(normal, Fitted, "0.0")}.");
        Finding(
            "f14.outliers",
            others.All(model => Fitted(model) > bound),
            $"{rule} {List(others, Fitted, "0.0")}; and with the corners, {List(others, model => Furthest(Residuals(model, withCorners: true).AlongYears()), "0.0")}.",
            Corners);
    }

    private void Criteria()
    {
        string[] ranked = [.. fits.Keys.OrderByDescending(model => fits[model].Bic)];
        var order = $"From the highest: {List(ranked, model => fits[model].Bic, Tables.Formats.Count)}.";
        const string splines = "Conjecture: the paper's software computes M4's BIC on another basis, as the paper itself suspects. Leaving M4 aside, M5's is the highest in both.";
        Finding("f15.m4_bic", ranked[0] == "M4", $"{order}", splines);
        Finding("f15.m5_bic", ranked[1] == "M5", $"{order}", splines);
        double[] rest = [.. fits.Where(fit => fit.Key is not ("M4" or "M5")).Select(fit => fit.Value.Bic)];
        Finding("f15.other_bics", rest.Max() - rest.Min() < fits["M5"].Bic - rest.Max(), $"Read as closer to each other than to M5's. They span {rest.Max() - rest.Min():N0}, which is still decisive, and {ranked.First(model => model is not ("M4" or "M5"))}'s is the worst of them.");
        ledger.Finding("f15.m5_mean", fits.Keys.MaxBy(model => Math.Abs(Residuals(model).AlongYears().Mean)) == "M5", Basis.Inferred, cause: release);
    }

    private void Patterns()
    {
        static bool Correlated(ResidualSeries series) => series.LjungBox(1).PValue < Significance;
        double AlongCohorts(string model) => Residuals(model).AlongCohorts().Autocorrelation(1).Value;
        string[] noCohort = ["M1", "M4", "M5"], noAgeLevel = ["M6", "M7", "M8"];
        Finding("f15.diagonals", noCohort.All(model => Correlated(Residuals(model).AlongCohorts())), $"The lag-1 autocorrelations along cohorts are {List(noCohort, AlongCohorts, "0.00")}.");
        var bands = noAgeLevel.ToDictionary(model => model, model => Residuals(model).Anova().AgeLevels);
        Finding("f15.bands", bands.Values.All(test => test.PValue < Significance), $"F for a level at each age is {List(noAgeLevel, model => bands[model].Statistic, "0.0")}.");
        foreach (var model in (string[])["M2", "M3"])
        {
            Finding(
                $"f15.{model.ToLowerInvariant()}_random",
                !Correlated(Residuals(model).AlongYears()) && !Correlated(Residuals(model).AlongCohorts()),
                $"The lag-1 autocorrelation is {Residuals(model).AlongYears().Autocorrelation(1).Value:0.00} at one age and {AlongCohorts(model):0.00} along cohorts.",
                "Shown: neighbouring residuals are correlated, at the 0.1% level.");
        }
    }

    private void Backtests()
    {
        const string periods = "Conjecture: the paper does not name its periods or ages. Ours end in 1980 and 1990, and score every age to 2008.";
        var (first, second) = (study.Backtests[0], study.Backtests[1]);
        Finding("f16.underestimates", first.Bias > 0 && second.Bias > 0, $"Outcomes were {first.Bias:0.0%} and {second.Bias:0.0%} below the median, on average.", periods);
        Finding("f16.covered", Math.Min(first.Coverage, second.Coverage) >= first.Level, $"Read as at least 90% of cells. It is {first.Coverage:0%} and {second.Coverage:0%}.", periods);
        Finding("f17.better", second.MeanAbsoluteError < first.MeanAbsoluteError, $"The mean absolute error goes from {first.MeanAbsoluteError:0.0%} to {second.MeanAbsoluteError:0.0%}.", periods);

        const string ridge = "Conjecture: the paper's fit lay further along the ridge of M2's likelihood, where period and cohort trends cancel and each is more volatile.";
        static double Width(IEnumerable<BacktestCell> cells) => cells.Average(cell => Math.Log(cell.Interval.Upper / cell.Interval.Lower));
        var (ages, years) = (study.Surface.Ages, study.Surface.Years);
        var fit = study.Clipped(MortalityModel.M2).Fit(study.Surface.Slice(ages, Years.From(years.First, first.Cells.Min(cell => cell.Year) - 1)));
        var last = MortalityBacktest.Of(fit.Forecast(new() { DriftUncertainty = true }), study.Surface.Slice(ages, Years.From(years.Last, years.Last)), seed: study.Assumptions.Seed);
        var ratio = Width(last.Cells) / Width(first.Cells.Where(cell => cell.Year == years.Last));
        Finding(
            "f16.m2_wide",
            ratio > 1.5,
            $"Read as half as wide again as M3's. Fitted to {fit.Surface.Years.Last}, its intervals for {years.Last} are {ratio:0.00} times as wide.",
            ridge);

        double[] errors = [.. study.Backtests.Select(test => study.Backtest(study.Clipped(MortalityModel.M2), test.Cells.Min(cell => cell.Year) - 1).MeanAbsoluteError)];
        Finding(
            "f16.m2_unstable",
            errors[0] > 1.5 * first.MeanAbsoluteError || errors[1] > 1.5 * second.MeanAbsoluteError,
            $"Read as an error half as large again as M3's in either back-test. M2's mean absolute errors are {errors[0]:0.0%} and {errors[1]:0.0%}, and M3's {first.MeanAbsoluteError:0.0%} and {second.MeanAbsoluteError:0.0%}.",
            ridge);
    }
}
