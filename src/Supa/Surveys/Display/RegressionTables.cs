using Supa.Tables;

namespace Supa.Surveys;

internal static class RegressionTables
{
    public static Table Of(ProportionalOdds model)
    {
        var rows = model.Coefficients.Zip(model.OddsRatios, (beta, odds) => (beta.Term, beta.Estimate, Odds: odds));
        return Table
            .Of($"{model.Question}: proportional-odds regression", rows)
            .Column("Term", row => row.Term)
            .Column("Coefficient (log odds)", row => row.Estimate, "0.000")
            .Column("Odds ratio", row => row.Odds.Ratio, "0.00")
            .Column("95% interval from", row => row.Odds.Lower, "0.00")
            .Column("95% interval to", row => row.Odds.Upper, "0.00")
            .Column("p-value", row => model.WaldPValue(row.Estimate), "0.0000")
            .WithNotes(FitNote(model), ThresholdNote(model))
            .WithWarnings(model.Warnings);
    }

    public static Table ByThreshold(ProportionalOdds model)
    {
        var together = model.Coefficients;
        var splits = model.Levels.SkipLast(1).Select((level, cut) => new Split(level, model.FitAbove(cut))).ToArray();
        var failures = splits.Where(split => !split.Fit.Converged).Select(split => split.Warning);

        var title = $"{model.Question}: coefficients at each cut of the scale (log odds)";
        return Table
            .Of(title, Enumerable.Range(0, together.Count))
            .Column("Term", term => together[term].Term)
            .Column("All cuts together", term => together[term].Estimate, "0.00")
            .ColumnForEach(splits, split => $"Above '{split.Level}'", (term, split) => split.Coefficient(term), "0.00")
            .WithWarnings([.. model.Warnings, .. failures]);
    }

    private static string FitNote(ProportionalOdds model) =>
        Invariant(
            $"{model.Count:N0} respondents; log likelihood {model.LogLikelihood:0.00}; AIC {model.Aic:0.0}; "
                + $"p = {Formats.Apply(model.PValue, Formats.General)} against no effect of any term. "
                + $"± is one standard error."
        );

    private static string ThresholdNote(ProportionalOdds model)
    {
        var levels = model.Levels;
        var cuts = model.Thresholds.Select((theta, i) => $"{levels[i]} | {levels[i + 1]} {theta.ToString("0.000")}");
        return $"Thresholds: {string.Join("; ", cuts)}.";
    }

    /// <summary>The logistic regression of being above one level.</summary>
    private sealed record Split(string Level, CumulativeLogit Fit)
    {
        public string Warning =>
            $"The regression above '{Level}' did not converge: some group lies wholly on one side of that cut.";

        public Estimate Coefficient(int term) => Fit.Converged ? Fit.Estimates[term] : double.NaN;
    }
}
