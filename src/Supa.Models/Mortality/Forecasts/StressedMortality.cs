using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// Mortality with every death probability, on every path, multiplied by one factor. Where death was certain, it stays
/// so.
/// </summary>
public sealed class StressedMortality : IMortalityForecast, ITabular, IHasSettings
{
    internal const double ApraFactor = 0.8;
    internal const double GreatestFactor = 10;

    private const string CapWarning = "Any death probability that the stress takes above 1 is held at 1.";

    internal StressedMortality(IMortalityForecast basis, double factor)
    {
        Basis = basis;
        Factor = Guard.InRange(factor, 0, GreatestFactor, "The factor on death probabilities (0.8 for a fall of 20%)");
    }

    /// <summary>The mortality before the stress.</summary>
    public IMortalityForecast Basis { get; }

    /// <summary>The factor on q: 0.8 for a fall of 20%.</summary>
    public double Factor { get; }

    /// <inheritdoc/>
    public string Name => Invariant($"{Basis.Name} × {Factor:0.####}");

    /// <inheritdoc/>
    public IReadOnlyList<DataSource> Sources => Basis.Sources;

    /// <inheritdoc/>
    public Ages CoveredAges => Basis.CoveredAges;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Factor > 1 ? [.. Basis.Warnings, CapWarning] : Basis.Warnings;

    IEnumerable<Setting> IHasSettings.Settings => [.. Basis.Settings(nameof(Basis)), new(nameof(Factor), Factor)];

    /// <inheritdoc/>
    public double DeathProbability(int age, int year)
    {
        var q = Basis.DeathProbability(age, year);
        return q == 1 ? 1 : Math.Min(1, Factor * q);
    }

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year)
    {
        Guard.NotNull(block);
        return new Paths(block, Basis.Start(block, age, year), Factor);
    }

    /// <inheritdoc/>
    public Table ToTable() => MortalityBasisTables.Summary(this);

    private sealed class Paths(PathBlock block, MortalityPaths basis, double factor) : MortalityPaths(block)
    {
        [MethodImpl(Simd.Hot)]
        public override void Advance()
        {
            basis.Advance();
            Hazards.ToProbability(basis.Hazard, Hazard);
            Hazards.FromProbability(Hazard, scale: factor);

            var before = basis.Hazard.Lanes;
            var after = Hazard.Lanes;
            for (var i = 0; i < after.Length; i++)
            {
                var wasCertain = Vector512.IsPositiveInfinity(before[i]);
                after[i] = Simd.Choose(wasCertain, before[i], after[i]);
            }
        }
    }
}
