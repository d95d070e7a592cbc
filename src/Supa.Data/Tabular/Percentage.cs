namespace Supa.Data;

/// <summary>A workbook cell that is formatted as a percentage.</summary>
internal sealed record Percentage(double Shown)
{
    public override string ToString() => Invariant($"{Shown}%");
}
