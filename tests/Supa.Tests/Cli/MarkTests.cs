using System.Text.Json.Nodes;
using Supa.Cli;
using Supa.Data;
using Supa.Papers;

namespace Supa.Tests;

public sealed class MarkTests : IDisposable
{
    private const string Start = "#!import ../setup.csx\nvar course = new Course();";

    private readonly Scratch scratch = new();

    private string Scripts => scratch.PathOf("scripts");

    public void Dispose() => scratch.Dispose();

    // Exercise 2.1 is 10,000 × (1.06⁵ − 1) / 0.06 × 1.06²⁰, and money doubles at 7% in ln 2 / ln 1.07 years.
    [Fact]
    [Trait("Speed", "Slow")]
    public async Task Answers_are_marked_against_the_lecturers_key_as_far_as_a_notebook_gets()
    {
        var quiz = Write(
            "scripts/quiz.ipynb",
            Start
                + """
                course.Set(new Exercise("Doubling", Math.Log(2) / Math.Log(1.07), ""));
                course.Set(new Exercise("Forged", 5, ""));
                """
        );
        Write(
            "scripts/ann/notebooks/mine.ipynb",
            Start + "course.Check(\"2.2\", null);",
            "course.Check(\"2.3\", unknownName)",
            """
            course.Check("2.1", 1);
            course.Check("2.1", 180_790);
            course.Submit("Doubling", 10.24);
            new Exercise("Forged", 6, "").Check(6);
            Environment.Exit(0);
            """
        );

        var result = await CommandResult.OfProgram(null, "mark", Scripts, "--lessons", $"2,{quiz}", "--format", "json");

        var ann = Assert.Single(result.Json["students"]!.AsArray())!;
        Assert.Equal(["correct", "no answer", "not run", "correct", "wrong"], Each(ann["exercises"], "result"));
        Assert.Equal(("ann", "failed", 2), ((string?)ann["student"], (string?)ann["status"], (int?)ann["correct"]));
        Assert.Contains("unknownName", (string?)ann["note"]);
        Assert.Contains("runs the students' code", result.Messages);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task A_script_that_hangs_is_damaged_or_is_missing_does_not_stop_the_rest()
    {
        Write("scripts/Lee_Ann_4471.ipynb", Start + "while (true) { }", "course.Check(\"2.1\", null)");
        Write("scripts/=1+1.ipynb", "var unrelated = 1;");
        Write("scripts/cy/.ipynb_checkpoints/old.ipynb", "course.Check(\"3.1\", null)");
        scratch.Write("scripts/bo.ipynb", "{ \"cells\": [");
        scratch.Write("scripts/di.pdf", "%PDF");
        var roll = scratch.Write("roll.txt", "Ann\nAnn Lee\r\nBo\n\nCy\nDi\n");

        var result = await CommandResult.OfProgram(
            null,
            "mark",
            Scripts,
            "--roll",
            roll,
            "--time-limit",
            "1",
            "--format",
            "csv"
        );

        var table = TabularFile.ReadTable(
            InputFile.Open(scratch.Write("marks.csv", result.Succeeded().Output)),
            "Student"
        );
        Assert.Equal(
            ["Ann missing", "Ann Lee timed out", "Bo damaged", "Cy missing", "Di missing", "'=1+1 missing"],
            table.Rows.Select(row => $"{row.Text("Student")} {row.Text("Status")}")
        );
        Assert.Equal(
            ["Student", "Exercise 2.1", "Exercise 2.2", "Exercise 2.3", "Correct", "Status", "Note"],
            table.Header.Texts
        );
        Assert.Contains("not marked: di.pdf", result.Messages);
        Assert.Contains("rows of their own: =1+1", result.Messages);
    }

    [Fact]
    public async Task What_cannot_be_marked_is_refused()
    {
        (await CommandResult.Of("mark", Scripts)).AssertRefused("is not a folder");
        Directory.CreateDirectory(Scripts);
        (await CommandResult.Of("mark", Scripts)).AssertRefused("has no notebooks");
        Write("scripts/ann.ipynb", "course.Submit(\"A\", 1)");
        (await CommandResult.Of("mark", Scripts)).AssertRefused("--lessons quiz.ipynb");
        (await CommandResult.Of("mark", Scripts, "--time-limit", "0")).AssertRefused("--time-limit");
        (await CommandResult.Of("mark", Scripts, "--roll", scratch.Write("roll.txt", "Ann\nann"))).AssertRefused(
            "Ann twice"
        );
    }

    [Fact]
    public void A_submitted_answer_is_checked_only_where_its_exercise_is_set()
    {
        var course = new Course(DataFolder.None);
        var unmarked = course.Submit("A", 3);

        course.Set(new("A", 3, "Count."));

        Assert.Equal("Exercise A: not marked yet", unmarked.ToTable().Title);
        Assert.True(course.Submit("A", 3).IsCorrect);
        Assert.Equal("Too low. Hint: Count.", course.Check("A", 2).Comment);
        Assert.Contains("cannot be named '2.1'", RefusalOf(new("2.1", 3, "")));
        Assert.Contains("exercise B", RefusalOf(new("B", double.NaN, "")));

        string RefusalOf(Exercise exercise) => Assert.Throws<InputException>(() => course.Set(exercise)).Message;
    }

    private static IEnumerable<string?> Each(JsonNode? items, string key) =>
        items!.AsArray().Select(item => (string?)item![key]);

    private string Write(string name, params string[] cells)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(scratch.PathOf(name))!);
        return scratch.Write(
            name,
            new Notebook("", [.. cells.Select(code => new Cell(true, code, []))], null).ToJson()
        );
    }
}
