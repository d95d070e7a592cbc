using Supa.Curves;
using Supa.Data;

namespace Supa.Papers;

/// <summary>Market figures are judged on the observations and never on a fitted curve. The note's reasoning is judged on the fitted euro curve.</summary>
internal sealed class NegativeYieldsLedger(NegativeYieldsStudy study)
{
    private const string OtherSeries = "Conjecture: the note used another publisher's series.";
    private const string OtherInsurer = "Conjecture: the note has another kind of insurer in mind.";

    private static readonly DateOnly EndOfMay = new(2016, 5, 31);

    private readonly LedgerBuilder ledger = new("negative-yields");

    public Ledger Build()
    {
        const string bloomberg = "It rests on Bloomberg's index of euro-area sovereign debt, which is not public.";
        ledger.Unpublished("f2.share", bloomberg);
        ledger.Unpublished("f2.countries", bloomberg);
        Answer(["f1.crossing", "f1.slope", "f3.crossing", "f3.slope", "f3.announcement", "f4.cash_rate", "f4.record"], WorldRates, "world-rates");
        Answer(["f4.deflation", "f5.ten_year"], Australia, "economy");
        Answer(["f5.record"], LongHistory, "economy", "macrohistory");
        Bonds();
        Insurers();
        return ledger.Build(study.Assumptions != new NegativeYieldsAssumptions());
    }

    /// <summary>The term at which the line between the last negative yield and the next crosses zero.</summary>
    private static double Crossing(IReadOnlyList<(int Term, double Yield)> yields) => yields.Zip(yields.Skip(1))
        .Where(pair => pair.First.Yield < 0 && pair.Second.Yield >= 0)
        .Select(pair => double.Lerp(pair.First.Term, pair.Second.Term, pair.First.Yield / (pair.First.Yield - pair.Second.Yield)))
        .LastOrDefault(double.NaN);

    private void Answer(string[] keys, Action compute, params string[] sets)
    {
        if (sets.All(study.Data.HasSet))
        {
            compute();
        }
        else
        {
            Array.ForEach(keys, key => ledger.NeedsData(key, Basis.Inferred, sets));
        }
    }

    private void Slope(string key, IReadOnlyList<(int Term, double Yield)> yields) => ledger.Finding(
        key,
        yields[^1].Yield > yields[0].Yield,
        Basis.Inferred,
        Invariant($"From {yields[0].Yield:0.00%} at {yields[0].Term} year to {yields[^1].Yield:0.00%} at {yields[^1].Term} years."),
        OtherSeries);

    private void WorldRates()
    {
        var (euro, japan) = (study.EuroYields!.On(study.Assumptions.Date), study.JapaneseYields!.On(study.Assumptions.Date));
        ledger.Compare(
            "f1.crossing",
            Crossing(euro),
            Basis.Inferred,
            "The ECB's AAA zero rates on the date of Figure 3.",
            Invariant($"Conjecture: the note names the first whole year with a positive yield, which is {euro.FirstOrDefault(at => at.Yield >= 0).Term}."));
        ledger.Compare("f3.crossing", Crossing(japan), Basis.Inferred, "Interpolated between the Ministry of Finance's 10-year and 15-year yields.", OtherSeries);
        Slope("f1.slope", euro);
        Slope("f3.slope", japan);

        var tenYear = study.JapaneseYields.AtTerm(10).Where(at => at.Date >= new DateOnly(2015, 1, 29) && at.Date <= new DateOnly(2016, 1, 29)).ToArray();
        var falls = tenYear.Zip(tenYear.Skip(1), (before, after) => before.Yield - after.Yield).ToArray();
        ledger.Finding(
            "f3.announcement",
            falls[^1] == falls.Max(),
            Basis.Inferred,
            Invariant($"Read as the largest daily fall of the ten-year yield in a year. It fell {falls[^1] / YieldCurve.BasisPoint:0.0} bp."),
            OtherSeries);

        var targets = study.CashRates!.Changes.Where(change => change.Date <= EndOfMay).ToArray();
        ledger.Compare("f4.cash_rate", targets[^1].Target, Basis.Stated, Invariant($"From {targets[^1].Date:d MMMM yyyy}."), OtherSeries);
        ledger.Finding("f4.record", targets[..^1].All(change => change.Target > targets[^1].Target), Basis.Stated, Invariant($"Among the targets announced since {targets[0].Date.Year}."), OtherSeries);
    }

