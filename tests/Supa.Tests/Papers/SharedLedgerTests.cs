using Supa.Data;
using Supa.Papers;

namespace Supa.Tests;

public sealed class SharedLedgerTests
{
    [Fact]
    public async Task An_audit_takes_only_a_ledger_of_its_own_assumptions_and_data()
    {
        var paper = Replications.Named("discount-rates");
        var changed = new DiscountRatesAssumptions { Linkage = new() { Theta = 0.1 } };

        var (ofChanged, ofPaper, audit) = await Task.Run(Report, TestContext.Current.CancellationToken);

        Assert.Same(ofPaper, audit);
        Assert.NotSame(ofChanged, audit);
        Assert.NotSame(audit, paper.Audit(DataFolder.None));

        (Ledger, Ledger, Ledger) Report()
        {
            SharedLedgers.Begin();
            var other = new DiscountRatesStudy(changed, DataFolder.None).Ledger;
            return (other, new DiscountRatesStudy(new(), DataFolder.None).Ledger, paper.Audit(DataFolder.None));
        }
    }

    [Fact]
    public void Other_data_have_another_ledger()
    {
        SharedLedgers.Begin();
        static Ledger With(DataFolder data) =>
            SharedLedgers.Of("paper", isAudit: true, data, () => new("paper", [], []));

        Assert.Same(With(new("one")), With(new("one")));
        Assert.NotSame(With(new("one")), With(new("other")));
    }
}
