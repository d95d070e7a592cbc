using Supa.Data;
using Supa.Tables;

namespace Supa.Tests;

/// <summary>
/// A damaged file gives finite results or the kit's own error. The damage is seeded, so every run tries the same files.
/// </summary>
public sealed class MutationTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Tables => [.. FileKinds.Tables.Keys];

    public static TheoryData<string> LayoutNames => [.. Layouts.All.Keys];

    public static TheoryData<string> Kinds => [.. SavedFiles.Calibrated];

    /// <summary>SUPA_MUTATIONS multiplies the number of files tried, for a longer search.</summary>
    private static int Scale =>
        int.TryParse(Environment.GetEnvironmentVariable("SUPA_MUTATIONS"), CultureInfo.InvariantCulture, out var scale)
            ? scale
            : 1;

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Tables))]
    public Task Tables_survive(string kind)
    {
        var (clean, read) = FileKinds.Tables[kind];
        var shortened = string.Join('\n', clean.Split('\n').Take(72));

        // In a surface, NaN is the documented mark of a missing cell.
        var forbidden = kind == "mortality.csv" ? "Infinity" : "NaN|Infinity";
        return Survive(150, random => Damage.To(shortened, random), path => Assert.DoesNotMatch(forbidden, read(path)));
    }

    [Theory]
    [MemberData(nameof(LayoutNames))]
    public Task Layouts_survive(string name)
    {
        var (kind, clean, read) = Layouts.All[name];
        var forbidden = kind.EndsWith("by age and year", StringComparison.Ordinal) ? "Infinity" : "NaN|Infinity";
        return Survive(
            40,
            random => Damage.Repeatedly(clean, random),
            path => Assert.DoesNotMatch(forbidden, read(path))
        );
    }

    [Fact]
    public Task Inspection_survives()
    {
        string[] files =
        [
            .. FileKinds.Tables.Values.Select(kind => string.Join('\n', kind.Clean.Split('\n').Take(40))),
            .. Layouts.All.Values.Select(layout => layout.Clean),
        ];
        return Survive(
            300,
            random => Damage.Repeatedly(files[random.Next(files.Length)], random),
            path => Assert.DoesNotMatch("NaN|Infinity", Inspector.Inspect(path).Contents.Range)
        );
    }

    [Theory]
    [InlineData("xls")]
    [InlineData("xlsx")]
    [InlineData("UTF-16")]
    public Task Binary_files_survive(string form)
    {
        var (clean, read) = FileKinds.Tables["bond-quotes.csv"];
        var bytes = SavedForms.All[form](clean);
        return Survive(
            300,
            random => Damage.To(bytes, random),
            path => Assert.DoesNotMatch("NaN|Infinity", read(path))
        );
    }

    [Theory]
    [InlineData("scenario.toml")]
    [InlineData("couple.toml")]
    public Task Scenarios_survive(string file) =>
        Survive(300, random => Damage.To(Uncommented(file), random), path => AssertRuns(Scenario.Read(path)));

    [Fact]
    public Task Rule_files_survive()
    {
        var couple = Scenario.Read(SavedFiles.PathOf("couple.toml"));
        Scenario WithRules(string path) =>
            couple with
            {
                Household = couple.Household with { Rules = RuleSets.Read(path) },
            };

        return Survive(
            200,
            random => Damage.To(Uncommented("rules.toml"), random),
            path => AssertRuns(WithRules(path))
        );
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task Calibrations_survive(string kind)
    {
        return Survive(120, Damaged, path =>
            Assert.DoesNotContain(SavedFiles.Open(kind, path).Figures, figure => !double.IsFinite(figure))
        );

        byte[] Damaged(Random random)
        {
            var json = SavedFiles.Json(kind);
            return random.Next(5) == 0 ? Damage.To(json.ToJsonString(), random) : Damage.To(json, random);
        }
    }

    [Fact]
    public void A_saved_curve_whose_discount_factors_overflow_is_refused()
    {
        var json = SavedFiles.Json("curve");
        json["model"]!["parameters"]![1]!["value"] = -9999;
        var path = scratch.Write("curve.json", json.ToJsonString());

        Expect.Refusal(() => Calibrations.LoadCurve(path), "curve.json", "not finite");
    }

    private static string Uncommented(string file)
    {
        var lines = File.ReadLines(SavedFiles.PathOf(file)).Select(line => line.Split('#')[0]);
        var settings = lines.Where(line => line.Length > 0 && !line.StartsWith("source", StringComparison.Ordinal));
        return string.Join('\n', settings);
    }

    private static void AssertRuns(Scenario scenario)
    {
        var outcome = (scenario with { Options = new(16, 1) }).Run();
        Estimate[] figures = [outcome.RealRetirementBalance.Mean, outcome.RuinProbability, outcome.AgeAtDeath.Mean];
        Assert.All(figures, figure => Assert.True(double.IsFinite(figure.Value)));
        Assert.DoesNotMatch("NaN|Infinity|∞", ((ITabular)outcome).ToTable().ToString());
    }

    private async Task Survive(int count, Func<Random, byte[]> damage, Action<string> use)
    {
        var path = scratch.PathOf("damaged");
        var faults = new Dictionary<string, string>();
        var refused = 0;
        for (var seed = 0; seed < count * Scale; seed++)
        {
            File.WriteAllBytes(path, damage(new(seed)));

            // The wait only turns a hang into a failure.
            var error = await Record.ExceptionAsync(() => Task.Run(() => use(path)).WaitAsync(TimeSpan.FromMinutes(1)));
            Assert.False(error is TimeoutException, $"Seed {seed} hangs.");
            refused += error is InputException ? 1 : 0;
            if (error is not (null or InputException) && !faults.ContainsKey(error.StackTrace ?? ""))
            {
                var kept = Path.Combine(Directory.CreateTempSubdirectory("supa fault ").FullName, "damaged");
                File.Copy(path, kept);
                faults[error.StackTrace ?? ""] = $"Seed {seed}, kept as {kept}: {error}";
            }
        }

        Assert.True(faults.Count == 0, string.Join("\n\n", faults.Values));
        Assert.InRange(refused, 1, (count * Scale) - 1);
    }
}
