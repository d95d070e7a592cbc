namespace Supa.Papers;

/// <summary>A cell of Table 2, which joins two of Table 1's.</summary>
internal sealed record SurveyCell(string Part, string Skill)
{
    /// <summary>Table 1's row for teaching the skill separately in that Part.</summary>
    public string Separate => $"{Part}, separate";

    /// <summary>Its row for integrating the skill into that Part's subjects.</summary>
    public string Integrated => $"{Part}, integrated";
}

/// <summary>The numbers of respondents that a cell could stand for.</summary>
internal sealed record CountRange(int Least, int Most)
{
    public bool Overlaps(CountRange other) => Least <= other.Most && Most >= other.Least;
}
