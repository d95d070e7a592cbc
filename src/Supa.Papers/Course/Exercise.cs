using Supa.Tables;

namespace Supa.Papers;

/// <summary>A question with a numerical answer. Four significant figures are enough, and a simulated answer may be four standard errors out.</summary>
/// <param name="Name">Its number or title.</param>
/// <param name="Answer">The right answer, with the standard error of a student's gap from it if it is simulated.</param>
/// <param name="Hint">What to tell a student who has not got it yet.</param>
/// <example><code>new Exercise("A", 100 * Math.Pow(1.05, 10), "Interest compounds.") { Mistakes = [(150, "That is simple interest.")] }.Check(162.9)</code></example>
public sealed record Exercise(string Name, Estimate Answer, string Hint)
{
    private const double FourFigures = 5e-4;

    /// <summary>Answers that a common mistake leads to, each with what to say about it.</summary>
    public IReadOnlyList<(double Value, string Comment)> Mistakes { get; init; } = [];

    /// <summary>Marks an answer without giving the right one away. It never throws at a wrong or missing one, so a notebook runs on.</summary>
    public MarkedAnswer Check(double? answer)
    {
        Guard.Finite(Answer.Value, $"The right answer to exercise {Name}");
        if (answer is not { } given)
        {
            return new(Name, null, false, $"Hint: {Hint}");
        }

        bool Near(double target, double value) => Math.Abs(value - target) <= (FourFigures * Math.Abs(target)) + (4 * Answer.StandardError) + 1e-12;
        if (Near(Answer.Value, given))
        {
            return new(Name, given, true, "Compare your method with the solution's.");
        }

        var comment = Mistakes.FirstOrDefault(mistake => Near(mistake.Value, given)).Comment ?? (
            !double.IsFinite(given) ? "That is not a finite number. Look for a division by zero."
            : Math.Abs(Answer.Value) < 1 && Near(Answer.Value, given / 100) ? "Write it as a decimal: 0.05 for 5%."
            : $"Too {(given > Answer.Value ? "high" : "low")}. Hint: {Hint}");
        return new(Name, given, false, comment);
    }
}

/// <summary>How an answer to an <see cref="Papers.Exercise"/> fared.</summary>
/// <param name="Exercise">The exercise's name.</param>
/// <param name="Answer">The answer given, if any.</param>
/// <param name="IsCorrect">Whether it is right.</param>
/// <param name="Comment">A hint, or the likely mistake.</param>
public sealed record MarkedAnswer(string Exercise, double? Answer, bool IsCorrect, string Comment) : ITabular
{
    /// <inheritdoc/>
    public Table ToTable() => Table.Of($"Exercise {Exercise}: {(IsCorrect ? "correct" : Answer is null ? "not answered yet" : "not right yet")}", [this])
        .Column("Your answer", marked => marked.Answer ?? double.NaN, Math.Abs(Answer ?? 0) < 100 ? "0.######" : "#,##0.##")
        .Column("Comment", marked => marked.Comment);
}
