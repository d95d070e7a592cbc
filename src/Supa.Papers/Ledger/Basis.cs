namespace Supa.Papers;

/// <summary>Whose inputs a recomputed figure rests on.</summary>
public enum Basis
{
    /// <summary>The paper's own.</summary>
    Stated,

    /// <summary>A stand-in or a choice of ours, which is weaker evidence.</summary>
    Inferred,
}
