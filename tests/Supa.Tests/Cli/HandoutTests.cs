using System.Text.RegularExpressions;
using Supa.Cli;

namespace Supa.Tests;

public sealed partial class HandoutTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Copy => scratch.PathOf("copy");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("2", "02")]
    [InlineData("0, 5-7", "00 05 06 07")]
    public void Only_the_lessons_chosen_are_copied(string choice, string numbers)
    {
        Write(forStudents: false, choice);

        Assert.Equal(numbers, string.Join(' ', Notebooks().Select(notebook => notebook.Name[..2])));
        Assert.All(Notebooks(), notebook => Assert.Contains(notebook.Cells, HasSolution));
    }

    [Theory]
    [InlineData("9")]
    [InlineData("3-1")]
    [InlineData("two")]
    [InlineData("")]
    public async Task An_unknown_lesson_is_refused_before_anything_is_written(string choice)
    {
        (await CommandResult.Of("new", Copy, "--lessons", choice)).AssertRefused($"'{choice}'", "from 0 to 8");

        Assert.False(Path.Exists(Copy));
    }

    [Fact]
    public void Students_get_every_cell_but_the_solutions()
    {
        Write(forStudents: true, "0-8");

        Assert.All(Notebooks(), copy =>
        {
            var original = Notebook.Read(Repository.PathOf($"notebooks/teaching/{copy.FileName}"));
            Assert.DoesNotContain(copy.Cells, HasSolution);
            Assert.Equal(original.Cells.Count(cell => !HasSolution(cell)), copy.Cells.Count);
            Assert.Equal(Code(original), Code(copy));
        });
    }

    [Theory]
    [InlineData]
    [InlineData("2-3")]
    public void Every_link_in_a_copy_has_a_target(params string[] choice)
    {
        Write(forStudents: true, choice);
        var pages = Directory
            .GetFiles(Copy, "*.md", SearchOption.AllDirectories)
            .Select(page => (File: page, Text: File.ReadAllText(page)));
        var cells = Notebooks()
            .SelectMany(notebook => notebook.Cells, (notebook, cell) => (File: notebook.Location, Text: cell.Source));

        string[] targets =
        [
            .. from source in pages.Concat(cells)
            from link in Link().Matches(source.Text)
            select Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(source.File)!),
        ];

        Assert.DoesNotContain(targets, target => !Path.Exists(target));
        Assert.Contains(Path.Combine(Copy, "docs", "finance.md"), targets);
        Assert.Contains(Path.Combine(Copy, "notebooks", "teaching", "03-life-tables.ipynb"), targets);
    }

    [Fact]
    public void A_lecturers_notebook_loses_its_key_solutions_and_outputs()
    {
        Cell[] cells =
        [
            new(true, "course.Set(new Exercise(\"A\", 4711, \"\"));", ["solution"]),
            new(false, "Find A.\n<details><summary>Solution</summary>4711</details>\n![Plan](plan.png)", []),
            new(true, "course.Submit(\"A\", null)", []) { Outputs = [new(CellOutput.Plain, "4711")] },
            new(true, "course.Set(new Exercise(\"B\", 1, \"\"));", []),
        ];
        var quiz = scratch.Write("quiz.ipynb", new Notebook("", cells, null).ToJson());

        var warnings = Write(forStudents: true, quiz);

        var copy = Assert.Single(Notebooks());
        Assert.DoesNotContain("4711", File.ReadAllText(copy.Location));
        Assert.Equal(
            ["Find A.\n\n![Plan](plan.png)", cells[2].Source, cells[3].Source],
            copy.Cells.Select(cell => cell.Source)
        );
        Assert.Collection(
            warnings,
            one => Assert.Contains("plan.png", one),
            one => Assert.Contains("students will see", one)
        );
    }

    private static bool HasSolution(Cell cell) => cell.Source.Contains("<summary>Solution", StringComparison.Ordinal);

    private static IEnumerable<string> Code(Notebook notebook) =>
        notebook.Cells.Where(cell => cell.IsCode).Select(cell => cell.Source + string.Join(' ', cell.Tags));

    [GeneratedRegex(@"\]\(([^)#:\s]+)(#[^)]*)?\)")]
    private static partial Regex Link();

    private IReadOnlyList<string> Write(bool forStudents, params string[] lessons)
    {
        var handout = new Handout(Copy, forStudents);
        handout.Add(Lesson.Parse(lessons));
        handout.Write();
        return handout.Warnings;
    }

    private Notebook[] Notebooks() =>
        [
            .. Directory
                .GetFiles(Copy, "*.ipynb", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Select(Notebook.Read),
        ];
}
