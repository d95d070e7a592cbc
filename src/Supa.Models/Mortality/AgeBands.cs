namespace Supa.Mortality;

/// <summary>Ages in groups, such as 0, 1-4, 5-9 and so on to 85+. A band may be a single age.</summary>
/// <example><code>new AgeBands([60, 65, 70, 75, 80, 85], lastAge: null)</code></example>
public sealed record AgeBands
{
    /// <summary>Bands that each run up to the next one's first age.</summary>
    /// <param name="firstAges">The youngest age of each band, in rising order.</param>
    /// <param name="lastAge">The oldest age of the last band, or null if that is an open group, such as 85+.</param>
    /// <exception cref="InputException">There is no band, or the ages do not rise within 0 to 130.</exception>
    public AgeBands(IReadOnlyList<int> firstAges, int? lastAge)
    {
        FirstAges = Frozen.List(firstAges);
        LastAge = lastAge;
        Guard.Require(
            FirstAges.Count > 0 && FirstAges.Zip(FirstAges.Skip(1)).All(pair => pair.First < pair.Second),
            $"Age bands need at least one first age, and each above the one before. List them from the youngest."
        );
        var oldest = Ages.From(FirstAges[^1], lastAge ?? FirstAges[^1]);
        Ages = Ages.From(FirstAges[0], oldest.Last);
    }

    /// <summary>The youngest age of each band.</summary>
    public IReadOnlyList<int> FirstAges { get; }

    /// <summary>The oldest age of the last band, or null if that is an open group.</summary>
    public int? LastAge { get; }

    /// <summary>The ages covered. An open group stands at its first age.</summary>
    internal Ages Ages { get; }

    internal int Count => FirstAges.Count;

    internal bool IsOpen => LastAge is null;

    /// <summary>Whether any closed band has more than one age.</summary>
    internal bool AreWide => Count < Ages.Count;

    /// <summary>Whether an open group holds ages that a forecast follows one by one. That at 110 does not.</summary>
    internal bool IsOpenEarly => IsOpen && Ages.Last < MortalityForecast.LastAge;

    /// <summary>These bands, or null if they are no more than single ages.</summary>
    internal AgeBands? UnlessSingle => AreWide || IsOpenEarly ? this : null;

    /// <summary>The ages of one band, counted from 0.</summary>
    internal Ages this[int band] => Ages.From(FirstAges[band], band + 1 < Count ? FirstAges[band + 1] - 1 : Ages.Last);

    /// <summary>The single ages of a full life table, up to an open group.</summary>
    /// <exception cref="InputException">The ages run backwards, or leave 0 to 130.</exception>
    public static AgeBands Full(int openAge, int firstAge = 0) => new([.. Ages.From(firstAge, openAge)], lastAge: null);

    /// <summary>The bands of an abridged life table: 0, 1-4, 5-9 and so on, up to an open group.</summary>
    /// <inheritdoc cref="Full" path="/exception"/>
    public static AgeBands Abridged(int openAge, int firstAge = 0)
    {
        bool BeginsBand(int age) => age == firstAge || age == openAge || age == 1 || age % 5 == 0;
        return new([.. Ages.From(firstAge, openAge).Where(BeginsBand)], lastAge: null);
    }

    /// <summary>Text such as "50-89 in 8 bands" or "55-85+".</summary>
    public override string ToString() =>
        $"{Ages}{(IsOpen ? "+" : "")}{(AreWide ? Invariant($" in {Count} bands") : "")}";

    internal static AgeBands OfSingleAges(Ages ages) => new([.. ages], ages.Last);

    /// <summary>The band, counted from 0, of an age that is covered.</summary>
    internal int IndexOf(int age)
    {
        var band = Math.Min(age - Ages.First, Count - 1);
        while (FirstAges[band] > age)
        {
            band--;
        }

        return band;
    }

    internal bool IsInOpenGroup(int age) => IsOpen && age >= Ages.Last;

    /// <summary>The band of an age, as "64", "60-64" or "85+".</summary>
    internal string LabelAt(int age)
    {
        var band = this[IndexOf(age)];
        var end = IsInOpenGroup(age) ? "+" : "";
        return band.Count > 1 ? band.ToString() : Invariant($"{band.First}{end}");
    }

    internal double Middle(int band) => (this[band].First + this[band].Last) / 2.0;

    /// <summary>Whether these ages, which are covered, begin and end where bands do.</summary>
    internal bool AreWhole(Ages ages) =>
        this[IndexOf(ages.First)].First == ages.First && this[IndexOf(ages.Last)].Last == ages.Last;

    internal AgeBands Within(Ages ages) =>
        new([.. FirstAges.Where(ages.Contains)], IsInOpenGroup(ages.Last) ? null : ages.Last);

    /// <summary>Each band's value, repeated at each of its ages.</summary>
    internal double[] AtEachAge(IReadOnlyList<double> byBand) => [.. Ages.Select(age => byBand[IndexOf(age)])];

    internal IEnumerable<double> ForEachBand(IReadOnlyList<double> byAge) =>
        FirstAges.Select(age => byAge[age - Ages.First]);
}
