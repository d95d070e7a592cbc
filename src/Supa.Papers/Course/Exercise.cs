namespace Supa.Papers;

/// <summary>
/// A question with a numerical answer. Four significant figures are enough, and a simulated answer may be four standard
/// errors out.
/// </summary>
/// <param name="Name">Its number or title.</param>
/// <param name="Answer">
/// The right answer, with the standard error of a student's gap from it if it is simulated.
/// </param>
/// <param name="Hint">What to tell a student who has not got it yet.</param>
/// <example><code>
/// var exercise = new Exercise("A", 100 * Math.Pow(1.05, 10), "Interest compounds.")
/// {
///     Mistakes = [(150, "That is simple interest.")],
/// };
/// exercise.Check(162.9)
/// </code></example>
public sealed record Exercise(string Name, Estimate Answer, string Hint)
{
    private const double FourFigures = 5e-4;
    private const double StandardErrors = 4;

    // So that an answer of 0 can be met.
    private const double RoundingError = 1e-12;

    /// <summary>Answers that a common mistake leads to, each with what to say about it.</summary>
    public IReadOnlyList<(double Value, string Comment)> Mistakes
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List<(double, string)>([]);

    /// <summary>
    /// Marks an answer without giving the right one away. It never throws at a wrong or missing one, so a notebook runs
    /// on.
    /// </summary>
    /// <exception cref="InputException">The exercise's own answer is not a finite number.</exception>
    public MarkedAnswer Check(double? answer)
    {
        Log(answer);
        if (answer is not { } given)
        {
            return new(Name, Answer: null, IsCorrect: false, $"Hint: {Hint}");
        }

        var isCorrect = Accepts(given);
        return new(Name, given, isCorrect, isCorrect ? "Compare your method with the solution's." : Diagnose(given));
    }

    /// <summary>An exercise that the answer key has yet to name.</summary>
    internal static Exercise Ask(Estimate answer, string hint, params (double Value, string Comment)[] mistakes) =>
        new("", answer, hint) { Mistakes = mistakes };

    internal bool Accepts(double given) => IsNear(Answer.Value, given);

    /// <summary>Tells <c>mark</c> of this exercise, if it is running the notebook.</summary>
    internal void Log(double? given)
    {
        Guard.Finite(Answer.Value, $"The right answer to exercise {Name}");
        AnswerLog.Write(Name ?? "", given, Answer);
    }

    private bool IsNear(double target, double value)
    {
        var tolerance = (FourFigures * Math.Abs(target)) + (StandardErrors * Answer.StandardError) + RoundingError;
        return Math.Abs(value - target) <= tolerance;
    }

    private string Diagnose(double given)
    {
        if (Mistakes.FirstOrDefault(mistake => IsNear(mistake.Value, given)).Comment is { } knownMistake)
        {
            return knownMistake;
        }

        if (!double.IsFinite(given))
        {
            return "That is not a finite number. Look for a division by zero.";
        }

        var isPercentage = Math.Abs(Answer.Value) < 1 && IsNear(Answer.Value, given / 100);
        var direction = given > Answer.Value ? "high" : "low";
        return isPercentage ? "Write it as a decimal: 0.05 for 5%." : $"Too {direction}. Hint: {Hint}";
    }
}
