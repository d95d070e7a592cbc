using Supa.Papers;
using Supa.Tables;

namespace Supa.Cli;

/// <summary>One exercise of one student.</summary>
/// <param name="Exercise">Its name.</param>
/// <param name="Result">"correct", "wrong", "no answer", or "not run" if its check never ran.</param>
/// <param name="Answer">The answer, if it was a finite number.</param>
internal sealed record ExerciseMark(string Exercise, string Result, double? Answer)
{
    public const string Correct = "correct";

    /// <summary>Marks the last answer given. The handout's own blank cell may follow it, and does not count.</summary>
    public static ExerciseMark Of(Exercise exercise, IEnumerable<LoggedAnswer> answers)
    {
        var attempts = answers.Where(logged => logged.Exercise == exercise.Name).ToArray();
        if (attempts.LastOrDefault(logged => logged.Given is not null)?.Given is not { } given)
        {
            return new(exercise.Name, attempts.Length > 0 ? "no answer" : "not run", Answer: null);
        }

        return new(exercise.Name, exercise.Accepts(given) ? Correct : "wrong", double.IsFinite(given) ? given : null);
    }
}

/// <summary>A student's row of the mark sheet.</summary>
internal sealed record StudentMarks(string Student, IReadOnlyList<ExerciseMark> Exercises, string Status, string Note)
{
    private const int LongestNote = 300;

    public int Correct => Exercises.Count(mark => mark.Result == ExerciseMark.Correct);

    public static async Task<StudentMarks> OfAsync(
        Submission submission,
        Exercise[] key,
        TimeSpan limit,
        CancellationToken cancellation
    )
    {
        var runs = new List<ScriptRun>();
        foreach (var notebook in submission.Answering(key.Select(exercise => exercise.Name)))
        {
            runs.Add(await ScriptRun.OfAsync(notebook.Location, limit, cancellation));
        }

        var status =
            runs.Count > 0 ? runs.Max(run => run.Status)
            : submission.Faults.Count > 0 ? ScriptStatus.Damaged
            : ScriptStatus.Missing;
        string?[] notes =
        [
            .. submission.Faults,
            .. runs.Select(run => run.Fault),
            runs.Count == 0 && submission.Notebooks.Count > 0 ? "No notebook has these exercises." : null,
            .. key.Select(exercise => Disagreement(exercise, runs)),
        ];
        var answers = runs.SelectMany(run => run.Answers);
        var marks = Array.ConvertAll(key, exercise => ExerciseMark.Of(exercise, answers));
        var word = status == ScriptStatus.TimedOut ? "timed out" : status.ToString().ToLowerInvariant();
        return new(Printable(submission.Student), marks, word, Printable(string.Join(' ', notes.OfType<string>())));
    }

    /// <param name="rows">The class.</param>
    /// <param name="key">The exercises.</param>
    /// <param name="notesInRows">Whether notes have a column, which is too wide for a terminal.</param>
    public static Table ToTable(IReadOnlyList<StudentMarks> rows, Exercise[] key, bool notesInRows)
    {
        var table = Table.Of("Marks", rows).Column("Student", row => row.Student);
        foreach (var (place, exercise) in key.Index())
        {
            table = table.Column($"Exercise {exercise.Name}", row => row.Exercises[place].Result);
        }

        table = table.Column("Correct", row => row.Correct, "0").Column("Status", row => row.Status);
        var notes = rows.Where(row => row.Note.Length > 0).Select(row => $"{row.Student}: {row.Note}");
        return notesInRows ? table.Column("Note", row => row.Note) : table.WithNotes(notes);
    }

    private static string? Disagreement(Exercise exercise, List<ScriptRun> runs)
    {
        var answers = runs.Select(run => ExerciseMark.Of(exercise, run.Answers).Answer).OfType<double>();
        return answers.Distinct().Count() > 1
            ? $"Notebooks differ on {exercise.Name}, and the last by name was marked."
            : null;
    }

    // A student's text could otherwise move the terminal's cursor over other rows.
    private static string Printable(string text)
    {
        var plain = string.Concat(text.Select(mark => char.IsControl(mark) ? ' ' : mark));
        return plain.Length > LongestNote ? plain[..LongestNote] + "…" : plain;
    }
}
