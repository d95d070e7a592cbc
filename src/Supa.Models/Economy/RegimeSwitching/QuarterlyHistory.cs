using Supa.Retirement;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>
/// Consecutive quarters of the regime-switching model's four variables, or of the three other than GDP.
/// </summary>
public sealed class QuarterlyHistory : ITabular, IReadsBack
{
    internal const int FewestQuarters = 3;
    internal const int MostQuarters = 20_000;
    internal const int QuartersInYear = 4;

    // Inflation is a difference, and is differenced again.
    private const int QuartersUsedUp = 2;

    // Quarters are numbered from the first of the year 0.
    private readonly int first;
    private readonly Years? juneYears;

    /// <summary>
    /// Differences levels, which may come in any order. The first two quarters are used up, since inflation is
    /// differenced again.
    /// </summary>
    /// <exception cref="InputException">
    /// There are not from 5 to 20,000 quarters, one is repeated or missing, or a level or yield is not positive.
    /// </exception>
    public QuarterlyHistory(IEnumerable<EconomicQuarter> observations, params IEnumerable<DataSource> sources)
    {
        Sources = Frozen.List(sources);
        var given = Frozen.List(observations);
        HasGdp = given.Any(quarter => !double.IsNaN(quarter.Gdp));
        var levels = given.Select(Checked).OrderBy(Number).ToArray();
        Guard.InRange(levels.Length, FewestQuarters + QuartersUsedUp, MostQuarters, $"{Name}: the number of quarters");
        RequireConsecutive(Array.ConvertAll(levels, Number));

        double Growth(int t, Func<EconomicQuarter, double> level) => Math.Log(level(levels[t]) / level(levels[t - 1]));
        double Inflation(int t) => Growth(t, at => at.Cpi);
        double[] ChangesIn(int t) =>
            [
                HasGdp ? Growth(t, at => at.Gdp) : 0,
                Inflation(t) - Inflation(t - 1),
                Growth(t, at => at.SharePriceIndex),
                Growth(t, at => at.LongRate),
            ];

        first = Number(levels[QuartersUsedUp]);
        Changes = [.. Enumerable.Range(QuartersUsedUp, levels.Length - QuartersUsedUp).Select(ChangesIn)];
        End = new(QuartersInYear * Inflation(levels.Length - 1), levels[^1].LongRate);
    }

    /// <summary>
    /// Changes that were saved, or simulated from the year 1. Over centuries their levels wander out of any sensible
    /// range, so the end is given.
    /// </summary>
    internal QuarterlyHistory(double[][] changes, RegimeState end, DataSource source, int first = QuartersInYear)
    {
        this.first = first;
        Changes = changes;
        End = end;
        Sources = [source];
    }

    private QuarterlyHistory(QuarterlyHistory whole, int skipped, int count, Years window)
    {
        first = whole.first + skipped;
        juneYears = window;
        Changes = whole.Changes[skipped..(skipped + count)];

        // A simulated history's end was given, so no earlier state can be worked back from it.
        End = whole.Record is null ? whole.States()[skipped + count - 1] : whole.End;
        Record = whole.Record;
        Sources = whole.Sources;
        HasGdp = whole.HasGdp;
        EconomyWarnings = whole.EconomyWarnings;
    }

    /// <summary>The number of quarters that have every variable.</summary>
    public int Quarters => Changes.Length;

    /// <summary>The calendar years that they fall in, or the years given to <see cref="InJuneYears"/>.</summary>
    public Years Years => juneYears ?? Years.From(first / QuartersInYear, (first + Quarters - 1) / QuartersInYear);

    /// <summary>Whether GDP was observed. If not, a calibration leaves it out.</summary>
    public bool HasGdp { get; internal init; } = true;

    /// <summary>The files that they came from.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <summary>
    /// How to repeat a history made by <see cref="RegimeSwitchingModel.SimulateHistory"/>. Null for any other.
    /// </summary>
    public RunRecord? Record { get; internal init; }

