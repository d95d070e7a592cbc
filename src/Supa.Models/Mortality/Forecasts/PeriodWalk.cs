using System.Text.Json.Serialization;
using MathNet.Numerics.Statistics;
using Supa.Numerics;

namespace Supa.Mortality;

/// <summary>A random walk with drift for a model's period indexes together, unless they have ARIMA models.</summary>
/// <remarks>κ(t) = κ(t − 1) + drift + ε(t), where ε is multivariate normal.</remarks>
/// <param name="Drift">Each index's mean yearly change.</param>
/// <param name="Covariance">The covariance of the yearly changes, over n − 1.</param>
/// <param name="Changes">
/// n, the number of yearly changes that the fit spans. The drift's own covariance is 1/n of theirs.
/// </param>
public sealed record PeriodWalk(
    IReadOnlyList<double> Drift,
    IReadOnlyList<IReadOnlyList<double>> Covariance,
    int Changes
)
{
    /// <summary>Each index's mean yearly change.</summary>
    public IReadOnlyList<double> Drift
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Drift);

    /// <summary>The covariance of the yearly changes, over n − 1.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Covariance
    {
        get;
        init => field = Frozen.Rows(value);
    } = Frozen.Rows(Covariance);

    /// <summary>
    /// n, the number of yearly changes that the fit spans. The drift's own covariance is 1/n of theirs.
    /// </summary>
    public int Changes { get; init; } = Changes;

    /// <summary>
    /// Each index's ARIMA model, or null for a random walk. With these, <see cref="Covariance"/> is that of their
    /// shocks, and <see cref="Drift"/> is zero for an index that is not differenced once.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<ArimaProcess>? Processes
    {
        get;
        init => field = value is null ? null : Frozen.List(value);
    }

    internal static PeriodWalk Fit(MortalityParameters parameters, YearGaps gaps, ForecastOptions options)
    {
        // A look-back that begins in a year without weight begins at the next year that has some.
        var asked = options.YearsLookedAt(parameters.Years);
        var years = Years.From(asked.First(year => !gaps.Years.Contains(year)), asked.Last);
        var gapsWithin = new YearGaps(years, year => !gaps.Years.Contains(year));
        Guard.Require(
            years.Count - gapsWithin.Years.Count >= CellSelection.FewestAgesOrYears,
            $"The look-back, {asked}, has under {CellSelection.FewestAgesOrYears} years with weight. Lengthen it."
        );

        MortalityTerm[] terms = [.. parameters.PeriodTerms.Select(term => term.From(years.First))];
        if (options.Periods is not { } order)
        {
            return RandomWalk(terms, gapsWithin);
        }

        int[] missing = [.. gapsWithin.Years.Select(year => year - years.First)];
        ArimaFit FitIndex(MortalityTerm term, int i) =>
            ArimaFit.ByLikelihood(new(Invariant($"values of period index {i + 1}"), term.Index, missing), order);
        return Of([.. terms.Select(FitIndex)], changes: years.Count - 1);
    }

    /// <summary>Separate ARIMA models, whose shocks are correlated as their residuals were.</summary>
    internal static PeriodWalk Of(IReadOnlyList<ArimaFit> fits, int changes)
    {
        var shared = fits.Min(fit => fit.Shocks.Length);

        // Scaled so that its sum of squares is the fitted variance.
        double[] Scaled(ArimaFit fit)
        {
            var shocks = fit.Shocks[^shared..];
            var length = Math.Sqrt(shocks.Sum(shock => shock * shock));
            return Array.ConvertAll(shocks, shock => length > 0 ? shock * fit.Process.Volatility / length : 0);
        }

        double[][] scaled = [.. fits.Select(Scaled)];
        double[] CovariancesWith(double[] one) =>
            Array.ConvertAll(scaled, other => one.Zip(other, (a, b) => a * b).Sum());

        ArimaProcess[] processes = [.. fits.Select(fit => fit.Process)];
        var drift = Array.ConvertAll(processes, process => process.Order.Differences == 1 ? process.Mean.Value : 0);
        return new(drift, Array.ConvertAll(scaled, CovariancesWith), changes) { Processes = processes };
    }

    /// <summary>Repeats each index's last change, with no randomness.</summary>
    internal static PeriodWalk Straight(IReadOnlyList<MortalityTerm> terms)
    {
        double[] lastChanges = [.. terms.Select(term => term.Index[^1] - term.Index[^2])];
        double[][] noCovariance = [.. terms.Select(_ => new double[terms.Count])];
        return new(lastChanges, noCovariance, Changes: 1);
    }

    internal double Volatility(int term) => Math.Sqrt(Covariance[term][term]);

    internal Estimate DriftWithError(int term) => new(Drift[term], Math.Sqrt(Covariance[term][term] / Changes));

    /// <summary>The error of an ARIMA model's intercept, for each unit of the error of a random walk's drift.</summary>
    internal double InterceptErrorScale(int term)
    {
        var process = Processes![term];
        var ofRandomWalk = DriftWithError(term).StandardError;
        return ofRandomWalk > 0 ? process.Mean.StandardError * Math.Abs(process.Recursion.Reversion) / ofRandomWalk : 0;
    }

    /// <summary>The lower Cholesky factor. Indexes that never move, or move in step, are allowed.</summary>
    internal double[][] Factor(string name)
    {
        var isSquare = Covariance.Count == Drift.Count && Covariance.All(row => row.Count == Drift.Count);
        Guard.Require(
            Changes > 0 && isSquare,
            $"{name} does not have a covariance for each pair of its period indexes. Fit it again."
        );
        return Cholesky.OfCovariance(Covariance)
            ?? throw Guard.Error(
                $"{name} has a covariance of its period indexes that no changes could have. Fit it again."
            );
    }

    private static PeriodWalk RandomWalk(IReadOnlyList<MortalityTerm> terms, YearGaps gaps)
    {
        if (gaps.Years.Count > 0)
        {
            return AcrossGaps(terms, gaps.Steps);
        }

        double[][] changes = [.. terms.Select(term => IndexChanges.Of(term.Index))];
        double[] CovariancesWith(double[] series) =>
            Array.ConvertAll(changes, other => ArrayStatistics.Covariance(series, other));
        var drift = Array.ConvertAll(changes, series => series.Average());
        return new(drift, Array.ConvertAll(changes, CovariancesWith), changes[0].Length);
    }

    // A change over g years has g times the mean, and g times the covariance, of a change over one.
    private static PeriodWalk AcrossGaps(IReadOnlyList<MortalityTerm> terms, IReadOnlyList<YearGaps.Step> steps)
    {
        var span = steps.Sum(step => step.Length);
        double[] drift = [.. terms.Select(term => (term.Index[^1] - term.Index[0]) / span)];
        double Shock(int term, YearGaps.Step step) =>
            (step.Change(terms[term].Index) - (step.Length * drift[term])) / Math.Sqrt(step.Length);
        double CovarianceOf(int term, int other) =>
            steps.Sum(step => Shock(term, step) * Shock(other, step)) / (steps.Count - 1);

        var eachTerm = Enumerable.Range(0, terms.Count);
        double[][] covariance =
        [
            .. eachTerm.Select(term => eachTerm.Select(other => CovarianceOf(term, other)).ToArray()),
        ];
        return new(drift, covariance, span);
    }
}
