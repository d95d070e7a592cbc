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

    private const string NoMaximum =
        "The fit did not converge, so its figures mean nothing. "
        + "Some answer predicts the rating perfectly: merge small categories or leave that predictor out.";

    private readonly int[] ratings;
    private readonly string[] termNames;
    private readonly double[][] regressors;
    private readonly CumulativeLogit fit;

    private ProportionalOdds(string question, string[] levels, int[] ratings, Regressor[] terms, string[] warnings)
    {
        Question = question;
        Levels = Frozen.List(levels);
        this.ratings = ratings;
        termNames = Array.ConvertAll(terms, term => term.Name);
        regressors = Array.ConvertAll(terms, term => term.Values);
        fit = CumulativeLogit.Fit(ratings, regressors);
        Warnings = Frozen.List(fit.Converged ? warnings : warnings.Append(NoMaximum));
    }

    /// <summary>The levels that somebody chose, from lowest to highest.</summary>
    public IReadOnlyList<string> Levels { get; }

    /// <summary>Each term's β, in log odds. A category's terms are named "question: answer".</summary>
    public IReadOnlyList<(string Term, Estimate Estimate)> Coefficients => [.. termNames.Zip(fit.Estimates)];

    /// <summary>The θ between each level and the next, in log odds.</summary>
    public IReadOnlyList<Estimate> Thresholds => [.. fit.Estimates.Skip(termNames.Length)];

    /// <summary>Each term's exp(β), with its 95% Wald interval: exp(β ± 1.96 standard errors).</summary>
    public IReadOnlyList<(string Term, double Ratio, double Lower, double Upper)> OddsRatios =>
        [
            .. from row in Coefficients
            let beta = row.Estimate.Value
            let reach = Z95 * row.Estimate.StandardError
            select (row.Term, Math.Exp(beta), Math.Exp(beta - reach), Math.Exp(beta + reach)),
        ];

    /// <summary>The number of respondents used.</summary>
    public int Count => ratings.Length;

    /// <summary>The maximised log likelihood.</summary>
    public double LogLikelihood => fit.LogLikelihood;

    /// <summary>
    /// Akaike's information criterion: twice the number of parameters, less twice the log likelihood.
    /// </summary>
    public double Aic => 2 * (fit.Estimates.Length - LogLikelihood);

    /// <summary>
    /// The likelihood-ratio test's p-value against a model in which no predictor matters, or NaN if the fit did not
    /// converge.
    /// </summary>
    /// <remarks>
    /// Twice the gain in log likelihood is taken as chi-squared, with a degree of freedom for each term.
    /// </remarks>
    public double PValue
    {
        get
        {
            var gain = Math.Max(0, LogLikelihood - fit.NullLogLikelihood);
            return Converged ? SpecialFunctions.GammaUpperRegularized(termNames.Length / 2.0, gain) : double.NaN;
        }
    }

    /// <summary>Whether the likelihood has a maximum and the fit reached it.</summary>
    public bool Converged => fit.Converged;

    /// <summary>Respondents and levels left out, non-convergence, and the responses' own warnings.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal string Question { get; }

    /// <summary>Fits a rating to some predictors, on the respondents who answered all of them.</summary>
    /// <exception cref="InputException">
    /// There are no predictors, a question is unknown, an answer does not suit its scale or predictor, everyone gave
    /// one rating, there are too few respondents, or a term repeats others.
    /// </exception>
    public static ProportionalOdds Fit(
        SurveyResponses responses,
        LikertScale scale,
        string question,
        params Predictor[] predictors
    )
    {
        Guard.NotNull(responses);
        Guard.NotNull(scale);
        var given = Frozen.List(predictors);
        Guard.Require(given.Count > 0, $"The regression of {question} has no predictors. Give at least one.");

        var rated = scale.Read(responses, question);
        var answers = given.Select(predictor => responses.Answers(predictor.Question)).ToArray();
        bool AnsweredAll(int i) => rated[i] is not null && answers.All(column => column[i].Text is not null);
        int[] respondents = [.. Enumerable.Range(0, responses.Count).Where(AnsweredAll)];

        // A level that nobody chose has no threshold to estimate, so the rest are numbered without it.
        var onScale = Array.ConvertAll(respondents, i => rated[i]!.Value);
        var chosen = onScale.Distinct().Order().ToList();
        Guard.Require(
            chosen.Count > 1,
            $"{responses.Name}: those who answered every question gave fewer than two different ratings to "
                + $"{question}, so there is nothing to explain. Use more responses."
        );
        var ratings = Array.ConvertAll(onScale, level => chosen.IndexOf(level));
        string[] levels = [.. chosen.Select(level => scale.Levels[level])];

        Regressor[] terms = [.. given.SelectMany(predictor => predictor.Terms(responses, respondents))];
        RequireIdentified(question, ratings, terms);

        var leftOut = responses.Count - respondents.Length;
        string[] warnings =
        [
            .. responses.Warnings,
            .. SurveyResponses.LeftOut(leftOut, "did not answer every question in the model"),
            .. scale.Levels.Except(levels).Select(level => $"Nobody chose '{level}', so the model has no such level."),
        ];
        return new(question, levels, ratings, terms, warnings);
    }

    /// <summary>
    /// The chance of each of the <see cref="Levels"/> for a respondent with these terms. Terms not given are 0, which
    /// for a category is its baseline.
    /// </summary>
    /// <exception cref="InputException">The model has no such term, or a value is not finite.</exception>
    public IReadOnlyList<double> Probabilities(params (string Term, double Value)[] respondent)
    {
        Guard.NotNull(respondent);
        var effect = respondent.Sum(given => Effect(given.Term, given.Value));
        double[] atOrBelow = [0, .. Thresholds.Select(theta => SpecialFunctions.Logistic(theta.Value - effect)), 1];
        return [.. atOrBelow.Skip(1).Zip(atOrBelow, (upper, lower) => upper - lower)];
    }

    /// <summary>
    /// A check of the model's assumption: a separate logistic regression at each cut of the scale should give about the
    /// same β.
    /// </summary>
    public Table ByThreshold() => RegressionTables.ByThreshold(this);

    /// <inheritdoc/>
    public Table ToTable() => RegressionTables.Of(this);

    /// <summary>The logistic regression of being above one of the <see cref="Levels"/>.</summary>
    internal CumulativeLogit FitAbove(int level) =>
        CumulativeLogit.Fit(Array.ConvertAll(ratings, rating => rating > level ? 1 : 0), regressors);

    /// <summary>The two-sided p-value of Wald's test that a coefficient is 0.</summary>
    internal double WaldPValue(Estimate beta) =>
        Converged ? 2 * Normal.CDF(0, 1, -Math.Abs(beta.Value / beta.StandardError)) : double.NaN;

    // Least squares refuses the same designs that this model must: too few rows, or terms that repeat one another.
    private static void RequireIdentified(string question, int[] ratings, Regressor[] terms)
    {
        var response = Array.ConvertAll(ratings, level => (double)level);
        double[][] design = [Regression.Constant(ratings.Length), .. terms.Select(term => term.Values)];
        Regression.Fit($"The regression of {question}", response, design);
    }

    private double Effect(string term, double value)
    {
        Guard.Finite(value, term);
        var beta = fit.Estimates[Labels.PlaceOf(term, termNames, "The model", "term")];
        return value * beta.Value;
    }
}
