using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Whether the ages share an overlay's shocks.</summary>
public enum ShockStructure
{
    /// <summary>One shock a year for all ages: Shi and Browne's Xₜ.</summary>
    Shared,

    /// <summary>A shock a year for each age, independently: their X. A cohort's shocks then largely cancel, and neighbouring ages cross over.</summary>
    ByAge,
}

/// <summary>Any central forecast made stochastic: q(x, t) = q̂(x, t) C(t), where C(t) = C(t − 1) e^X and C is 1 before the first year.</summary>
public sealed class MortalityOverlay : IMortalityForecast, ITabular
{
    internal const string CapWarning = "Any death probability that the overlay takes above 1 is held at 1.";

    internal MortalityOverlay(IMortalityForecast central, MortalityShocks shocks, int firstYear, ShockStructure structure) =>
        (Central, Shocks, FirstYear, Structure) = (central, shocks, Guard.InRange(firstYear, 1000, 9999, "The first year that is shocked"), structure);

    /// <summary>The central estimate, q̂.</summary>
    public IMortalityForecast Central { get; }

    /// <summary>The source of X.</summary>
    public MortalityShocks Shocks { get; }

    /// <summary>The first year that is shocked.</summary>
    public int FirstYear { get; }

    /// <summary>Whether ages share their shocks.</summary>
    public ShockStructure Structure { get; }

    /// <inheritdoc/>
    public string Name => $"{Central.Name} with {Shocks.Name}{(Structure == ShockStructure.ByAge ? " at each age" : "")}";

    IReadOnlyList<DataSource> IMortality.Sources => Central.Sources;

    /// <inheritdoc/>
    public Ages CoveredAges => Central.CoveredAges;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. Central.Warnings.Union(Shocks.Warnings), CapWarning];

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => Central.DeathProbability(age, year);

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year)
    {
        _ = Central.DeathProbability(age, Guard.InRange(year, 1, FirstYear + RunOptions.YearLimit, "The year"));
        return new Paths(block, this, age, year);
    }

    /// <inheritdoc/>
    public Table ToTable() => this.Describe();

    private sealed class Paths(PathBlock block, MortalityOverlay overlay, int age, int year) : MortalityPaths(block)
    {
        private readonly PathBlock block = block;
        private readonly PathValues memory = block.NewValues();
        private readonly PathValues logFactor = block.NewValues();
        private RandomDraws? random;
        private int steps;

        public override void Advance()
        {
            var central = age < overlay.CoveredAges.Last ? overlay.Central.DeathProbability(age, year) : 1;
            if (central == 1)
            {
                Hazard.Fill(double.PositiveInfinity);
                return;
            }

            // Each age has its own history of shocks, which the cohort meets only once.
            if (overlay.Structure == ShockStructure.ByAge)
            {
                (random, steps) = (block.Random(Invariant($"{Stream} at age {age}")), 0);
                logFactor.Fill(0);
            }

            for (random ??= block.Random(Stream); steps <= year - overlay.FirstYear; steps++)
            {
                overlay.Shocks.Add(random, steps, memory, logFactor);
            }

            Simd.Exp(logFactor, Hazard);
            Hazards.FromProbability(Hazard, central);
            (age, year) = (age + 1, year + 1);
        }
    }
}
