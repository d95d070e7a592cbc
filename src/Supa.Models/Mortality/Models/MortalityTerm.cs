namespace Supa.Mortality;

/// <summary>One fitted term of a mortality model: an age response times an index.</summary>
/// <param name="AgeResponse">β(x) at each age fitted.</param>
/// <param name="FirstYear">
/// The calendar year, or for a cohort term the year of birth, at which the index begins.
/// </param>
/// <param name="Index">κ(t) or γ(c) in consecutive years.</param>
public sealed record MortalityTerm(IReadOnlyList<double> AgeResponse, int FirstYear, IReadOnlyList<double> Index)
{
    /// <summary>β(x) at each age fitted.</summary>
    public IReadOnlyList<double> AgeResponse
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(AgeResponse);

    /// <summary>The calendar year, or for a cohort term the year of birth, at which the index begins.</summary>
    public int FirstYear { get; init; } = FirstYear;

    /// <summary>κ(t) or γ(c) in consecutive years.</summary>
    public IReadOnlyList<double> Index
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Index);

    internal int LastYear => FirstYear + Index.Count - 1;

    /// <summary>The index in a year, or zero outside the years fitted.</summary>
    public double At(int year) => year >= FirstYear && year <= LastYear ? Index[year - FirstYear] : 0;

    /// <summary>The term with its index cut to begin in a later year.</summary>
    internal MortalityTerm From(int year) => new(AgeResponse, year, [.. Index.Skip(year - FirstYear)]);
}
