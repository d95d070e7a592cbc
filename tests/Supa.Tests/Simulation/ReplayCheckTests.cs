using Supa.Simulation;

namespace Supa.Tests;

public class ReplayCheckTests
{
    private static readonly RunOptions Options = new(Paths: Fan.PathLimit + 700, Seed: 1);

    [Theory]
    [InlineData(0)]
    [InlineData(Fan.PathLimit - 1)]
    [InlineData(Fan.PathLimit + 699)]
    public void A_change_on_one_path_is_noticed_and_a_faithful_replay_is_not(int changedPath)
    {
        var check = new ReplayCheck(Options);
        BlockRunner.Run(Options, block => check.Note(block, Draw(block)));
        BlockRunner.Run(Fan.Prepare(Options, steps: 0).Options, block => check.Confirm(block, Draw(block)));

        var alone = PathBlock.Holding(changedPath, Options);
        var values = Draw(alone);
        check.Confirm(alone, values);
        values[changedPath - alone.First] += 1e-9;

        Assert.Contains(
            "cannot be replayed",
            Assert.Throws<InputException>(() => check.Confirm(alone, values)).Message
        );
    }

    private static PathValues Draw(PathBlock block)
    {
        var values = block.NewValues();
        block.Random("test").NextUniform(values);
        return values;
    }
}
