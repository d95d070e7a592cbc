using System.Runtime.Intrinsics;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Mortality with every death probability, on every path, multiplied by one factor. Where death was certain, it stays so.</summary>
public sealed class StressedMortality : IMortalityForecast, ITabular
{
    internal StressedMortality(IMortalityForecast basis, double factor) => (Basis, Factor) = (basis, Guard.InRange(factor, 0, 10, "The factor on death probabilities (0.8 for a fall of 20%)"));

    /// <summary>The mortality before the stress.</summary>
    public IMortalityForecast Basis { get; }

    /// <summary>The factor.</summary>
    public double Factor { get; }

    /// <inheritdoc/>
    public string Name => Invariant($"{Basis.Name} × {Factor:0.####}");

    IReadOnlyList<DataSource> IMortality.Sources => Basis.Sources;

    /// <inheritdoc/>
    public Ages CoveredAges => Basis.CoveredAges;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Factor > 1 ? [.. Basis.Warnings, "Any death probability that the stress takes above 1 is held at 1."] : Basis.Warnings;

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => Basis.DeathProbability(age, year) is var q && q == 1 ? 1 : Math.Min(1, Factor * q);

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) => new Paths(block, Basis.Start(block, age, year), Factor);

    /// <inheritdoc/>
    public Table ToTable() => this.Describe();

    private sealed class Paths(PathBlock block, MortalityPaths basis, double factor) : MortalityPaths(block)
    {
        public override void Advance()
        {
            basis.Advance();
            Hazards.ToProbability(basis.Hazard, Hazard);
            Hazards.FromProbability(Hazard, factor);
            Span<Lanes> before = basis.Hazard.Lanes, after = Hazard.Lanes;
            for (var i = 0; i < after.Length; i++)
            {
                after[i] = Vector512.ConditionalSelect(Vector512.IsPositiveInfinity(before[i]), before[i], after[i]);
            }
        }
    }
}
