using Supa.Curves;

namespace Supa.Papers;

/// <summary>
/// What the note says that negative yields do to bonds and to insurers, worked through on the euro curve.
/// </summary>
internal sealed class NegativeYieldsReasoningRows(NegativeYieldsStudy study, LedgerBuilder ledger)
{
    private static readonly Cause OtherInsurer = Cause.Conjecture("the note has another kind of insurer in mind.");
    private static readonly Cause NotNegative = Cause.Conjecture("the yield on this date is not negative.");

    private DateOnly Date => study.Euro.Date;

    private GuaranteedBook Book => study.Assumptions.Book;

    public void Answer()
    {
        BuyingAtANegativeYield();
        Duration();
        Squeeze();
        LongerBonds();
    }

    private static double DurationGap(BookPosition position) =>
        Math.Abs(position.AssetDuration - position.LiabilityDuration);

    private void BuyingAtANegativeYield()
    {
        var bond = new Bond(0.01, Date.AddYears(5));
        var bought = bond.AtDirtyPrice(Date, study.Euro.Price(bond, Date));
        var cost = bought.DirtyPrice;
        var isNegative = bought.Yield < 0;

        var repaid = bond.Payments(Date).Sum(payment => payment.Amount);
        var held = Invariant(
            $"A five-year 1% euro bond yields {bought.Yield:0.00%}, costs {cost:0.00} and pays back {repaid:0.00}."
        );
        ledger.Finding("bonds.loss", isNegative && repaid < cost, Basis.Inferred, held, NotNegative);

        var soldFor = bond.AtYield(Date.AddMonths(3), bought.Yield - 0.0025).DirtyPrice;
        var sold = Invariant($"Three months on and 25 bp lower, it sells for {soldFor:0.00}.");
        ledger.Finding("bonds.gain", isNegative && soldFor > cost, Basis.Inferred, sold, NotNegative);
    }

    private void Duration()
    {
        var bond = new Bond(0.03, Date.AddYears(30));
        var atFour = bond.AtYield(Date, 0.04).ModifiedDuration;
        var atZero = bond.AtYield(Date, 0).ModifiedDuration;
        var note = Invariant(
            $"A 30-year 3% bond has a modified duration of {atFour:0.0} years at 4% and {atZero:0.0} at 0%."
        );
        Finding("bonds.duration", atZero > atFour, note);
    }

    private void Squeeze()
    {
        var now = Book.Margin(study.Euro, years: 0);
        var onceReinvested = Book.Margin(study.Euro, Book.LadderYears);
        var note = Invariant(
            $"On our illustrative book and the euro curve, "
                + $"the margin goes from {now:0.0%} to {onceReinvested:0.0%} in {Book.LadderYears} years."
        );
        Finding("insurers.squeeze", onceReinvested < Math.Min(0, now), note);
    }

    private void LongerBonds()
    {
        var matched = Book.Holding(study.Euro, bondTerm: 8);
        var longer = Book.Holding(study.Euro, bondTerm: 20);
        var yields = Invariant(
            $"The euro par yield is {matched.Yield:0.00%} at 8 years and {longer.Yield:0.00%} at 20."
        );
        Finding("insurers.longer", longer.Yield > matched.Yield, yields);

        var gapWidens = DurationGap(longer) > DurationGap(matched);
        var losesMore = longer.SurplusIfRatesRise < matched.SurplusIfRatesRise;
        var note = Invariant(
            $"Moving from 8-year to 20-year bonds takes the duration gap from {DurationGap(matched):0.0} "
                + $"to {DurationGap(longer):0.0} years. This needs liabilities shorter than the new bonds: "
                + $"against longer ones, the same move narrows the gap."
        );
        Finding("insurers.mismatch", gapWidens && losesMore, note);
    }

    private void Finding(string key, bool holds, string note) =>
        ledger.Finding(key, holds, Basis.Inferred, note, OtherInsurer);
}
