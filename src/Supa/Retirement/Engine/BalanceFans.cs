using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>An outcome's balances on each birthday, each replayed when it is first asked for.</summary>
internal sealed class BalanceFans(Replay replay, Origin origin)
{
    private const string NominalName = "Balance (nominal $)";

    private readonly Dictionary<Kind, Fan> fans = [];
    private readonly Lock gate = new();

    public Fan Real => Find(RealKind);

    public Fan Nominal => Find(NominalKind(replay.Plan.Years));

    private Replay Source => replay;

    private Kind RealKind => new($"Balance ({replay.Plan.RealDollars})", replay.Plan.Years, IsReal: true);

    /// <summary>
    /// Finds <see cref="Real"/> and <see cref="NominalOver"/> of runs on the same paths, in one replay.
    /// </summary>
    public static void FindTogether(int nominalYears, params BalanceFans[] outcomes) =>
        Fill([.. outcomes.Select(one => new Request(one, [one.RealKind, one.NominalKind(nominalYears)]))]);

    /// <summary>The first years of <see cref="Nominal"/>, which spares keeping the rest.</summary>
    public Fan NominalOver(int years) => Find(NominalKind(years));

    private static void Fill(Request[] requests)
    {
        var wanted = Array.FindAll(requests, request => request.Kept.Length > 0);
        if (wanted.Length > 0)
        {
            SharedPass.Run(Array.ConvertAll(wanted, request => request.Pass()));
            Array.ForEach(wanted, request => request.Finish());
        }
    }

    private Kind NominalKind(int years) => new(NominalName, Math.Clamp(years, 0, replay.Plan.Years), IsReal: false);

    private Fan Find(Kind kind)
    {
        Fill([new(this, [kind])]);
        return Known(kind)!;
    }

    private Fan? Known(Kind kind)
    {
        lock (gate)
        {
            return fans.GetValueOrDefault(kind);
        }
    }

    private void Add(Kind kind, double[][] values)
    {
        var fan = new Fan(kind.Name, "Age", replay.Plan.Member.Age, values, Formats.Dollars, origin);
        lock (gate)
        {
            fans.TryAdd(kind, fan);
        }
    }

    private sealed record Kind(string Name, int Years, bool IsReal);

    /// <summary>Those of an outcome's fans that are wanted and not yet known.</summary>
    private sealed class Request(BalanceFans owner, Kind[] kinds)
    {
        public (Kind Kind, Fan.KeptPaths Paths)[] Kept { get; } =
        [
            .. from kind in kinds
            where owner.Known(kind) is null
            select (kind, Fan.Prepare(owner.Source.Options, steps: kind.Years + 1)),
        ];

        public PlanPass Pass() => owner.Source.Pass(Kept[0].Paths.Options, withBudget: false, Follow);

        public void Finish() => Array.ForEach(Kept, fan => owner.Add(fan.Kind, fan.Paths.Values));

        private void Follow(PathBlock block, Lifecycle life)
        {
            var lastYear = Kept.Max(fan => fan.Kind.Years);
            for (var year = 0; year <= lastYear; year++)
            {
                life.AdvanceTo(year);
                foreach (var (kind, paths) in Kept)
                {
                    if (year <= kind.Years)
                    {
                        block.Store(kind.IsReal ? life.RealWealth() : life.Wealth(), paths.Values[year]);
                    }
                }
            }
        }
    }
}
