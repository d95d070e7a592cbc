using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Supa.Tables;

namespace Supa.Surveys;

/// <summary>So many respondents out of so many. Its interval and test treat them as a random sample, and allow nothing for who chose to reply.</summary>
public sealed record Proportion : ITabular
{
    /// <summary><paramref name="count"/> out of <paramref name="total"/>.</summary>
    public Proportion(int count, int total) =>
        (Total, Count) = (Guard.InRange(total, 1, int.MaxValue, "The number of respondents"), Guard.InRange(count, 0, total, "The count"));

    /// <summary>The number who gave the answer.</summary>
    public int Count { get; }

    /// <summary>The number who answered.</summary>
    public int Total { get; }

    /// <summary>The share who gave the answer.</summary>
    public double Share => (double)Count / Total;

    /// <summary>The exact chance of a count this high if the population were evenly split: the one-sided p-value for a majority.</summary>
    public double MajorityPValue => Count == 0 ? 1 : SpecialFunctions.BetaRegularized(Count, Total - Count + 1, 0.5);

    /// <summary>Wilson's score interval.</summary>
    public (double Lower, double Upper) Interval(double confidence = 0.95)
    {
        var z = Normal.InvCDF(0, 1, (1 + Guard.Rate(confidence, 0.5, 0.9999, "The confidence")) / 2);
        var (centre, reach) = (Count + (z * z / 2), z * Math.Sqrt((Count * (1 - Share)) + (z * z / 4)));
        return (Count == 0 ? 0 : (centre - reach) / (Total + (z * z)), Count == Total ? 1 : (centre + reach) / (Total + (z * z)));
    }

    /// <inheritdoc/>
    public Table ToTable() => Tabulate("Share of respondents", "Answer", [("Given", this)]);

    /// <summary>The share and the count.</summary>
    public override string ToString() => Invariant($"{Share:0.0%} ({Count} of {Total})");

    internal static Table<(string Label, Proportion Proportion)> Tabulate(string title, string heading, IEnumerable<(string Label, Proportion Proportion)> rows) => Table.Of(title, rows)
        .Column(heading, row => row.Label)
        .Column("Count", row => row.Proportion.Count)
        .Column("Out of", row => row.Proportion.Total)
        .Column("Share", row => row.Proportion.Share, Formats.Percent1)
        .Column("95% interval from", row => row.Proportion.Interval().Lower, Formats.Percent1)
        .Column("95% interval to", row => row.Proportion.Interval().Upper, Formats.Percent1);
}
