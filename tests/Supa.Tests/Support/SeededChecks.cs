using CsCheck;

namespace Supa.Tests;

/// <summary>Gives a property test the same cases on every run. CsCheck's own seed fixes only the first.</summary>
internal static class SeededChecks
{
    public static Gen<T> Seeded<T>(this Gen<T> generator) => new SeededGenerator<T>(generator);

    public static T[] Cases<T>(this Gen<T> generator, int count)
    {
        var seeded = generator.Seeded();
        return [.. Enumerable.Range(0, count).Select(index => seeded.Generate(PCG.ThreadPCG, null, out _))];
    }

    private sealed class SeededGenerator<T>(Gen<T> generator) : Gen<T>
    {
        private readonly PCG random = new(1, 2016);

        public override T Generate(PCG pcg, Size? min, out Size size)
        {
            lock (random)
            {
                return generator.Generate(random, min, out size);
            }
        }
    }
}
