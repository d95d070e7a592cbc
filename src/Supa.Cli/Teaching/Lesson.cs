using System.Text.RegularExpressions;

namespace Supa.Cli;

/// <summary>One of the course's lessons, or a lecturer's own notebook.</summary>
/// <param name="Location">The notebook's full path.</param>
/// <param name="Number">Its number in the course, or null for a lecturer's own.</param>
internal sealed partial record Lesson(string Location, int? Number)
{
    public static Lesson[] OfCourse =>
        [
            .. from file in NotebookLibrary.Files
            let number = Numbered().Match(Path.GetFileName(file))
            where number.Success && Path.GetFileName(Path.GetDirectoryName(file)) == "teaching"
            select new Lesson(file, int.Parse(number.Value, CultureInfo.InvariantCulture)),
        ];

    /// <summary>Reads a choice such as "2", "1-3,5" or "2,quiz.ipynb".</summary>
    public static Lesson[] Parse(IEnumerable<string> choices)
    {
        string[] Items(string choice) =>
            File.Exists(choice) ? [choice] : choice.Split(',', StringSplitOptions.TrimEntries);

        return [.. choices.SelectMany(Items).SelectMany(Named).Distinct()];
    }

    private static Lesson[] Named(string item)
    {
        if (item.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase))
        {
            return [new(Notebook.Read(item).Location, Number: null)];
        }

        var course = OfCourse;
        int Place(string number) =>
            int.TryParse(number, CultureInfo.InvariantCulture, out var wanted)
                ? Array.FindIndex(course, lesson => lesson.Number == wanted)
                : -1;

        var ends = item.Split('-', 2);
        var first = Place(ends[0]);
        var last = Place(ends[^1]);
        Guard.Require(
            first >= 0 && last >= first,
            $"--lessons has '{item}'. Give numbers from 0 to {course.Max(lesson => lesson.Number)}, "
                + $"such as 2 or 1-3,5, or your own .ipynb file."
        );
        return course[first..(last + 1)];
    }

    [GeneratedRegex("^[0-9]{1,3}(?=-)")]
    private static partial Regex Numbered();
}