    private void Australia()
    {
        var prices = PublishedSeries.ConsumerPrices(study.Data).Observations.Where(at => at.Date <= EndOfMay).ToArray();
        var falls = prices.Zip(prices.Skip(1)).Where(pair => pair.Second.Value < pair.First.Value).Select(pair => pair.Second.Date).ToArray();
        ledger.Finding(
            "f4.deflation",
            falls[^1] == prices[^1].Date && (falls[^1].DayNumber - falls[^2].DayNumber) / 365 == 7,
            Basis.Inferred,
            Invariant($"The quarterly index last fell in {falls[^1]:MMMM yyyy}, and before that in {falls[^2]:MMMM yyyy}."),
            OtherSeries);
        ledger.Compare(
            "f5.ten_year",
            study.TenYearYields.Last(at => at.Date <= EndOfMay).Yield,
            Basis.Inferred,
            cause: "Conjecture: the note quotes a daily low, reported as 2.23% on 16 May. The series here is monthly, and this is May's mean.");
    }

    private void LongHistory()
    {
        var years = TabularFile.ReadTable(study.Data.Open("JSTdatasetR6.xlsx"), "year", "iso", "ltrate").Rows.Where(row => row.Text("iso") == "AUS" && row.Year("year") is >= 1875 and < 2016);
        var (year, lowest) = years.Select(row => (Year: row.Year("year"), Yield: row.Number("ltrate") / 100)).MinBy(at => at.Yield);
        ledger.Finding(
            "f5.record",
            study.TenYearYields.Last(at => at.Date <= EndOfMay).Yield < lowest,
            Basis.Inferred,
            Invariant($"May's mean is set against the Macrohistory Database's yearly long rates from 1875, whose low is {lowest:0.00%} in {year}."),
            OtherSeries);
    }

    private void Bonds()
    {
        var date = study.Euro.Date;
        var bond = new Bond(0.01, date.AddYears(5));
        var bought = bond.AtDirtyPrice(date, study.Euro.Price(bond, date));
        var (repaid, later) = (bond.Payments(date).Sum(payment => payment.Amount), bond.AtYield(date.AddMonths(3), bought.Yield - 0.0025));
        var (longBond, identity) = (new Bond(0.03, date.AddYears(30)), "Conjecture: the yield on this date is not negative.");
        var (atHigh, atLow) = (longBond.AtYield(date, 0.04).ModifiedDuration, longBond.AtYield(date, 0).ModifiedDuration);
        ledger.Finding(
            "bonds.loss", bought.Yield < 0 && repaid < bought.DirtyPrice, Basis.Inferred, Invariant($"A five-year 1% euro bond yields {bought.Yield:0.00%}, costs {bought.DirtyPrice:0.00} and pays back {repaid:0.00}."), identity);
        ledger.Finding(
            "bonds.gain", bought.Yield < 0 && later.DirtyPrice > bought.DirtyPrice, Basis.Inferred, Invariant($"Three months on and 25 bp lower, it sells for {later.DirtyPrice:0.00}."), identity);
        ledger.Finding("bonds.duration", atLow > atHigh, Basis.Inferred, Invariant($"A 30-year 3% bond has a modified duration of {atHigh:0.0} years at 4% and {atLow:0.0} at 0%."), OtherInsurer);
    }

    private void Insurers()
    {
        var book = study.Assumptions.Book;
        var (matched, longer) = (book.Holding(study.Euro, 8), book.Holding(study.Euro, 20));
        static double Gap(BookPosition position) => Math.Abs(position.AssetDuration - position.LiabilityDuration);
        ledger.Finding(
            "insurers.squeeze",
            book.Margin(study.Euro, book.LadderYears) < Math.Min(0, book.Margin(study.Euro, 0)),
            Basis.Inferred,
            Invariant($"On our illustrative book and the euro curve, the margin goes from {book.Margin(study.Euro, 0):0.0%} to {book.Margin(study.Euro, book.LadderYears):0.0%} in {book.LadderYears} years."),
            OtherInsurer);
        ledger.Finding("insurers.longer", longer.Yield > matched.Yield, Basis.Inferred, Invariant($"The euro par yield is {matched.Yield:0.00%} at 8 years and {longer.Yield:0.00%} at 20."), OtherInsurer);
        ledger.Finding(
            "insurers.mismatch",
            Gap(longer) > Gap(matched) && longer.SurplusIfRatesRise < matched.SurplusIfRatesRise,
            Basis.Inferred,
            Invariant($"Moving from 8-year to 20-year bonds takes the duration gap from {Gap(matched):0.0} to {Gap(longer):0.0} years. This needs liabilities shorter than the new bonds: against longer ones, the same move narrows the gap."),
            OtherInsurer);
    }
}
