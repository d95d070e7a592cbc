using Supa.Curves;
using Supa.Data;
using Supa.Finance;
using Supa.Papers;

namespace Supa.Tests;

public class DiscountRatesStudyTests
{
    [Fact]
    public void A_date_that_the_fits_and_the_ledger_do_not_use_is_reported()
    {
        var study = Offline(new() { Date = new(2015, 3, 31) });
        var liability = Valuation.Of(DiscountRatesStudy.Claims(), study.Curve);

        Assert.All([study.Provenance, study.SubjectiveAssumptions(liability, [0.06], [50])], table =>
            Assert.Contains("31 March 2015 only chooses the bundled valuation curve", table.Warnings[^1])
        );
        Assert.Contains("does not use your quotes or date", Assert.Single(study.Ledger.Warnings));
        Assert.All(study.Ledger.Rows, row => Assert.NotNull(row.Verdict));
    }

    [Fact]
    public void A_file_of_quotes_is_used_for_everything_but_the_ledger()
    {
        var study = Offline(new() { QuotesFile = Repository.PathOf("data/samples/bond-quotes.csv") });

        Assert.Same(study.Fit.Curve, study.Curve);
        Assert.Equal(study.Curve.Forward(10), Assert.Single(study.History).Forward(10));
        Assert.Contains("does not use your quotes or date", Assert.Single(study.Ledger.Warnings));
    }

    [Fact]
    public void The_ledger_names_the_rows_that_ignore_a_changed_spline()
    {
        var study = Offline(new() { Model = new() { LongTermRate = 0.05 } });

        Assert.Contains("use the bundled curves", study.Ledger.Warnings[^1]);
        Assert.Equal(0.05, study.Methods[0].Curve.Forward(60), 1e-12);
        Assert.Equal(0.05, Assert.IsType<SmithWilson>(study.Methods[^1].Model).LongTermRate);
    }

    [Fact]
    public void The_fits_cannot_be_edited() =>
        Assert.Throws<NotSupportedException>(() => ((IList<CurveFit>)Offline(new()).Methods)[0] = null!);

    [Fact]
    public void A_liability_is_revalued_on_each_refit_and_keeps_its_warnings()
    {
        var study = Offline(new());
        var payment = CashFlows.Of(new CashFlow(60, 1e6)).WithWarnings("Take care.");

        var table = study.SubjectiveAssumptions(Valuation.Of(payment, study.Curve), [0.06, 0.07], [40, 80]);

        double Value(int row, int column) => (double)table.Columns[column].Cells[row].Value!;
        Assert.True(Value(1, 1) < Value(0, 1), "A higher long-term rate discounts more.");
        Assert.True(Value(1, 1) < Value(1, 2), "So does reaching it sooner.");
        Assert.Contains("Take care.", table.Warnings);
    }

    // 4 : 2 : 1, paid in the middle of each year.
    [Fact]
    public void Claims_run_off_geometrically()
    {
        var claims = DiscountRatesStudy.Claims(total: 700, runOff: 0.5, years: 3);

        Assert.Equal([(0.5, 400), (1.5, 200), (2.5, 100)], claims.Select(claim => (claim.Term, claim.Amount)));
    }

    [Fact]
    public void Table_1_has_computed_lines_only_with_the_data()
    {
        static IEnumerable<string> Lines(bool withData) =>
            DiscountRatesTables
                .Table1(Audits.Of("discount-rates", withData))
                .Columns[1]
                .Cells.Select(cell => cell.Text);

        Assert.Equal(["published", "published", "published"], Lines(withData: false));
        Assert.Equal(
            ["published", "computed", "published", "computed", "published", "computed"],
            Lines(withData: true)
        );
    }

    private static DiscountRatesStudy Offline(DiscountRatesAssumptions assumptions) =>
        new(assumptions, DataFolder.None);
}
