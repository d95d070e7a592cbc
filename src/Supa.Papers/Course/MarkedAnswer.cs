using Supa.Tables;

namespace Supa.Papers;

/// <summary>How an answer to an <see cref="Papers.Exercise"/> fared.</summary>
/// <param name="Exercise">The exercise's name.</param>
/// <param name="Answer">The answer given, if any.</param>
/// <param name="IsCorrect">Whether it is right.</param>
/// <param name="Comment">A hint, or the likely mistake.</param>
public sealed record MarkedAnswer(string Exercise, double? Answer, bool IsCorrect, string Comment) : ITabular
{
    /// <inheritdoc/>
    public Table ToTable() => CourseTables.Of(this);
}
