using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Supa.Data;
using Supa.Tables;

namespace Supa.Tests;

/// <summary>A damaged file gives finite results or the kit's own error. The damage is seeded, so every run tries the same files.</summary>
public sealed partial class MutationTests : IDisposable
{
    private static readonly string[] Tokens = ["", "0", "-1", "1", "0.5", "130", "9999", "1e100", "-1e100", "1e308", "1e-200", "1e-320", "1e999", "2147483648", "nan", "inf", "\"\"", "[]", "{}", "true", "0001-01-01", "9999-12-31"];
    private static readonly string[] Marks = ["\"", ",", ";", "\t", "\n", "#", "%", "-", ".", "=", "[", "\0"];
    private static readonly string[] JsonValues = ["null", "0", "-1", "1", "9999", "1e100", "-1e100", "1e308", "2147483647", "\"\"", "\"1-9999\"", "[]", "[null]", "{}", "true"];

    private readonly Scratch scratch = new();

    public static TheoryData<string> Tables => [.. FileKinds.Tables.Keys];

    public static TheoryData<string> Kinds => [.. SavedFiles.Calibrated];

    /// <summary>SUPA_MUTATIONS multiplies the number of files tried, for a longer search.</summary>
    private static int Scale => int.TryParse(Environment.GetEnvironmentVariable("SUPA_MUTATIONS"), CultureInfo.InvariantCulture, out var scale) ? scale : 1;

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Tables))]
    public Task Tables_survive(string kind)
    {
        var (clean, read) = FileKinds.Tables[kind];
        var shortened = string.Join('\n', clean.Split('\n').Take(72));

        // In a surface, NaN is the documented mark of a missing cell.
        return Survive(150, random => Damage(shortened, random), path => Assert.DoesNotMatch(kind == "mortality.csv" ? "Infinity" : "NaN|Infinity", read(path)));
    }

    [Theory]
    [InlineData("xls")]
    [InlineData("xlsx")]
    [InlineData("UTF-16")]
    public Task Binary_files_survive(string form)
    {
        var (clean, read) = FileKinds.Tables["bond-quotes.csv"];
        var bytes = SavedForms.All[form](clean);
        return Survive(300, random => Damage(bytes, random), path => Assert.DoesNotMatch("NaN|Infinity", read(path)));
    }

    [Theory]
    [InlineData("scenario.toml")]
    [InlineData("couple.toml")]
    public Task Scenarios_survive(string file) => Survive(300, random => Damage(Uncommented(file), random), path => AssertRuns(Scenario.Read(path)));

    [Fact]
    public Task Rule_files_survive()
    {
        var couple = Scenario.Read(SavedFiles.PathOf("couple.toml"));
        return Survive(200, random => Damage(Uncommented("rules.toml"), random), path => AssertRuns(couple with { Household = couple.Household with { Rules = RuleSets.Read(path) } }));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task Calibrations_survive(string kind) => Survive(
        120,
        random => random.Next(5) == 0 ? Damage(SavedFiles.Json(kind).ToJsonString(), random) : Damage(SavedFiles.Json(kind), random),
        path => Assert.DoesNotContain(SavedFiles.Open(kind, path).Figures, figure => !double.IsFinite(figure)));

    private static string Uncommented(string file) => string.Join('\n', File.ReadLines(SavedFiles.PathOf(file)).Select(line => line.Split('#')[0]).Where(line => line.Length > 0 && !line.StartsWith("source", StringComparison.Ordinal)));

    private static void AssertRuns(Scenario scenario)
    {
        var outcome = (scenario with { Options = new(16, 1) }).Run();
        Assert.All([outcome.RealRetirementBalance.Mean, outcome.RuinProbability, outcome.AgeAtDeath.Mean], (Estimate figure) => Assert.True(double.IsFinite(figure.Value)));
        Assert.DoesNotMatch("NaN|Infinity|∞", ((ITabular)outcome).ToTable().ToString());
    }

    private static byte[] Damage(string text, Random random)
    {
        var (at, lines) = (random.Next(text.Length), text.Split('\n').ToList());
        var (line, figure) = (random.Next(lines.Count), Figure().Matches(text) is var figures ? figures[random.Next(figures.Count)] : Match.Empty);
        return Encoding.UTF8.GetBytes(random.Next(8) switch
        {
            0 => text[..at],
            1 => text.Remove(at, Math.Min(random.Next(1, 12), text.Length - at)),
            2 => text.Insert(at, Marks[random.Next(Marks.Length)]),
            3 => string.Join('\n', lines.Where((_, index) => index != line)),
            4 => string.Join('\n', [.. lines[..line], lines[random.Next(lines.Count)], .. lines[line..]]),
            _ => text.Remove(figure.Index, figure.Length).Insert(figure.Index, Tokens[random.Next(Tokens.Length)]),
        });
    }

    private static byte[] Damage(byte[] clean, Random random)
    {
        var bytes = clean[..(random.Next(10) == 0 ? random.Next(1, clean.Length) : clean.Length)];
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    }

    // Walking down from the root reaches a lone setting as often as a long list.
    private static byte[] Damage(JsonNode root, Random random)
    {
        static JsonNode[] Children(JsonNode node) => [.. (node switch { JsonObject entries => entries.Select(entry => entry.Value), JsonArray items => items, _ => [] }).OfType<JsonNode>()];
        var node = root["model"]!;
        while (Children(node) is [_, ..] children && (node.Parent == root || random.Next(5) > 0))
        {
            node = children[random.Next(children.Length)];
        }

        if (random.Next(5) == 0)
        {
            _ = node.Parent is JsonArray list ? list.Remove(node) : node.Parent!.AsObject().Remove(node.GetPropertyName());
        }
        else
        {
            var value = JsonNode.Parse(JsonValues[random.Next(JsonValues.Length)]);
            _ = node.Parent is JsonArray list ? list[node.GetElementIndex()] = value : node.Parent![node.GetPropertyName()] = value;
        }

        return Encoding.UTF8.GetBytes(root.ToJsonString());
    }

    [GeneratedRegex(@"[0-9]{4}-[0-9]{2}-[0-9]{2}|-?[0-9][0-9_.]*")]
    private static partial Regex Figure();

    private async Task Survive(int count, Func<Random, byte[]> damage, Action<string> use)
    {
        var (path, faults, refused) = (scratch.PathOf("damaged"), new Dictionary<string, string>(), 0);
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
