using Supa.Surveys;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>What can be learnt from the printed figures of Butt, Farmer, Pitt and Salmona (2016), whose responses are unpublished.</summary>
public sealed class SurveyStudy
{
    /// <summary>The number who answered the question behind Tables 1 and 2.</summary>
    public const int Respondents = 247;

    internal const int Usable = 287 - 22;

    private const int InstituteInvitations = 1052;
    private const int AlumniInvitations = 502 + 695;

    private static readonly OrderedDictionary<string, string> SkillKeys = new()
    {
        ["Written communication"] = "cw",
        ["Oral communication"] = "co",
        ["Leadership"] = "l",
        ["Problem solving"] = "ps",
        ["Professionalism"] = "p",
        ["Ethics"] = "e",
        ["Strategic foresight"] = "sb",
        ["Teamwork"] = "t",
    };

    private static readonly OrderedDictionary<string, string> PlaceKeys = new()
    {
        ["Part I, separate"] = "t1.separate1",
        ["Part I, integrated"] = "t1.integrated1",
        ["Part II, separate"] = "t1.separate2",
        ["Part II, integrated"] = "t1.integrated2",
        ["Part III, separate"] = "t1.separate3",
        ["Part III, integrated"] = "t1.integrated3",
        ["CPD courses"] = "t1.cpd",
        ["Part I"] = "t2.part1",
        ["Part II"] = "t2.part2",
        ["Part III"] = "t2.part3",
    };

    private readonly LedgerBuilder printed = new("survey");

    /// <summary>The skills, which are the columns of both tables.</summary>
    public static IReadOnlyList<string> Skills { get; } = [.. SkillKeys.Keys];

    /// <summary>The rows of Table 1.</summary>
    public static IReadOnlyList<string> Options { get; } = [.. PlaceKeys.Keys.Take(7)];

    /// <summary>The rows of Table 2.</summary>
    public static IReadOnlyList<string> Parts { get; } = [.. PlaceKeys.Keys.Skip(7)];

    /// <summary>The cells of Table 2 above 50%, each at the highest count that rounds to its printed share.</summary>
    public IReadOnlyList<(string Label, Proportion Proportion)> Majorities =>
        [.. Cells.Where(cell => Share(cell.Part, cell.Skill) > 0.5).Select(cell => ($"{cell.Skill} in {cell.Part}", new Proportion(Counts(cell.Part, cell.Skill).Most, Respondents)))];

    /// <summary>The paper's figures beside what can be recomputed.</summary>
    public Ledger Ledger => field ??= SurveyLedger.Build(this);

    internal static IEnumerable<(string Part, string Skill)> Cells => Parts.SelectMany(_ => Skills, (part, skill) => (part, skill));

    /// <summary>The response rate if a share of the universities' alumni were also on the Institute's list.</summary>
    public static double ResponseRate(double overlap)
    {
        var twice = AlumniInvitations * Guard.Rate(overlap, 0, (double)InstituteInvitations / AlumniInvitations, "The overlap");
        return Usable / (InstituteInvitations + AlumniInvitations - twice);
    }

    /// <summary>The printed share for one of the <see cref="Options"/> or <see cref="Parts"/>, and one of the <see cref="Skills"/>.</summary>
    public double Share(string place, string skill) => PlaceKeys.TryGetValue(place, out var row) && SkillKeys.TryGetValue(skill, out var column)
        ? printed.Published($"{row}.{column}")
        : throw Guard.Error($"The tables have no cell for '{place}' and '{skill}'. Use one of {string.Join("; ", PlaceKeys.Keys)}, and one of {string.Join("; ", Skills)}.");

    /// <summary>Each cell of Table 2 beside the range that Table 1 allows it, in respondents.</summary>
    public Table Bounds() => Table.Of(Invariant($"Table 2 against the bounds that Table 1 sets, in respondents out of {Respondents}"), Cells)
        .Column("Part", cell => cell.Part)
        .Column("Skill", cell => cell.Skill)
        .Column("Separate", cell => Share($"{cell.Part}, separate", cell.Skill), "0%")
        .Column("Integrated", cell => Share($"{cell.Part}, integrated", cell.Skill), "0%")
        .Column("Either (Table 2)", cell => Share(cell.Part, cell.Skill), "0%")
        .Column("Table 2 implies", cell => Text(Counts(cell.Part, cell.Skill)))
        .Column("Table 1 allows", cell => Text(Allowed(cell.Part, cell.Skill)))
        .Column("Consistent", cell => IsConsistent(cell.Part, cell.Skill));

    /// <summary>The three majorities, each with its interval and its test against an even split.</summary>
    public Table MajorityTests() => Proportion.Tabulate("The majorities of Table 2", "Teach", Majorities)
        .Column("One-sided p-value", row => row.Proportion.MajorityPValue, "0.00")
        .WithNotes(
            "Each count is the highest that rounds to the printed share, which favours the finding. Wilson intervals and exact binomial tests.",
            Invariant($"It would take {Enumerable.Range(0, Respondents).First(count => new Proportion(count, Respondents).MajorityPValue < 0.05)} of {Respondents} to reject an even split at 5%."));

    /// <summary>The counts that round to a printed share.</summary>
    internal (int Least, int Most) Counts(string place, string skill)
    {
        var share = Share(place, skill);
        return ((int)Math.Ceiling((share - 0.005) * Respondents), (int)Math.Floor((share + 0.005) * Respondents));
    }

    internal bool IsConsistent(string part, string skill)
    {
        var (stated, allowed) = (Counts(part, skill), Allowed(part, skill));
        return stated.Least <= allowed.Most && stated.Most >= allowed.Least;
    }

    private static string Text((int Least, int Most) counts) => Invariant($"{counts.Least} to {counts.Most}");

    // Those who ticked either option are at least the larger group, and at most both groups together.
    private (int Least, int Most) Allowed(string part, string skill)
    {
        var (separate, integrated) = (Counts($"{part}, separate", skill), Counts($"{part}, integrated", skill));
        return (Math.Max(separate.Least, integrated.Least), separate.Most + integrated.Most);
    }
}
