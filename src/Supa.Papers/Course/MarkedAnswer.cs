using Supa.Tables;

namespace Supa.Papers;

/// <summary>How an answer to an <see cref="Papers.Exercise"/> fared.</summary>
/// <param name="Exercise">The exercise's name.</param>
/// <param name="Answer">The answer given, if any.</param>
/// <param name="IsCorrect">Whether it is right.</param>
/// <param name="Comment">A hint, or the likely mistake.</param>
public sealed record MarkedAnswer(string Exercise, double? Answer, bool IsCorrect, string Comment) : ITabular
{
    /// <summary>Whether it was only submitted, because the notebook does not hold the right answer.</summary>
    internal bool AwaitsMarking { get; init; }

    /// <inheritdoc/>
    public Table ToTable() => CourseTables.Of(this);
}
