using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// Future mortality, fixed or stochastic. Any of them can drive a retirement projection or an annuity book.
/// </summary>
public interface IMortality
{
    /// <summary>A short name for tables and messages.</summary>
    string Name { get; }

    /// <summary>What a reader of any result that uses this mortality must be told.</summary>
    IReadOnlyList<string> Warnings => [];

    /// <summary>The files that it was fitted to or read from.</summary>
    IReadOnlyList<DataSource> Sources => [];

    /// <summary>
    /// Follows the lives who are exactly <paramref name="age"/> in <paramref name="year"/>. A stochastic model draws
    /// from the block's <see cref="MortalityPaths.Stream"/> stream by calendar year, so that all cohorts on a path
    /// share one trend.
    /// </summary>
    /// <exception cref="InputException">The mortality does not cover that age or year.</exception>
    MortalityPaths Start(PathBlock block, int age, int year);
}
