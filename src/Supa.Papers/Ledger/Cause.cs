namespace Supa.Papers;

/// <summary>Why a figure is not reproduced, and how well we know it.</summary>
internal sealed record Cause(CauseKind Kind, string Explanation)
{
    public static Cause Shown(string explanation) => new(CauseKind.Shown, explanation);

    public static Cause Shown(InvariantText explanation) => Shown(Invariant(explanation));

    public static Cause Conjecture(string explanation) => new(CauseKind.Conjecture, explanation);

    public static Cause Conjecture(InvariantText explanation) => Conjecture(Invariant(explanation));

    /// <summary>The same cause with another sentence.</summary>
    public Cause And(InvariantText sentence) => new(Kind, Explanation + " " + Invariant(sentence));

    /// <summary>As it opens a row's note.</summary>
    public override string ToString() => $"{Kind}: {Explanation}";
}

/// <summary>How well a cause is known.</summary>
internal enum CauseKind
{
    /// <summary>A computation in the kit demonstrates it.</summary>
    Shown,

    /// <summary>It is plausible and untested.</summary>
    Conjecture,
}
