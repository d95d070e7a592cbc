using Supa.Insurance;
using Supa.Papers;

namespace Supa.Tests;

public class AlmStudyTests
{
    [Fact]
    public void The_attachments_mean_moves_every_percentile_by_eight_points_and_withdraws_the_verdicts()
    {
        var ledger = new AlmStudy(new() { ShareMean = 0.2, Paths = 5000 }).Ledger;

        // 20% ± 1.2816 × 24%.
        Expect.WithinError(-0.1076, ledger["random_walk.p10"].Computed!.Value);
        Expect.WithinError(0.5076, ledger["random_walk.p90"].Computed!.Value);
        Assert.All(ledger.Rows, row => Assert.Null(row.Verdict));
    }

    [Fact]
    public void Companies_rebuilt_with_their_default_values_are_still_the_papers_assumptions() =>
        Assert.Equal(new AlmAssumptions(), new AlmAssumptions { GeneralInsurer = new() { LongTailDuration = 4 }, LifeCompany = new LifeCompany { Account = new() { Crediting = new() } } });
}
