namespace Supa.Notebooks;

/// <summary>Equal bands of values laid end to end, counted from 0: the bars of a histogram.</summary>
internal readonly record struct Bands(double Start, double Width)
{
    public int IndexOf(double value) => (int)((value - Start) / Width);

    public double Centre(int index) => Start + ((index + 0.5) * Width);
}
