namespace Supa.Mortality;

/// <summary>An index to which a time-series model is fitted.</summary>
/// <param name="Subject">What its values are called in messages, such as "cohort effects".</param>
/// <param name="Values">The values. Those that are missing need only be finite.</param>
/// <param name="Missing">The places, counted from 0, of values that were not observed.</param>
internal sealed record IndexSeries(string Subject, IReadOnlyList<double> Values, IReadOnlyList<int> Missing)
{
    public int Known => Values.Count - Missing.Count;

    public double[] Differenced(int times)
    {
        double[] series = [.. Values];
        for (var i = 0; i < times; i++)
        {
            series = IndexChanges.Of(series);
        }

        return series;
    }
}
