using System.Runtime.CompilerServices;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Ages at death, drawn once for all the runs that share a block and a life.</summary>
internal static class SharedDeaths
{
    /// <summary>The result may be shared, so it must only be read.</summary>
    public static PathValues Draw(PathBlock block, IMortality mortality, Member member, string stream)
    {
        var life = new Life(mortality, member.Age, member.StartYear, stream);
        if (block is not { Memory: { } memory, IsMirrored: false } || (!memory.IsBrief && CanChange(mortality)))
        {
            return life.Draw(block);
        }

        return memory.Keep(life, store => new StrongBox<PathValues>(life.Draw(store)))?.Value ?? life.Draw(block);
    }

    // Any other can be or hold a user's own model.
    private static bool CanChange(IMortality mortality) =>
        mortality is not (LeeCarter or MortalityForecast { Offset: null } or LifeTable or ImprovedTable);

    private sealed record Life(IMortality Mortality, int Age, int Year, string Stream)
    {
        public PathValues Draw(PathBlock block) => Lifetimes.Draw(block, Mortality, Age, Year, Stream);
    }
}
