using System.Runtime.CompilerServices;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// A book's annuitants on one block of paths: the share that each path's death rates leave alive, and the number that
/// chance does.
/// </summary>
internal sealed class Survivors(PathBlock block, AnnuityBook book, IMortality mortality)
{
    // Above this many expected deaths, a normal draw corrected for skew stands in for the binomial: it is far quicker.
    private const double ExactDeaths = 20;

    private readonly MortalityPaths cohort = mortality.Start(block, book.Age, book.Year);
    private readonly RandomDraws random = block.Random("deaths in a book");
    private readonly PathValues uniform = block.NewValues();
    private readonly PathValues normal = block.NewValues();
    private readonly PathValues survival = block.NewValues();
    private readonly PathValues noDeaths = block.NewValues();

    public PathValues ExpectedShare { get; } = block.NewValues(1);

    public PathValues Alive { get; } = block.NewValues(book.Lives);

    /// <summary>A year of death rates alone.</summary>
    [MethodImpl(Simd.Hot)]
    public void AdvanceRates()
    {
        cohort.Advance();
        var hazard = cohort.Hazard.Lanes;
        var p = survival.Lanes;
        var share = ExpectedShare.Lanes;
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
        FindChanceOfNoDeaths();

        var alive = Alive.Span;
        var hazard = cohort.Hazard.Span;
        var p = survival.Span;
        for (var path = 0; path < alive.Length; path++)
        {
            var lives = alive[path];
            var areFew = lives * hazard[path] < ExactDeaths;
            var deaths =
                p[path] == 0 ? lives
                : areFew ? InvertBinomial(lives, p[path], noDeaths[path], uniform[path])
                : CornishFisher(lives, p[path], normal[path]);
            alive[path] = lives - deaths;
        }
    }

    /// <summary>Counts deaths until their probabilities, from that of none, have used up the uniform draw.</summary>
    private static double InvertBinomial(double lives, double survival, double chanceOfNone, double uniform)
    {
        var odds = (1 - survival) / survival;
        var deaths = 0.0;
        var probability = chanceOfNone;
        while (uniform > probability && deaths < lives && probability > 0)
        {
            uniform -= probability;
            probability *= odds * (lives - deaths) / (deaths + 1);
            deaths++;
        }

        return deaths;
    }

    private static double CornishFisher(double lives, double survival, double z)
    {
        var mean = lives * (1 - survival);
        var deviation = Math.Sqrt(mean * survival);
        var skewCorrection = ((2 * survival) - 1) * ((z * z) - 1) / 6;
        var deaths = Math.Round(mean + (deviation * z) + skewCorrection);
        return Math.Clamp(deaths, 0, lives);
    }

    [MethodImpl(Simd.Hot)]
    private void FindChanceOfNoDeaths()
    {
        var hazard = cohort.Hazard.Lanes;
        var alive = Alive.Lanes;
        var chance = noDeaths.Lanes;
        for (var i = 0; i < chance.Length; i++)
        {
            chance[i] = Simd.Exp(-hazard[i] * alive[i]);
        }
    }
}
