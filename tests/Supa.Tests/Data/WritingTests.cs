using System.Text;
using Supa.Data;
using Supa.Tables;

namespace Supa.Tests;

public sealed class WritingTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+1", "'+1")]
    [InlineData("-A1", "'-A1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData(" =1+1", "' =1+1")]
    [InlineData("\t=1", "\"'\t=1\"")]
    [InlineData("a;=1+1", "\"a;=1+1\"")]
    [InlineData("<script>", "<script>")]
    public void A_label_stays_text_and_a_negative_number_stays_a_number(string label, string written) =>
        Assert.Equal(
            $"{written},Value\n{written},-1234.5\n",
            Table.Of("Labels", [label]).Column(label, text => text).Column("Value", _ => -1234.5).ToCsv()
        );

    [Fact]
    public void An_export_is_the_same_in_German_and_reads_back_exactly()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("de-DE");
        try
        {
            var csv = Table
                .Of("Figures", [1234.5, 1.0 / 3])
                .Column("Date", _ => new DateOnly(2014, 6, 30))
                .Column("x", value => value)
                .ToCsv();
            Assert.Equal("Date,x\n2014-06-30,1234.5\n2014-06-30,0.3333333333333333\n", csv);
            var readBack = TabularFile.ReadTable(new("t.csv", Encoding.UTF8.GetBytes(csv)), "x");
            Assert.Equal([1234.5, 1.0 / 3], readBack.Rows.Select(row => row.Number("x")));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_write_replaces_the_file_whole_and_never_writes_into_the_earlier_one()
    {
        var path = scratch.Write("result.csv", "earlier");
        using var earlier = new StreamReader(
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
        );
        AtomicFile.Write(path, "later");
        Assert.Equal(("earlier", "later"), (earlier.ReadToEnd(), File.ReadAllText(path)));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void A_write_that_fails_leaves_what_was_there_and_no_draft()
    {
        Directory.CreateDirectory(scratch.PathOf("taken"));
        var kept = scratch.Write("taken/kept.csv", "earlier");
        Expect.Refusal(() => Write(scratch.PathOf("taken")), "cannot be written");
        Expect.Refusal(() => Write(scratch.PathOf("new/")), "cannot be written", "names a folder");
        Expect.Refusal(() => Write(Path.Combine(kept, "below.csv")), "cannot be written");
        Assert.Equal([kept], Directory.GetFiles(scratch.Folder, "*", SearchOption.AllDirectories));
        Assert.Equal("earlier", File.ReadAllText(kept));
    }

    private static string Write(string path)
    {
        AtomicFile.Write(path, "later");
        return path;
    }
}
