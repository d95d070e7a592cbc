using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Surveys;

/// <summary>
/// Ordinal logistic regression (McCullagh, 1980): logit P(rating ≤ j) = θ(j) - x'β. A positive β raises the rating, and
/// exp(β) multiplies the odds of being above any one level. The signs are those of R's MASS::polr.
/// </summary>
public sealed class ProportionalOdds : ITabular
{
    private const double Z95 = 1.959963984540054;

    private readonly string question;
    private readonly int[] ratings;
    private readonly (string Name, double[] Values)[] terms;
    private readonly CumulativeLogit fit;

    private ProportionalOdds(string question, string[] levels, int[] ratings, (string Name, double[] Values)[] terms, IEnumerable<string> warnings)
    {
        (this.question, Levels, this.ratings, this.terms) = (question, levels.AsReadOnly(), ratings, terms);
        fit = CumulativeLogit.Fit(ratings, Regressors);
        Warnings = [.. warnings, .. Converged ? [] : new[] { "The fit did not converge, so its figures mean nothing. Some answer predicts the rating perfectly: merge small categories or leave that predictor out." }];
    }

    /// <summary>The levels that somebody chose, from lowest to highest.</summary>
    public IReadOnlyList<string> Levels { get; }

    /// <summary>Each term's β, in log odds. A category's terms are named "question: answer".</summary>
    public IReadOnlyList<(string Term, Estimate Estimate)> Coefficients => [.. terms.Select(term => term.Name).Zip(fit.Estimates)];

    /// <summary>The θ between each level and the next.</summary>
    public IReadOnlyList<Estimate> Thresholds => fit.Estimates[terms.Length..];

    /// <summary>Each term's exp(β), with its 95% Wald interval.</summary>
    public IReadOnlyList<(string Term, double Ratio, double Lower, double Upper)> OddsRatios =>
    [
        .. Coefficients.Select(row =>
            (row.Term, Math.Exp(row.Estimate.Value), Math.Exp(row.Estimate.Value - (Z95 * row.Estimate.StandardError)), Math.Exp(row.Estimate.Value + (Z95 * row.Estimate.StandardError)))),
    ];

    /// <summary>The number of respondents used.</summary>
    public int Count => ratings.Length;

    /// <summary>The maximised log likelihood.</summary>
    public double LogLikelihood => fit.LogLikelihood;

    /// <summary>Akaike's information criterion.</summary>
    public double Aic => 2 * (fit.Estimates.Length - LogLikelihood);

    /// <summary>The likelihood-ratio test's p-value against a model in which no predictor matters.</summary>
    public double PValue => Converged ? SpecialFunctions.GammaUpperRegularized(terms.Length / 2.0, Math.Max(0, LogLikelihood - fit.NullLogLikelihood)) : double.NaN;

    /// <summary>Whether the likelihood has a maximum and the fit reached it.</summary>
    public bool Converged => fit.Converged;

    /// <summary>Respondents and levels left out, non-convergence, and the responses' own warnings.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private double[][] Regressors => Array.ConvertAll(terms, term => term.Values);

    /// <summary>Fits a rating to some predictors, on the respondents who answered all of them.</summary>
    public static ProportionalOdds Fit(SurveyResponses responses, LikertScale scale, string question, params Predictor[] predictors)
    {
        Guard.Require(predictors.Length > 0, $"The regression of {question} has no predictors. Give at least one.");
        var (rated, answers) = (scale.Read(responses, question), Array.ConvertAll(predictors, predictor => responses.Answers(predictor.Question)));
        int[] complete = [.. Enumerable.Range(0, responses.Count).Where(i => rated[i] is not null && answers.All(column => column[i].Text is not null))];
        var used = complete.Select(i => rated[i]!.Value).Distinct().Order().ToList();
        Guard.Require(used.Count > 1, $"{responses.Name}: those who answered every question gave fewer than two different ratings to {question}, so there is nothing to explain. Use more responses.");

        int[] ratings = [.. complete.Select(i => used.IndexOf(rated[i]!.Value))];
        (string Name, double[] Values)[] terms = [.. predictors.SelectMany(predictor => predictor.Terms(responses, complete))];

        // Least squares refuses the same designs that this model must: too few rows, or terms that repeat one another.
        Regression.Fit($"The regression of {question}", [.. ratings.Select(level => (double)level)], [Regression.Constant(ratings.Length), .. terms.Select(term => term.Values)]);
        string[] levels = [.. used.Select(level => scale.Levels[level])];
        string[] warnings =
        [
            .. responses.Warnings,
            .. SurveyResponses.LeftOut(responses.Count - complete.Length, "did not answer every question in the model"),
            .. scale.Levels.Except(levels).Select(level => $"Nobody chose '{level}', so the model has no such level."),
        ];
        return new(question, levels, ratings, terms, warnings);
    }

