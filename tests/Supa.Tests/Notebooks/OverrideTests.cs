using System.Text.Json;
using Supa.Cli;

namespace Supa.Tests;

public class OverrideTests
{
    [Theory]
    [InlineData("10_000", typeof(int), "x = 10000;")]
    [InlineData("67", typeof(int?), "x = 67;")]
    [InlineData("0.5,1", typeof(double[]), "x = [0.5, 1];")]
    [InlineData("5e9", typeof(double), "x = 5000000000d;")]
    [InlineData("TRUE", typeof(bool), "x = true;")]
    [InlineData("female", typeof(Mortality.Sex), "x = Sex.Female;")]
    [InlineData("55-89", typeof(Ages), "x = Ages.From(55, 89);")]
    [InlineData("2026-07-01", typeof(DateOnly), "x = new DateOnly(2026, 7, 1);")]
    public void A_value_is_read_as_the_type_of_its_variable(string value, Type type, string expected) =>
        Assert.Equal(expected, Assign($"x={value}", "x", type));

    [Fact]
    public void A_value_is_never_run_as_code() =>
        Expect.Refusal(() => Assign("x=1 + 1", "x", typeof(int)), "whole number");

    [Theory]
    [InlineData("quotesFile", "quotesFile", true)]
    [InlineData("quotes-file", "quotesFile", true)]
    [InlineData("QUOTESFILE", "quotesFile", true)]
    [InlineData("datafolder", "data_folder", true)]
    [InlineData("profile", "profile", false)]
    [InlineData("proFile", "profile", false)]
    public void The_variables_own_name_says_whether_it_is_a_path(string typed, string variable, bool isPath)
    {
        var expected = JsonSerializer.Serialize(isPath ? Path.GetFullPath("my.csv") : "my.csv");

        Assert.Equal($"{variable} = {expected};", Assign($"{typed}=my.csv", variable, typeof(string)));
    }

    [Fact]
    public void Of_two_variables_that_differ_only_in_case_the_one_typed_is_set()
    {
        var variables = new Dictionary<string, Type> { ["t"] = typeof(int), ["T"] = typeof(int) };

        Assert.Equal("T = 5;", Override.Parse("T=5").Assignment(variables));
    }

    private static string Assign(string option, string variable, Type type) =>
        Override.Parse(option).Assignment(new Dictionary<string, Type> { [variable] = type });
}
