using MathNet.Numerics.Distributions;
using Supa.Mortality;
using Supa.Statistics;
using Supa.Tables;
using static Supa.Papers.LongevityLedger;

namespace Supa.Papers;

/// <summary>The appendix's Table 3 and Figures 14 and 15: the residuals of M1 to M8.</summary>
internal sealed class LongevitySmootherRows(LongevityStudy study, LedgerBuilder ledger)
{
    private static readonly Cause Corners = Cause.Conjecture(
        "the paper kept the six corner cells whose cohorts had no weight, at a cohort effect of zero. "
            + "Those cells are gross outliers, of a size that depends on the constraints."
    );

    private static readonly Cause SplineBic = Cause.Conjecture(
        "the paper's software computes M4's BIC on another basis, as the paper itself suspects. "
            + "Leaving M4 aside, M5's is the highest in both."
    );

    private readonly Smoother[] smoothers = [.. study.Fits.Select(fit => new Smoother(fit))];

    public void Answer()
    {
        Array.ForEach(smoothers, Table3);
        Outliers();
        Bics();
        FurthestMean();
        Diagonals();
        Bands();
        Array.ForEach(Named("M2", "M3"), Randomness);
    }

    private static string List(IEnumerable<Smoother> models, Func<Smoother, double> value, string format) =>
        string.Join(", ", models.Select(model => $"{model.Name} {Formats.Apply(value(model), format)}"));

    /// <summary>In standard deviations from the mean.</summary>
    private static double Furthest(ResidualSeries series) =>
        series.Values.Max(value => Math.Abs(value - series.Mean)) / series.StandardDeviation;

    private static bool IsCorrelated(ResidualSeries series) => series.LjungBox(1).PValue < Significance;

    private void Table3(Smoother model)
    {
        var key = $"t3.{model.Key}";
        var isSkewed = Math.Abs(ledger.Published($"{key}.skewness")) > 1;
        var corners = Corners.And($"With them, {model.Name}'s skewness is {model.WithCorners.Skewness:0.00}.");

        var residuals = model.AlongYears;
        ledger.Compare($"{key}.mean", residuals.Mean, Basis.Inferred, cause: isSkewed ? Corners : LaterRelease);
        ledger.Compare($"{key}.variance", residuals.Variance, Basis.Inferred, cause: LaterRelease);
        ledger.Compare($"{key}.skewness", residuals.Skewness, Basis.Inferred, cause: isSkewed ? corners : LaterRelease);
    }

    private void Outliers()
    {
        var cells = smoothers[0].Residuals.Cells.Count();
        var bound = -Normal.InvCDF(0, 1, 0.025 / cells);
        var rule = Invariant(
            $"An outlier is read as beyond {bound:0.0} standard deviations, "
                + $"which one normal sample of this size in twenty reaches. The furthest are"
        );
        static double Fitted(Smoother model) => Furthest(model.AlongYears);

        var normal = Named("M1", "M2", "M3", "M5");
        Finding("f14.normal", normal.All(model => Fitted(model) < bound), $"{rule} {List(normal, Fitted, "0.0")}.");

        var others = Named("M4", "M6", "M7", "M8");
        var withCorners = List(others, model => Furthest(model.WithCorners), "0.0");
        var note = $"{rule} {List(others, Fitted, "0.0")}; and with the corners, {withCorners}.";
        ledger.Finding("f14.outliers", others.All(model => Fitted(model) > bound), Basis.Inferred, note, Corners);
    }

    private void Bics()
    {
        var ranked = smoothers.OrderByDescending(model => model.Bic).ToArray();
        var order = $"From the highest: {List(ranked, model => model.Bic, Formats.Count)}.";
        ledger.Finding("f15.m4_bic", ranked[0].Name == "M4", Basis.Inferred, order, SplineBic);
        ledger.Finding("f15.m5_bic", ranked[1].Name == "M5", Basis.Inferred, order, SplineBic);

        var rest = ranked.Except(Named("M4", "M5")).ToArray();
        var worst = rest[0];
        var span = worst.Bic - rest[^1].Bic;
        var gapToM5 = Named("M5")[0].Bic - worst.Bic;
        var note = Invariant(
            $"Read as closer to each other than to M5's. They span {span:N0}, which is still decisive, "
                + $"and {worst.Name}'s is the worst of them."
        );
        Finding("f15.other_bics", span < gapToM5, note);
    }

    private void FurthestMean()
    {
        var furthestFromZero = smoothers.MaxBy(model => Math.Abs(model.AlongYears.Mean))!;
        Finding("f15.m5_mean", furthestFromZero.Name == "M5");
    }

    private void Diagonals()
    {
        var noCohortEffect = Named("M1", "M4", "M5");
        var allCluster = noCohortEffect.All(model => IsCorrelated(model.AlongCohorts));
        var autocorrelations = List(noCohortEffect, model => model.AlongCohorts.Autocorrelation(1).Value, "0.00");
        Finding("f15.diagonals", allCluster, $"The lag-1 autocorrelations along cohorts are {autocorrelations}.");
    }

    private void Bands()
    {
        var noAgeLevels = Named("M6", "M7", "M8");
        var allBanded = noAgeLevels.All(model => model.Anova.AgeLevels.PValue < Significance);
        var statistics = List(noAgeLevels, model => model.Anova.AgeLevels.Statistic, "0.0");
        Finding("f15.bands", allBanded, $"F for a level at each age is {statistics}.");
    }

    private void Randomness(Smoother model)
    {
        var looksRandom = !IsCorrelated(model.AlongYears) && !IsCorrelated(model.AlongCohorts);
        var note = Invariant(
            $"The lag-1 autocorrelation is {model.AlongYears.Autocorrelation(1).Value:0.00} at one age "
                + $"and {model.AlongCohorts.Autocorrelation(1).Value:0.00} along cohorts."
        );
        var cause = Cause.Shown("neighbouring residuals are correlated, at the 0.1% level.");
        ledger.Finding($"f15.{model.Key}_random", looksRandom, Basis.Inferred, note, cause);
    }

    private Smoother[] Named(params string[] names) => Array.FindAll(smoothers, model => names.Contains(model.Name));

    private void Finding(string key, bool holds, string note = "") =>
        ledger.Finding(key, holds, Basis.Inferred, note, LaterRelease);

    /// <summary>A fit, with each view of its residuals worked out once.</summary>
    private sealed class Smoother(MortalityFit fit)
    {
        public string Name => fit.Model.Name;

        public string Key => Name.ToLowerInvariant();

        public double Bic => fit.Bic;

        public AgeYearValues Residuals => field ??= LongevityStudy.Residuals(fit);

        public ResidualSeries AlongYears => field ??= Residuals.AlongYears();

        public ResidualSeries AlongCohorts => field ??= Residuals.AlongCohorts();

        public ResidualSeries WithCorners => field ??= LongevityStudy.Residuals(fit, withCorners: true).AlongYears();

        public AgeYearAnova Anova => field ??= Residuals.Anova();
    }
}
