using Supa.Data;
using Supa.Papers;

namespace Supa.Cli;

/// <summary>
/// The exercises to mark, with their right answers. These come from the kit or the lecturer, never from a student.
/// </summary>
internal static class MarkingKey
{
    /// <summary>The course's lessons that anyone has answered.</summary>
    public static Lesson[] Answered(Submission[] submissions) =>
        Array.FindAll(Lesson.OfCourse, lesson => submissions.Any(one => one.Answering(NamesIn(lesson)).Length > 0));

    public static async Task<Exercise[]> OfAsync(
        Lesson[] lessons,
        DataFolder data,
        TimeSpan limit,
        CancellationToken cancellation
    )
    {
        var course = new Course(data);
        var exercises = new List<Exercise>();
        foreach (var lesson in lessons)
        {
            exercises.AddRange(
                lesson.Number is null
                    ? await SetInAsync(lesson.Location, limit, cancellation)
                    : NamesIn(lesson).Select(name => AnswerKey.Find(name, course))
            );
        }

        Exercise[] distinct = [.. exercises.DistinctBy(exercise => (exercise.Name, exercise.Answer.Value))];
        var repeated = distinct.CountBy(exercise => exercise.Name).FirstOrDefault(name => name.Value > 1).Key;
        Guard.Require(repeated is null, $"Two exercises are named '{repeated}', with different answers. Rename one.");
        return distinct;
    }

    private static string[] NamesIn(Lesson lesson) =>
        [
            .. AnswerKey.All.Keys.Where(name =>
                name.StartsWith(Invariant($"{lesson.Number}."), StringComparison.Ordinal)
            ),
        ];

    private static async Task<IEnumerable<Exercise>> SetInAsync(
        string notebook,
        TimeSpan limit,
        CancellationToken cancellation
    )
    {
        var name = Path.GetFileName(notebook);
        var run = await ScriptRun.OfAsync(notebook, limit, cancellation);
        Guard.Require(
            run.Status == ScriptStatus.Ran,
            $"{name} holds the answers, so it must run before anything is marked. {run.Fault}"
        );

        var set = run.Answers.Where(logged => logged.Right is not null).ToArray();
        var unset = run.Answers.Select(logged => logged.Exercise).Except(set.Select(logged => logged.Exercise));
        Guard.Require(
            set.Length > 0 && !unset.Any(),
            $"{name} has no right answer for {unset.Select(one => $"'{one}'").FirstOrDefault("any exercise")}. "
                + $"Give your own copy, in which course.Set sets each exercise, and not the students'."
        );
        return set.Select(logged => new Exercise(logged.Exercise, logged.Right!.Value, Hint: ""));
    }
}
