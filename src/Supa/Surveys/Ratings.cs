namespace Supa.Surveys;

/// <summary>
/// The ratings of one question or by one group: each respondent's level from 0, or null for no answer.
/// </summary>
internal sealed record Ratings(string Label, int?[] Levels)
{
    public int Answered => Levels.Count(level => level is not null);

    public int Unanswered => Levels.Length - Answered;

    /// <summary>The lowest level that at least half of the ratings are at or below.</summary>
    public int Median => Levels.OfType<int>().Order().ElementAt((Answered - 1) / 2);

    public Proportion Exactly(int wanted) => new(Levels.Count(level => level == wanted), Answered);

    public Proportion AtLeast(int lowest) => new(Levels.Count(level => level >= lowest), Answered);
}
