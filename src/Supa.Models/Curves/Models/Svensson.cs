namespace Supa.Curves;

/// <summary>Svensson (1994): the Nelson-Siegel forward rate with a second hump, β3 (t/τ2) exp(−t/τ2).</summary>
public sealed record Svensson : NelsonSiegel
{
    /// <summary>Takes more starts than the other models, because two humps give many local minima.</summary>
    public Svensson() => Starts = 24;

    /// <inheritdoc/>
    public override string Name => SvenssonCurve.Title;

    private protected override string SavedAs => "svensson";

    private protected override int Humps => 2;

    private protected override string[] ParameterNames => SvenssonCurve.ParameterNames;
}
