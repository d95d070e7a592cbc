using System.Security.Cryptography;
using MathNet.Numerics.Statistics;
using Supa.Data;
using Supa.Papers;

namespace Supa.Tests;

public class RowTraceTests
{
    private const string CashDeviation = "t3.cash.actual_sd";

    [Fact]
    public void A_row_leads_to_the_file_from_which_it_can_be_worked_out_again()
    {
        var bills = Outside.DataFile("f1.1-data.csv");
        var ledger = Audits.Of("supa", withData: true);
        var series = PublishedSeries.BillRate(Outside.Data);
        double InJune(int year) => series.InMonth(year, 6)!.Value / 100;

        var trace = ledger.Trace(CashDeviation, Outside.Data);

        var hash = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(bills)));
        Assert.Matches($@"f1\.1-data\.csv +Monthly money-market rates.*SHA-256 {hash}", trace.ToString());
        var cash = Years.From(1997, 2013).Select(year => (InJune(year) + InJune(year - 1)) / 2);
        Assert.Equal(cash.StandardDeviation(), ledger[CashDeviation].Computed!.Value.Value, 1e-12);
        Assert.Empty(trace.Warnings);
    }

    [Fact]
    public void An_absent_file_and_another_copy_are_both_told()
    {
        using var scratch = new Scratch();
        scratch.Write("g1-data.csv", "Another release");

        var trace = Audits.Of("supa", withData: false).Trace(CashDeviation, new(scratch.Folder));

        Assert.Matches(@"f1\.1-data\.csv .*Not on this machine", trace.ToString());
        Assert.StartsWith("g1-data.csv is not the copy", Assert.Single(trace.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_paper_s_trace_names_a_file_and_a_folder_that_exist() => Assert.All(Replications.All, paper =>
        {
            var ledger = Audits.Of(paper.Name, withData: false);
            var values = ledger.Trace(ledger.Rows[0].Key, DataFolder.None).Columns[1].Cells.Select(cell => cell.Text);
            Assert.Equal(2, values.Count(text => text.Contains('/') && Path.Exists(Repository.PathOf(text))));
        });

    [Fact]
    public async Task The_command_lists_keys_and_gives_one_row_by_its_key()
    {
        var key = Audits.Of("survey", withData: false).Rows[1].Key;

        var listed = await CommandResult.Of("audit", "survey");
        var text = await CommandResult.Of("audit", "survey", "--row", key);
        var json = await CommandResult.Of("audit", "survey", "--row", key, "--format", "json");

        Assert.Contains($"\n{key} ", listed.Succeeded().Output, StringComparison.Ordinal);
        Assert.Matches(@"(?s)Published +12%.*Computed +11\.8%.*reads no data file", text.Succeeded().Output);
        Assert.Equal(key, (string?)Assert.Single(json.Json["rows"]!.AsArray())!["key"]);
        (await CommandResult.Of("audit", "--row", key)).AssertRefused("one paper");
        (await CommandResult.Of("audit", "survey", "--row", "t9")).AssertRefused("no row 't9'", "audit survey");
    }
}
