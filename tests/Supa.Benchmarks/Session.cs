using System.Diagnostics;
using Supa.Data;
using Supa.Tables;

namespace Supa.Benchmarks;

/// <summary>
/// One run of the benchmarks: its size, its data and what it has found. A wrong answer fails it; a slow one is only
/// reported.
/// </summary>
internal sealed record Session(bool IsSmoke, DataFolder Data)
{
    private readonly List<(string Work, string Peer, double Kit, double Theirs, double? Target)> races = [];
    private readonly List<(string Work, double Measured, double? Limit, string Unit)> budgets = [];

    /// <summary>How many timed runs each side gets. The best is kept.</summary>
    public int Repeats => IsSmoke ? 1 : 3;

    public List<string> Failures { get; } = [];

    /// <summary>How closely the answers agreed.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Which data were used.</summary>
    public List<string> Inputs { get; } = [];

    public static (double Seconds, T Result) TimeOnce<T>(Func<T> work)
    {
        var clock = Stopwatch.StartNew();
        var result = work();
        return (clock.Elapsed.TotalSeconds, result);
    }

    /// <summary>The best time, after a second of the same work to let the runtime finish compiling it.</summary>
    public (double Seconds, T Result) Time<T>(Func<T> work)
    {
        for (double spent = 0; !IsSmoke && spent < 1; )
        {
            spent += TimeOnce(work).Seconds;
        }

        return Enumerable.Range(0, Repeats).Select(_ => TimeOnce(work)).MinBy(run => run.Seconds);
    }

    public void Race(string work, string peer, double kitSeconds, double peerSeconds, double? target = null) =>
        races.Add((work, peer, kitSeconds, peerSeconds, target));

    public void Budget(string work, double measured, double? limit, string unit) =>
        budgets.Add((work, measured, limit, unit));

    /// <summary>Records a gap between two answers, and fails the run unless it is within the limit.</summary>
    public void Agree(string what, double gap, double limit)
    {
        var finding = Invariant($"{what}: {gap:G2} (limit {limit:G2}).");
        if (gap <= limit)
        {
            Notes.Add(finding);
        }
        else
        {
            Failures.Add($"The answers disagree. {finding}");
        }
    }

    public IEnumerable<Table> Tables()
    {
        string Verdict(bool? met) =>
            IsSmoke || met is null ? ""
            : met.Value ? "met"
            : "MISSED";
        Table[] tables =
        [
            Table
                .Of("Beside the peers", races)
                .Column("Work", race => race.Work)
                .Column("Peer", race => race.Peer)
                .Column("Kit (ms)", race => 1000 * race.Kit, "#,##0.00")
                .Column("Peer (ms)", race => 1000 * race.Theirs, "#,##0.0")
                .Column("Ratio", race => race.Theirs / race.Kit, "#,##0.0")
                .Column("Target", race => race.Target, "0.#")
                .Column("Verdict", race => Verdict(race.Target is { } target ? race.Theirs / race.Kit >= target : null))
                .WithNotes([.. Inputs.Distinct(), .. Notes]),
            Table
                .Of("Time and memory", budgets)
                .Column("Work", budget => budget.Work)
                .Column("Measured", budget => budget.Measured, budget => budget.Unit == "MB" ? "#,##0" : "0.00")
                .Column("Limit", budget => budget.Limit, "#,##0.##")
                .Column("Unit", budget => budget.Unit)
                .Column("Verdict", budget => Verdict(budget.Limit is { } limit ? budget.Measured < limit : null)),
        ];
        return tables.Where(table => table.RowCount > 0);
    }
}
