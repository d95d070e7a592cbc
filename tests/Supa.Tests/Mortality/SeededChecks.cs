using CsCheck;

namespace Supa.Tests;

internal static class SeededChecks
{
    /// <summary>The same cases on every run. CsCheck's own seed fixes only the first.</summary>
    public static T[] Cases<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 2016);
        return [.. Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _))];
    }
}
