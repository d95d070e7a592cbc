namespace Supa.Papers;

/// <summary>Every example in the notes states its inputs, so every row is on that basis.</summary>
internal sealed class CourseLedger
{
    private readonly LedgerBuilder ledger = new("course");

    public static Ledger Build(Course course)
    {
        var rows = new CourseLedger();
        SavingsExamples.Add(rows);
        LifeExamples.Add(rows, course);
        InvestmentExamples.Add(rows);
        InsurerExamples.Add(rows);
        return rows.ledger.Build(assumptionsChanged: false);
    }

    public static bool Agree(double left, double right) => Math.Abs(left - right) <= 1e-9 * Math.Abs(right);

    public double Published(string key) => ledger.Published(key);

    public void Figure(string key, double computed, string cause = "", string note = "") => ledger.Compare(key, computed, Basis.Stated, note, cause);

    /// <summary>The figures of one example, whose keys share a prefix.</summary>
    public void Figures(string prefix, params (string Key, double Computed)[] figures) => Array.ForEach(figures, figure => Figure($"{prefix}.{figure.Key}", figure.Computed));

    /// <summary>A column of a table, whose keys are numbered from 0.</summary>
    public void Column(string prefix, IEnumerable<double> computed) => Figures(prefix, [.. computed.Select((value, i) => (Invariant($"{i}"), value))]);

    public void Finding(string key, bool holds, string cause = "", string note = "") => ledger.Finding(key, holds, Basis.Stated, note, cause);

    public void NeedData(string prefix, string set)
    {
        foreach (var key in ledger.Keys.Where(key => key.StartsWith($"{prefix}.", StringComparison.Ordinal)).ToArray())
        {
            ledger.NeedsData(key, Basis.Stated, set);
        }
    }
}
