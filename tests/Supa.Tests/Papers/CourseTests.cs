using System.Text.RegularExpressions;
using Supa.Cli;
using Supa.Data;
using Supa.Papers;

namespace Supa.Tests;

public partial class CourseTests
{
    private static readonly Course Offline = new(DataFolder.None);

    private static Notebook[] Lessons => [.. Directory.GetFiles(Repository.PathOf("notebooks/teaching"), "*.ipynb").Order(StringComparer.Ordinal).Select(Notebook.Read)];

    [Fact]
    public void Every_lesson_has_its_parts_and_every_exercise_a_solution()
    {
        Assert.All(Lessons, lesson =>
        {
            var prose = string.Join('\n', lesson.Cells.Where(cell => !cell.IsCode).Select(cell => cell.Source));
            Assert.All(["## Aims", "## The problem", "### Change this", "## The model", "## The check", "](../papers/"], part => Assert.Contains(part, prose, StringComparison.Ordinal));
            Assert.Single(lesson.Cells, cell => cell.HoldsAssumptions);
            Assert.InRange(Exercises(lesson).Count(), 3, 9);
            Assert.Equal(Exercises(lesson), Solutions(lesson).Select(solution => Check().Match(solution).Groups[1].Value));

            // Jupyter and VS Code would set the text between two bare dollar signs as mathematics.
            Assert.DoesNotMatch(@"(?<!\\)\$", prose);
        });
        Assert.Equal(AnswerKey.All.Keys, Lessons.SelectMany(Exercises));
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Every_folded_solution_passes_its_check(bool withData)
    {
        using var scratch = new Scratch();
        string[] code = ["#!import ../setup.csx", "var course = new Course();", .. Lessons.SelectMany(Solutions)];
        var notebook = scratch.Write("solutions.ipynb", new Notebook("", [.. code.Select(source => new Cell(true, source, []))], null).ToJson());
        (await CommandResult.OfProgram(withData ? Outside.AllData.Location : null, "run", notebook, "--out", scratch.PathOf("out"))).Succeeded();
        var marks = Mark().Matches(File.ReadAllText(scratch.PathOf("out/solutions.html"))).Select(match => match.Groups[1].Value);
        Assert.Equal(AnswerKey.All.Keys.Select(name => $"{name}: correct"), marks);
    }

    [Fact]
    public void Every_check_takes_four_figures_and_can_fail() => Assert.All(AnswerKey.All.Keys, name =>
    {
        var exercise = AnswerKey.Find(name, Offline);
        var (answer, error) = exercise.Answer;
        Assert.True(exercise.Check(double.Parse(answer.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)).IsCorrect);
        Assert.StartsWith("Too high", exercise.Check(answer * (error > 0 ? 1.15 : 1.002)).Comment, StringComparison.Ordinal);
        Assert.False(exercise.Check(null).IsCorrect || exercise.Check(double.NaN).IsCorrect);
        Assert.All(exercise.Mistakes, mistake => Assert.Equal(new(name, mistake.Value, false, mistake.Comment), exercise.Check(mistake.Value)));
    });

    [Fact]
    public void A_percentage_is_recognised() => Assert.Contains("decimal", Offline.Check("5.1", 95.45).Comment, StringComparison.Ordinal);

    [Fact]
    public void An_unknown_exercise_is_refused() => Expect.Refusal(() => Offline.Check("9.9", 1), "no exercise '9.9'");

    // The life expectancies at birth that the notes quote for 2016.
    [Fact]
    public void The_official_tables_are_used_when_present()
    {
        var course = new Course(Outside.AllData);
        Assert.Equal((81, 85), (Math.Round(course.Men.CompleteExpectancy(0)), Math.Round(course.Women.CompleteExpectancy(0))));
        Assert.Contains("Lee-Carter", Offline.Men.Name, StringComparison.Ordinal);
    }

    private static IEnumerable<string> Exercises(Notebook lesson) => lesson.Cells.Where(cell => cell.Tags.Contains("exercise")).Select(cell => Check().Match(cell.Source).Groups[1].Value);

    private static IEnumerable<string> Solutions(Notebook lesson) => lesson.Cells.SelectMany(cell => Solution().Matches(cell.Source)).Select(match => match.Groups[1].Value);

    [GeneratedRegex("""course\.Check\("(.+?)", answer\)""")]
    private static partial Regex Check();

    [GeneratedRegex("<details>.*?```csharp\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex Solution();

    [GeneratedRegex("<figcaption>Exercise (.*?)</figcaption>")]
    private static partial Regex Mark();
}
