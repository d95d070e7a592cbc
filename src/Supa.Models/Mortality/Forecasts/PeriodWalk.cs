using Supa.Numerics;

namespace Supa.Mortality;

/// <summary>A random walk with drift for a model's period indexes together.</summary>
/// <param name="Drift">Each index's mean yearly change.</param>
/// <param name="Covariance">The covariance of the yearly changes, over n − 1.</param>
/// <param name="Changes">n, the number of yearly changes observed. The drift's own covariance is 1/n of theirs.</param>
public sealed record PeriodWalk(IReadOnlyList<double> Drift, IReadOnlyList<IReadOnlyList<double>> Covariance, int Changes)
{
    internal static PeriodWalk Fit(IReadOnlyList<MortalityTerm> terms)
    {
        double[][] changes = [.. terms.Select(term => term.Index.Skip(1).Zip(term.Index, (later, earlier) => later - earlier).ToArray())];
        return new(
            [.. changes.Select(series => series.Average())],
            [.. changes.Select(row => changes.Select(column => MathNet.Numerics.Statistics.ArrayStatistics.Covariance(row, column)).ToArray())],
            changes[0].Length);
    }

    /// <summary>Repeats each index's last change, with no randomness.</summary>
    internal static PeriodWalk Straight(IReadOnlyList<MortalityTerm> terms) =>
        new([.. terms.Select(term => term.Index[^1] - term.Index[^2])], [.. terms.Select(_ => new double[terms.Count])], 1);

    /// <summary>The lower Cholesky factor. Indexes that never move, or move in step, are allowed.</summary>
    internal double[][] Factor(string name)
    {
        var size = Drift.Count;
        Guard.Require(Changes > 0 && Covariance.Count == size && Covariance.All(row => row?.Count == size), $"{name} does not have a covariance for each pair of its period indexes. Fit it again.");
        return Cholesky.OfCovariance(Covariance)
            ?? throw Guard.Error($"{name} has a covariance of its period indexes that no changes could have. Fit it again.");
    }
}