    /// <summary>The warnings of the economy that it was simulated from, if it was.</summary>
    internal IReadOnlyList<string> EconomyWarnings { get; init; } = [];

    /// <summary>Each quarter's four variables. GDP growth is 0 if it was not observed.</summary>
    internal double[][] Changes { get; }

    internal RegimeState End { get; }

    internal string Name => Sources is [var only] ? only.File : "The quarterly history";

    /// <summary>
    /// The quarters of some years to 30 June, as the yearly economies count them, and the quarter before as a lag.
    /// </summary>
    /// <exception cref="InputException">The history does not have all of those quarters.</exception>
    public QuarterlyHistory InJuneYears(Years window)
    {
        static int JuneOf(int year) => (QuartersInYear * year) + 1;
        var lag = JuneOf(window.First - 1);
        var last = JuneOf(window.Last);
        Guard.Require(
            lag >= first && last < first + Quarters,
            $"{Name} has changes from {QuarterName(0)} to {QuarterName(Quarters - 1)}, and the years to June {window} "
                + $"need {Label(lag)} to {Label(last)}. Choose years within it."
        );
        return new(this, skipped: lag - first, count: last - lag + 1, window);
    }

    /// <inheritdoc/>
    public Table ToTable() => HistoryTables.Of(this);

    Table IReadsBack.ToWholeTable() => HistoryTables.Whole(this);

    /// <summary>What a likelihood explains of one variable: the first quarter only supplies a lag.</summary>
    internal double[] AfterFirstQuarter(RegimeVariable variable) =>
        [.. Changes.Skip(1).Select(quarter => quarter[variable.Index])];

    /// <summary>Where paths that follow this history start.</summary>
    internal RegimeState EndState(double turbulentProbability) =>
        End with
        {
            TurbulentProbability = turbulentProbability,
            LastQuarter = Changes[^1],
        };

    internal string QuarterName(int index) => Label(first + index);

    /// <summary>Inflation and the long rate in each quarter, worked back from the end.</summary>
    internal RegimeState[] States()
    {
        var states = new RegimeState[Quarters];
        states[^1] = End;
        for (var t = Quarters - 1; t > 0; t--)
        {
            var inflation = states[t].Inflation - (QuartersInYear * Changes[t][RegimeVariable.Inflation]);
            var longRate = states[t].LongRate / Math.Exp(Changes[t][RegimeVariable.BondYield]);
            states[t - 1] = new(inflation, longRate);
        }

        return states;
    }

    private static int Number(EconomicQuarter quarter) => (QuartersInYear * quarter.Year) + quarter.Quarter - 1;

    private static string Label(int number) => Invariant($"{number / QuartersInYear} Q{(number % QuartersInYear) + 1}");

    private void RequireConsecutive(int[] numbers)
    {
        foreach (var (earlier, later) in numbers.Zip(numbers.Skip(1)))
        {
            Guard.Require(later != earlier, $"{Name} has {Label(later)} twice. Keep one row for each quarter.");
            Guard.Require(
                later == earlier + 1,
                $"{Name} has a gap: {Label(earlier + 1)} is missing. "
                    + $"Add it, or keep only the quarters on one side of it."
            );
        }
    }

    private EconomicQuarter Checked(EconomicQuarter quarter)
    {
        Guard.InRange(quarter.Year, 1, 9999, $"{Name}: a year");
        Guard.InRange(quarter.Quarter, 1, QuartersInYear, Invariant($"{Name}, {quarter.Year}: a quarter"));
        var place = $"{Name}, {Label(Number(quarter))}:";
        Guard.Positive(HasGdp ? quarter.Gdp : 1, $"{place} GDP");
        Guard.Positive(quarter.Cpi, $"{place} the price index");
        Guard.Positive(quarter.SharePriceIndex, $"{place} the share price index");
        Guard.InRange(100 * quarter.LongRate, 0.0001, 100, $"{place} the long rate in per cent");
        return quarter;
    }
}
