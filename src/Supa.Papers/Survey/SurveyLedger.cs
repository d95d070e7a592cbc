using Supa.Surveys;
using static Supa.Papers.SurveyStudy;

namespace Supa.Papers;

/// <summary>
/// Arithmetic on the paper's own figures is judged. Whatever needs the responses themselves is unpublished.
/// </summary>
internal sealed class SurveyLedger(SurveyStudy study)
{
    private const string FromTables = "Checked against the printed tables, not the responses.";
    private const string ProblemSolving = "Problem solving";

    private readonly LedgerBuilder ledger = new("survey");

    public Ledger Build()
    {
        const string noResponses = "It needs the individual responses, which were never published.";
        ledger.Unpublished(ledger.KeysOutside("response", "skills"), noResponses);
        Responses();
        Table1();
        Table2();
        Majority("skills.ps1", new("Part I", ProblemSolving));
        Majority("skills.ps2", new("Part II", ProblemSolving));
        Majority("skills.cw2", new("Part II", "Written communication"));
        return ledger.Build(assumptionsChanged: false);
    }

    private void Responses()
    {
        ledger.Compare("response.usable", Usable, Basis.Stated);
        ledger.Compare("response.least_rate", ResponseRate(overlap: 0), Basis.Stated);
        ledger.Compare("response.overlap_rate", ResponseRate(overlap: 0.5), Basis.Stated);
    }

    private void Table1()
    {
        var shares = Options.SelectMany(option => Skills.Select(skill => study.Share(option, skill)));
        Finding("skills.no_majority", shares.All(share => share < 0.5));

        double Separate(SurveyCell cell) => study.Share(cell.Separate, cell.Skill);
        double Integrated(SurveyCell cell) => study.Share(cell.Integrated, cell.Skill);
        Finding("skills.integrated", Cells.All(cell => Integrated(cell) > Separate(cell)));

        var example = new SurveyCell("Part I", ProblemSolving);
        ledger.Compare("skills.sum", Separate(example) + Integrated(example), Basis.Stated, FromTables);
    }

    private void Table2()
    {
        Finding("skills.bounds", Cells.All(study.IsConsistent));
        Finding("skills.only", study.Majorities.Count == 3);

        var exceptions = Skills.Where(skill => !PartTwoLeads(skill));
        Finding("skills.part2", exceptions.SequenceEqual(["Strategic foresight"]));
    }

    private bool PartTwoLeads(string skill) =>
        study.Share("Part II", skill) > Math.Max(study.Share("Part I", skill), study.Share("Part III", skill));

    private void Majority(string key, SurveyCell cell)
    {
        var (least, most) = study.Implied(cell);
        var lower = new Proportion(least, Respondents).Interval().Lower;
        var upper = new Proportion(most, Respondents).Interval().Upper;
        var note = Invariant(
            $"Among respondents. For graduates at large, the 95% interval runs from {lower:0%} to {upper:0%}."
        );
        ledger.Finding(key, 2 * least > Respondents, Basis.Stated, note);
    }

    private void Finding(string key, bool holds) => ledger.Finding(key, holds, Basis.Stated, FromTables);
}
