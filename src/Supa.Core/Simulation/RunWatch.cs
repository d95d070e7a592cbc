namespace Supa.Simulation;

/// <summary>
/// Lets a notebook's kernel stop and follow every simulation that a cell starts, though the cell passes no token.
/// </summary>
internal sealed class RunWatch(CancellationToken cancellation)
{
    private static readonly AsyncLocal<RunWatch?> Ambient = new();

    private volatile float fraction = 1;

    /// <summary>The watch over the calling code, and over whatever that code goes on to start.</summary>
    public static RunWatch? Current
    {
        get => Ambient.Value;
        set => Ambient.Value = value;
    }

    public CancellationToken Cancellation => cancellation;

    /// <summary>How far the latest simulation has got, or null if none is under way.</summary>
    public double? Fraction => fraction is < 1 and var part ? part : null;

    public void Report(double done) => fraction = (float)done;
}
