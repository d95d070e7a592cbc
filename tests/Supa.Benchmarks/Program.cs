using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Supa;
using Supa.Benchmarks;
using Supa.Data;

CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Dictionary<string, Action<Session>> contests = new()
{
    ["lifecycle"] = Projections.Lifecycle,
    ["cameo"] = Projections.Cameo,
    ["variants"] = Variants.Shared,
    ["mirrored"] = Variants.Mirrored,
    ["mortality"] = MortalityFits.Models,
    ["bootstrap"] = MortalityFits.Bootstrap,
    ["forecasting"] = MortalityForecasting.Run,
    ["optimal"] = OptimalPolicies.Solve,
    ["miller-yip"] = CurveFits.MillerYip,
    ["svensson"] = CurveFits.Svensson,
};
Dictionary<string, Action<Session>> parts = new(contests)
{
    ["profile"] = Profile.Stages,
    ["scale"] = Budgets.Scale,
    ["commands"] = Budgets.Commands,
    ["files"] = FileSizes.Inspect,
    ["replicate"] = Budgets.Replicate,
    ["release"] = BesideRelease.Run,
};

var session = new Session(IsSmoke: args.Contains("--smoke"), DataFolder.Default);
string[] named = [.. args.Where(word => word != "--smoke").Distinct()];
if (named.FirstOrDefault(name => !parts.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine(
        $"error: there is no benchmark named '{unknown}'. "
            + $"Give --smoke for a quick check of the answers, and any of: {string.Join(", ", parts.Keys)}."
    );
    return 2;
}

var width =
    Vector512.IsHardwareAccelerated ? 512
    : Vector256.IsHardwareAccelerated ? 256
    : 128;
Console.WriteLine(
    $"{Environment.ProcessorCount} processors, {RuntimeInformation.ProcessArchitecture}, {width}-bit vectors; "
        + $"{RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}\n"
);
foreach (var name in named.Length > 0 ? named : [.. (session.IsSmoke ? contests : parts).Keys])
{
    Console.Error.WriteLine($"Running {name}");
    try
    {
        parts[name](session);
    }
    catch (InputException error)
    {
        session.Failures.Add($"{name}: {error.Message}");
    }
}

Console.Write(string.Join('\n', session.Tables()));
if (session.IsSmoke)
{
    Console.WriteLine("\nThis is a smoke run: it checks the answers at small sizes, and its times mean nothing.");
}

foreach (var failure in session.Failures)
{
    Console.Error.WriteLine($"error: {failure}");
}

return session.Failures.Count > 0 ? 1 : 0;
