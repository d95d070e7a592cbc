using System.CommandLine;

namespace Supa.Cli;

internal sealed class MarkCommand : ICommand
{
    private const string Caution =
        "Marking runs the students' code, which can do whatever you can. Use an account or container with nothing to lose.";
    private const int SecondsInDay = 86_400;

    private readonly FolderArgument folder = new()
    {
        Description = "A notebook or a subfolder for each student, named for them.",
    };
    private readonly LessonsOption lessons = new("By default, the course's lessons that anyone has answered.");
    private readonly Option<string?> roll = new("--roll")
    {
        Description = "A text file with a name or number on each line, so that those who handed in nothing have a row.",
    };
    private readonly Option<int> timeLimit = new("--time-limit")
    {
        Description = "The seconds after which a notebook is stopped.",
        DefaultValueFactory = _ => 300,
    };

    public Command Define(Terminal terminal)
    {
        var command = new Command("mark", $"Run a class's notebooks, and print a row for each student. {Caution}")
        {
            folder,
            lessons,
            roll,
            timeLimit,
            terminal.FormatOption,
        };
        command.SetAction((arguments, cancellation) => RunAsync(arguments, terminal, cancellation));
        return command;
    }

    private async Task<int> RunAsync(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var limit = TimeSpan.FromSeconds(Guard.InRange(arguments.GetValue(timeLimit), 1, SecondsInDay, timeLimit.Name));
        var chosen = lessons.Chosen(arguments);
        var submissions = Submissions(arguments, chosen, terminal);
        var marked = chosen.Length > 0 ? chosen : MarkingKey.Answered(submissions);
        Guard.Require(
            marked.Length > 0,
            $"No notebook there has an exercise of the course. For your own, name your notebook: --lessons quiz.ipynb."
        );

        terminal.Tell(Caution);
        terminal.Tell($"Marking {string.Join(", ", marked.Select(lesson => Path.GetFileName(lesson.Location)))}");
        var key = await MarkingKey.OfAsync(marked, terminal.Data, limit, cancellation);
        var rows = new List<StudentMarks>();
        foreach (var submission in submissions)
        {
            var row = await StudentMarks.OfAsync(submission, key, limit, cancellation);
            rows.Add(row);
            terminal.Tell(Invariant($"  [{rows.Count}/{submissions.Length}] {row.Student}: {row.Status}"));
        }

        var json = new { Exercises = key.Select(exercise => exercise.Name), Students = rows };
        terminal.Print(arguments, json, StudentMarks.ToTable(rows, key, notesInRows: !terminal.PrintsText(arguments)));
        return CommandLine.Done;
    }

    private Submission[] Submissions(ParseResult arguments, Lesson[] chosen, Terminal terminal)
    {
        var rollFile = arguments.GetValue(roll);
        var names = rollFile is null ? [] : Submission.ReadRoll(rollFile);
        var own = chosen.Select(lesson => lesson.Location).Concat(rollFile is null ? [] : [Path.GetFullPath(rollFile)]);
        return Submission.In(folder.FullPath(arguments), names, [.. own], terminal);
    }
}
