using Supa.Simulation;

namespace Supa.Review;

/// <summary>One parameter of a <see cref="RegimeRecovery"/>.</summary>
public sealed class RecoveredParameter
{
    private const double ErrorsIn90PerCent = 1.645;

    internal RecoveredParameter(string symbol, double truth, Estimate[] estimates)
    {
        Symbol = symbol;
        Truth = truth;
        Estimates = Distribution.Of(symbol, estimates.Select(one => one.Value));
        var held = estimates.Count(one => Math.Abs(one.Value - truth) <= ErrorsIn90PerCent * one.StandardError);
        Coverage = (double)held / estimates.Length;
    }

    /// <summary>Its symbol in a fit, such as "exit_2".</summary>
    public string Symbol { get; }

    /// <summary>The value that the histories were simulated with.</summary>
    public double Truth { get; }

    /// <summary>Its estimate from each history that could be fitted.</summary>
    public Distribution Estimates { get; }

    /// <summary>The share of those whose own 90% interval held the truth.</summary>
    public double Coverage { get; }
}
