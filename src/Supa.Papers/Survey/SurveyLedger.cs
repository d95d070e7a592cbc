using Supa.Surveys;

namespace Supa.Papers;

/// <summary>Arithmetic on the paper's own figures is judged. Whatever needs the responses themselves is unpublished.</summary>
internal static class SurveyLedger
{
    private const string FromTables = "Checked against the printed tables, not the responses.";

    public static Ledger Build(SurveyStudy study)
    {
        var ledger = new LedgerBuilder("survey");
        foreach (var key in ledger.Keys.Where(key => key.Split('.')[0] is not ("response" or "skills")).ToArray())
        {
            ledger.Unpublished(key, "It needs the individual responses, which were never published.");
        }

        ledger.Compare("response.usable", SurveyStudy.Usable, Basis.Stated);
        ledger.Compare("response.least_rate", SurveyStudy.ResponseRate(0), Basis.Stated);
        ledger.Compare("response.overlap_rate", SurveyStudy.ResponseRate(0.5), Basis.Stated);
        Tables(ledger, study);
        foreach (var (key, part, skill) in new[] { ("ps1", "Part I", "Problem solving"), ("ps2", "Part II", "Problem solving"), ("cw2", "Part II", "Written communication") })
        {
            var (least, most) = study.Counts(part, skill);
            var (lower, upper) = (new Proportion(least, SurveyStudy.Respondents).Interval().Lower, new Proportion(most, SurveyStudy.Respondents).Interval().Upper);
            ledger.Finding($"skills.{key}", 2 * least > SurveyStudy.Respondents, Basis.Stated, Invariant($"Among respondents. For graduates at large, the 95% interval runs from {lower:0%} to {upper:0%}."));
        }

        return ledger.Build(assumptionsChanged: false);
    }

    private static void Tables(LedgerBuilder ledger, SurveyStudy study)
    {
        void Finding(string key, bool holds) => ledger.Finding($"skills.{key}", holds, Basis.Stated, FromTables);
        bool PartTwoLeads(string skill) => study.Share("Part II", skill) > Math.Max(study.Share("Part I", skill), study.Share("Part III", skill));

        Finding("no_majority", SurveyStudy.Options.All(option => SurveyStudy.Skills.All(skill => study.Share(option, skill) < 0.5)));
        Finding("integrated", SurveyStudy.Cells.All(cell => study.Share($"{cell.Part}, integrated", cell.Skill) > study.Share($"{cell.Part}, separate", cell.Skill)));
        Finding("bounds", SurveyStudy.Cells.All(cell => study.IsConsistent(cell.Part, cell.Skill)));
        Finding("only", study.Majorities.Count == 3);
        Finding("part2", SurveyStudy.Skills.Where(skill => !PartTwoLeads(skill)).SequenceEqual(["Strategic foresight"]));
        ledger.Compare("skills.sum", study.Share("Part I, separate", "Problem solving") + study.Share("Part I, integrated", "Problem solving"), Basis.Stated, FromTables);
    }
}
