using System.Runtime.CompilerServices;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>A cohort on one block of paths: the share that each path's death rates leave alive, and the number that chance does.</summary>
internal sealed class Survivors(PathBlock block, MortalityPaths mortality, int lives)
{
    // Above this many expected deaths, a normal draw corrected for skew stands in for the binomial: it is far quicker.
    private const double ExactDeaths = 20;

    private readonly RandomDraws random = block.Random("deaths in a book");
    private readonly PathValues uniform = block.NewValues();
    private readonly PathValues normal = block.NewValues();
    private readonly PathValues survival = block.NewValues();
    private readonly PathValues noDeaths = block.NewValues();

    public PathValues ExpectedShare { get; } = block.NewValues(1);

    public PathValues Alive { get; } = block.NewValues(lives);

    /// <summary>A year of death rates alone.</summary>
    [MethodImpl(Simd.Hot)]
    public void AdvanceRates()
    {
        mortality.Advance();
        Span<Lanes> hazard = mortality.Hazard.Lanes, p = survival.Lanes, share = ExpectedShare.Lanes;
        for (var i = 0; i < p.Length; i++)
        {
            p[i] = Simd.Exp(-hazard[i]);
            share[i] *= p[i];
        }
    }

    /// <summary>That year's binomial deaths.</summary>
    [MethodImpl(Simd.Hot)]
    public void DrawDeaths()
    {
        random.NextUniform(uniform);
        random.NextNormal(normal);
        for (var i = 0; i < noDeaths.Lanes.Length; i++)
        {
            noDeaths.Lanes[i] = Simd.Exp(-mortality.Hazard.Lanes[i] * Alive.Lanes[i]);
        }

        Span<double> alive = Alive.Span, hazard = mortality.Hazard.Span, p = survival.Span;
        for (var path = 0; path < alive.Length; path++)
        {
            var n = alive[path];
            alive[path] -= p[path] == 0 ? n : n * hazard[path] < ExactDeaths ? Inverted(n, p[path], noDeaths[path], uniform[path]) : CornishFisher(n, p[path], normal[path]);
        }
    }

    private static double Inverted(double lives, double survival, double probability, double uniform)
    {
        var (deaths, odds) = (0.0, (1 - survival) / survival);
        for (; uniform > probability && deaths < lives && probability > 0; deaths++)
        {
            uniform -= probability;
            probability *= odds * (lives - deaths) / (deaths + 1);
        }

        return deaths;
    }

    private static double CornishFisher(double lives, double survival, double z)
    {
        var mean = lives * (1 - survival);
        return Math.Clamp(Math.Round(mean + (Math.Sqrt(mean * survival) * z) + (((2 * survival) - 1) * ((z * z) - 1) / 6)), 0, lives);
    }
}
