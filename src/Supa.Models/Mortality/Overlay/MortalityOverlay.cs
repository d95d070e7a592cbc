using System.Runtime.CompilerServices;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Any central forecast made stochastic, by the method of Shi and Browne (2016).</summary>
/// <remarks>q(x, t) = q̂(x, t) C(t), where C(t) = C(t − 1) e^X and C is 1 before the first year.</remarks>
public sealed class MortalityOverlay : IMortalityForecast, ITabular, IHasSettings
{
    internal const string CapWarning = "Any death probability that the overlay takes above 1 is held at 1.";

    internal MortalityOverlay(
        IMortalityForecast central,
        MortalityShocks shocks,
        int firstYear,
        ShockStructure structure
    )
    {
        Central = central;
        Shocks = shocks;
        FirstYear = Guard.InRange(firstYear, 1000, 9999, "The first year that is shocked");
        Structure = structure;
    }

    /// <summary>The central estimate, q̂.</summary>
    public IMortalityForecast Central { get; }

    /// <summary>The source of X.</summary>
    public MortalityShocks Shocks { get; }

    /// <summary>The first year that is shocked.</summary>
    public int FirstYear { get; }

    /// <summary>Whether ages share their shocks.</summary>
    public ShockStructure Structure { get; }

    /// <inheritdoc/>
    public string Name =>
        $"{Central.Name} with {Shocks.Name}{(Structure == ShockStructure.ByAge ? " at each age" : "")}";

    /// <summary>The files behind the central estimate and the shocks.</summary>
    public IReadOnlyList<DataSource> Sources => [.. Central.Sources.Union(Shocks.Sources)];

    /// <inheritdoc/>
    public Ages CoveredAges => Central.CoveredAges;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. Central.Warnings.Union(Shocks.Warnings), CapWarning];

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            .. Central.Settings(nameof(Central)),
            .. MortalitySettings.Named(nameof(Shocks), Shocks.Name, Shocks),
            new(nameof(FirstYear), FirstYear),
            new(nameof(Structure), Structure),
        ];

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => Central.DeathProbability(age, year);

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year)
    {
        Guard.NotNull(block);
        Guard.InRange(year, 1, FirstYear + RunOptions.YearLimit, "The year");

        // Asking for the first cell refuses a cohort that the central estimate does not cover.
        _ = Central.DeathProbability(age, year);
        return new Paths(block, this, age, year);
    }

    /// <inheritdoc/>
    public Table ToTable() => MortalityBasisTables.Summary(this);

    private sealed class Paths(PathBlock block, MortalityOverlay overlay, int age, int year) : MortalityPaths(block)
    {
        private readonly PathBlock block = block;
        private readonly PathValues memory = block.NewValues();
        private readonly PathValues logFactor = block.NewValues();
        private RandomDraws? random;
        private int shocksTaken;

        // Recompiled with a profile, this would inline the vector loops and run out of budget for their own helpers.
        [MethodImpl(Simd.Hot)]
        public override void Advance()
        {
            var central = age < overlay.CoveredAges.Last ? overlay.Central.DeathProbability(age, year) : 1;
            if (central == 1)
            {
                Hazard.Fill(double.PositiveInfinity);
                return;
            }

            ShockUpToThisYear();
            Simd.Exp(logFactor, Hazard);
            Hazards.FromProbability(Hazard, scale: central);
            age++;
            year++;
        }

        [MethodImpl(Simd.Hot)]
        private void ShockUpToThisYear()
        {
            // Each age has its own history of shocks, which the cohort meets only once.
            if (overlay.Structure == ShockStructure.ByAge)
            {
                random = block.Random(Invariant($"{Stream} at age {age}"));
                shocksTaken = 0;
                logFactor.Fill(0);
            }

            random ??= block.Random(Stream);
            for (; shocksTaken <= year - overlay.FirstYear; shocksTaken++)
            {
                overlay.Shocks.Add(random, shocksTaken, memory, logFactor);
            }
        }
    }
}
