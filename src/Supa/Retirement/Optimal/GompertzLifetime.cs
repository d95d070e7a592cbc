using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// Gompertz's law of mortality, by its commonest age at death. It is the same in every calendar year.
/// </summary>
/// <remarks>A life aged x survives the year with chance exp(−exp((x − mode) / b) (exp(1 / b) − 1)).</remarks>
/// <param name="Mode">The commonest age at death, from 50 to 120.</param>
/// <param name="Dispersion">b, in years, from 1 to 30.</param>
public sealed record GompertzLifetime(double Mode, double Dispersion) : IMortality
{
    /// <inheritdoc/>
    public string Name => Invariant($"Gompertz (mode {Mode}, dispersion {Dispersion})");

    /// <summary>Follows a cohort.</summary>
    /// <exception cref="InputException">The mode or the dispersion is out of range.</exception>
    public MortalityPaths Start(PathBlock block, int age, int year)
    {
        Guard.NotNull(block);
        ProblemChecks.Require(ProblemChecks.Of(this));
        return new Paths(block, this, age);
    }

    // Not by MortalityLaw, whose last bits follow the system's maths library. A policy has the same bits everywhere.
    private double Hazard(int age) => Scalar.Exp((age - Mode) / Dispersion) * (Scalar.Exp(1 / Dispersion) - 1);

    private sealed class Paths(PathBlock block, GompertzLifetime law, int age) : MortalityPaths(block)
    {
        public override void Advance() => Hazard.Fill(law.Hazard(age++));
    }
}
