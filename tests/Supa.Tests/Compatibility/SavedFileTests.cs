using System.Reflection;
using System.Text.Json.Nodes;
using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>
/// A failure here means that users' files would break. Keep reading the old form, or give the new one a new format
/// version.
/// </summary>
public sealed class SavedFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Kinds => [.. SavedFiles.Calibrated];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_file_of_every_kind_is_kept()
    {
        var own = typeof(Calibrations)
            .GetFields(BindingFlags.Static | BindingFlags.NonPublic)
            .Where(field => field.FieldType.Name == typeof(CalibrationFile<>).Name)
            .Select(field => (string)field.FieldType.GetProperty("Kind")!.GetValue(field.GetValue(null))!);

        // The refusal lists the kinds of mortality, each in quotes.
        var refusal = Assert.Throws<InputException>(() => Calibrations.LoadMortality(SavedFiles.PathOf("supa.json")));
        var mortality = refusal.Message.Split('\'').Where((_, index) => index % 2 == 1);
        Assert.Equal(
            own.Union(mortality).Append(MortalityFiles.Pool.Kind).Distinct().Order(StringComparer.Ordinal),
            SavedFiles.Calibrated
        );
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_calibration_from_version_1_runs_and_is_saved_again_unchanged(string kind)
    {
        var (save, figures) = SavedFiles.Open(kind, SavedFiles.PathOf($"{kind}.json"));
        Assert.True(figures.Any() && figures.All(double.IsFinite));
        Assert.Equal(SavedFiles.Json(kind).ToJsonString(), JsonNode.Parse(save())!.ToJsonString());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_calibration_from_a_later_version_is_refused_for_that(string kind)
    {
        var later = SavedFiles.Json(kind);
        later["format_version"] = 2;
        later["new_entry"] = true;
        var path = scratch.Write("later.json", later.ToJsonString());
        Expect.Refusal(() => SavedFiles.Open(kind, path), "later.json", "format version 2", "Update the kit");
    }

    [Fact]
    public void A_null_row_or_a_repeated_entry_is_refused()
    {
        const string key = "\"correlated_shocks\":";
        var saved = SavedFiles.Json("supa");
        var twice = saved.ToJsonString().Replace(key, $"{key}true,{key}", StringComparison.Ordinal);
        Expect.Refusal(() => Calibrations.LoadSupa(scratch.Write("twice.json", twice)), "twice.json");

        saved["model"]!["residual_correlation"]![2] = null;
        var path = scratch.Write("null.json", saved.ToJsonString());
        Expect.Refusal(() => Calibrations.LoadSupa(path), "null.json", "residual_correlation[2]");
    }

    [Theory]
    [InlineData("parameters")]
    [InlineData("sources")]
    [InlineData("warnings")]
    public void A_null_in_a_curves_list_is_refused(string list)
    {
        var saved = SavedFiles.Json("curve");
        saved["model"]![list]!.AsArray().Add(null);
        var path = scratch.Write("null.json", saved.ToJsonString());
        Expect.Refusal(() => Calibrations.LoadCurve(path), "null.json", $"model.{list}");
    }

    [Fact]
    public void Scenario_files_from_version_1_keep_their_meaning()
    {
        var single = Scenario.Read(SavedFiles.PathOf("scenario.toml"));
        var member = single.Household.Member;
        Assert.Equal(
            (25, Sex.Female, 67, 52_450, 10_000, 2014),
            (member.Age, member.Sex, member.RetirementAge, member.Salary, single.Options.Paths, single.Options.Seed)
        );

        var couple = Scenario.Read(SavedFiles.PathOf("couple.toml"));
        Assert.Equal(
            (260_000, 150_000, "2026-27"),
            (couple.Household.Member.Balance, couple.Household.Partner!.Balance, couple.Household.Rules!.Name)
        );
        Assert.All([single, couple], (Scenario scenario) =>
            Assert.True((scenario with { Options = new(64, 1) }).Run().RealRetirementBalance.Mean.Value > 0)
        );
    }

    [Fact]
    public async Task A_problem_file_from_version_1_keeps_its_meaning()
    {
        var solved = await CommandResult.Of("optimise", SavedFiles.PathOf("problem.toml"), "--format", "json");

        // The reference solver's answer to problem B.
        Assert.Equal(1, (double)solved.Json["certainty_equivalent"]! / 55_584, 2e-4);
    }

    [Fact]
    public void A_rule_file_from_version_1_keeps_its_meaning()
    {
        var rules = RuleSets.Read(SavedFiles.PathOf("rules.toml"));
        Assert.Equal((new(2025, 9, 20), new(2027, 6, 30)), (rules.From, rules.To));
        Assert.Equal([1079.70], rules.Entries.First(entry => entry.Rule == Rule.BasicRateSingle).Values);
    }
}
