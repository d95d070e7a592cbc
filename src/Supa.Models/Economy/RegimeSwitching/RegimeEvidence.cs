using Supa.Tables;

namespace Supa.Economy;

/// <summary>How far one history supports two regimes.</summary>
public sealed record RegimeEvidence : ITabular
{
    /// <summary>The history's years.</summary>
    public required Years Years { get; init; }

    /// <summary>The quarters in the likelihood, n: all but the first, which supplies a lag.</summary>
    public required int Quarters { get; init; }

    /// <summary>How many of them are expected, with hindsight, to have been turbulent.</summary>
    public required double TurbulentQuarters { get; init; }

    /// <summary>The expected number of separate runs of turbulence.</summary>
    public required double TurbulentSpells { get; init; }

    /// <summary>The parameters of both regimes, k: 38, or 26 without GDP.</summary>
    public required int ParameterCount { get; init; }

    /// <summary>At the best peak found, ℓ.</summary>
    public required double LogLikelihood { get; init; }

    /// <summary>The greatest log likelihood of the same equations with a single regime.</summary>
    public required double OneRegimeLogLikelihood { get; init; }

    /// <summary>Whether the likelihood had stopped rising at that peak.</summary>
    public required bool Converged { get; init; }

    /// <summary>The number of starts tried.</summary>
    public required int Starts { get; init; }

    /// <summary>How many ended within 0.01 of the best log likelihood.</summary>
    public required int StartsAtBest { get; init; }

    /// <summary>How many were given up because a regime collapsed onto a few quarters or was not stationary.</summary>
    public required int StartsAbandoned { get; init; }

    /// <summary>
    /// How far the second regime lowers the Bayesian information criterion, k ln n − 2ℓ. Below 0, one regime is better.
    /// </summary>
    public double BicGain
    {
        get
        {
            // A single regime has no chance of ending.
            var inOneRegime = (ParameterCount / 2) - 1;
            var penalty = (ParameterCount - inOneRegime) * Math.Log(Quarters);
            return (2 * (LogLikelihood - OneRegimeLogLikelihood)) - penalty;
        }
    }

    /// <summary>The evidence of several histories, a row for each.</summary>
    public static Table Compare(params IEnumerable<RegimeEvidence> histories) => FitTables.Of(Frozen.List(histories));

    /// <inheritdoc/>
    public Table ToTable() => Compare(this);
}
