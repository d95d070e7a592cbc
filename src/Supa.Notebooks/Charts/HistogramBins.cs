using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>About 60 bands that some distributions share. They leave out the outer 0.1% on each side.</summary>
internal sealed class HistogramBins
{
    private const int Bins = 60;

    private readonly double least;
    private readonly double most;
    private readonly Bands bands;

    public HistogramBins(params Distribution[] distributions)
    {
        least = distributions.Min(paths => paths.Quantile(0.001).Value);
        most = distributions.Max(paths => paths.Quantile(0.999).Value);
        var evenWidth = (most - least) / Bins;

        // Whole numbers, such as ages, need as many in each band, or some bands would show false spikes.
        var areWhole = distributions.All(paths => paths.Values.All(double.IsInteger));
        bands = areWhole
            ? new(Start: Math.Floor(least) - 0.5, Width: Math.Max(1, Math.Round(evenWidth)))
            : new(Start: least, Width: most > least ? evenWidth : 1);
        Centres = [.. Enumerable.Range(0, bands.IndexOf(most) + 1).Select(bands.Centre)];
    }

    public double[] Centres { get; }

    /// <summary>The share of a distribution's paths in each band.</summary>
    public double[] Shares(Distribution distribution)
    {
        var shares = new double[Centres.Length];
        foreach (var value in distribution.Values.Where(value => value >= least && value <= most))
        {
            shares[bands.IndexOf(value)] += 1.0 / distribution.Count;
        }

        return shares;
    }
}