    /// <summary>The chance of each of the <see cref="Levels"/> for a respondent with these terms. Terms not given are 0, which for a category is its baseline.</summary>
    public IReadOnlyList<double> Probabilities(params (string Term, double Value)[] respondent)
    {
        var names = Array.ConvertAll(terms, term => term.Name);
        var shift = respondent.Sum(given => Guard.Finite(given.Value, given.Term)
            * fit.Estimates[Labels.Find(names, given.Term) ?? throw Guard.Error($"The model has no term '{given.Term}'. Use one of: {Labels.List(names)}.")].Value);
        double[] below = [0, .. Thresholds.Select(threshold => SpecialFunctions.Logistic(threshold.Value - shift)), 1];
        return [.. below.Skip(1).Zip(below, (upper, lower) => upper - lower)];
    }

    /// <summary>A check of the model's assumption: a separate logistic regression at each cut of the scale should give about the same β.</summary>
    public Table ByThreshold()
    {
        var splits = Levels.SkipLast(1).Select((level, cut) => (Level: level, Fit: CumulativeLogit.Fit([.. ratings.Select(rating => rating > cut ? 1 : 0)], Regressors))).ToArray();
        return Table.Of($"{question}: coefficients at each cut of the scale (log odds)", Enumerable.Range(0, terms.Length))
            .Column("Term", i => terms[i].Name)
            .Column("All cuts together", i => fit.Estimates[i], "0.00")
            .ColumnForEach(splits, split => $"Above '{split.Level}'", (i, split) => split.Fit.Converged ? split.Fit.Estimates[i] : double.NaN, "0.00")
            .WithWarnings([.. Warnings, .. splits.Where(split => !split.Fit.Converged).Select(split => $"The regression above '{split.Level}' did not converge: some group lies wholly on one side of that cut.")]);
    }

    /// <inheritdoc/>
    public Table ToTable() => Table.Of($"{question}: proportional-odds regression", Coefficients.Zip(OddsRatios, (beta, odds) => (beta.Term, beta.Estimate, Odds: odds)))
        .Column("Term", row => row.Term)
        .Column("Coefficient (log odds)", row => row.Estimate, "0.000")
        .Column("Odds ratio", row => row.Odds.Ratio, "0.00")
        .Column("95% interval from", row => row.Odds.Lower, "0.00")
        .Column("95% interval to", row => row.Odds.Upper, "0.00")
        .Column("p-value", row => Converged ? 2 * Normal.CDF(0, 1, -Math.Abs(row.Estimate.Value / row.Estimate.StandardError)) : double.NaN, "0.0000")
        .WithNotes(
            Invariant($"{Count:N0} respondents; log likelihood {LogLikelihood:0.00}; AIC {Aic:0.0}; p = {Formats.Apply(PValue, Formats.General)} against no effect of any term. ± is one standard error."),
            $"Thresholds: {string.Join("; ", Thresholds.Select((threshold, i) => $"{Levels[i]} | {Levels[i + 1]} {threshold.ToString("0.000")}"))}.")
        .WithWarnings(Warnings);
}
