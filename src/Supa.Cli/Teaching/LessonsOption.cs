using System.CommandLine;

namespace Supa.Cli;

/// <summary>The lessons to hand out or to mark.</summary>
internal sealed class LessonsOption : Option<string[]>
{
    public LessonsOption(string purpose)
        : base("--lessons", "--lesson") =>
        Description = $"Lessons' numbers and your own notebooks, such as 2 or 1-3,quiz.ipynb. {purpose}";

    /// <summary>None, if the option is not given.</summary>
    public Lesson[] Chosen(ParseResult arguments) => Lesson.Parse(arguments.GetValue(this) ?? []);
}
