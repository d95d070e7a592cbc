using System.Text;
using Supa.Tests;

namespace Supa.Benchmarks;

/// <summary>What reading and checking each kind of file costs, at its usual size and at ten times that.</summary>
internal static class FileSizes
{
    private const int AgesInTable = 111;
    private const int Terms = 20;

    private static readonly int[] Multiples = [1, 10];

    // Each makes an invented file of a given multiple of the usual size.
    private static readonly (string Name, Func<int, byte[]> Make)[] Kinds =
    [
        ("Economic history, 35 years", times => Csv(History(35 * times))),
        ("Published series, 40 by 600 months", times => Csv(Series(600 * times))),
        ("Deaths, 111 ages by 100 years", times => Csv(Deaths(100 * times))),
        ("Life tables, 111 ages by 100 years", times => Csv(LifeTables(100 * times))),
        ("XTbML scale, 111 ages by 90 years", times => Xtbml(90 * times)),
        ("Saved calibration, 111 ages by 100 years", times => SavedTable(100 * times)),
        ("Bond quotes, 20 on 260 dates", times => Csv(Quotes(260 * times))),
        ("Yields, 20 terms on 5,000 dates", times => Csv(Yields(5000 * times))),
        ("The same as xlsx", times => Workbooks.Xlsx(Yields(5000 * times))),
        ("Scenario set, 1,000 paths of 50 years", times => Csv(Paths(1000 * times))),
        ("Survey, 1,000 respondents", times => Csv(Responses(1000 * times))),
    ];

    public static void Inspect(Session session)
    {
        // This builds the command line, if it needs it.
        Budgets.Command("--version");
        var path = Path.GetTempFileName();
        try
        {
            foreach (var (name, make) in Kinds)
            {
                foreach (var times in Multiples)
                {
                    var bytes = make(times);
                    File.WriteAllBytes(path, bytes);
                    var run = ChildProcess.Run("dotnet", [Budgets.Program, "inspect", path]);
                    var what = Invariant($"{name}, times {times} ({bytes.Length / 1e6:0.00} MB): processor time");
                    session.Budget(what, run.ProcessorSeconds, null, "s");
                    session.Budget("  peak memory", run.PeakMegabytes, null, "MB");
                }
            }
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static IEnumerable<object?[]> Rows(string header, int count, Func<int, object?[]> row) =>
        Enumerable.Range(0, count).Select(row).Prepend([.. header.Split(',')]);

    private static byte[] Csv(IEnumerable<object?[]> rows) =>
        Encoding.UTF8.GetBytes(string.Join('\n', rows.Select(row => string.Join(',', row.Select(Text)))));

    private static string Text(object? cell) =>
        cell is DateTime day ? Invariant($"{day:yyyy-MM-dd}") : Invariant($"{cell}");

    private static double Wave(int step, double level) => Math.Round(level * (1 + (0.1 * Math.Sin(step))), 4);

    private static double Mortality(int age) => Math.Round(Math.Min(0.7, 0.0002 + (0.00003 * Math.Pow(1.095, age))), 6);

    private static DateTime Day(int step) => new DateTime(1930, 1, 1).AddDays(step);

    private static string Numbered(int count, Func<int, FormattableString> heading) =>
        string.Join(',', Enumerable.Range(1, count).Select(number => FormattableString.Invariant(heading(number))));

    private static IEnumerable<object?[]> History(int years) =>
        Rows("year,cpi,wages,long_rate_pct,short_rate_pct", years, n =>
            [1700 + n, 100 * Math.Pow(1.02, n), 500 * Math.Pow(1.03, n), Wave(n, 6), Wave(n, 5)]
        );

    private static IEnumerable<object?[]> Series(int months) =>
        Rows("Series ID," + Numbered(40, n => $"SERIES{n}"), months, n =>
            [Day(0).AddMonths(n), .. Enumerable.Range(0, 40).Select(series => (object)Wave(n + series, 100))]
        );

    private static IEnumerable<object?[]> Deaths(int years) =>
        Rows("Year,Age,Female deaths,Male deaths", AgesInTable * years, n =>
            [1100 + (n / AgesInTable), n % AgesInTable, Wave(n, 500), Wave(n, 600)]
        );

    private static IEnumerable<object?[]> LifeTables(int years) => Rows("Year,Age,qx,lx", AgesInTable * years, n =>
        {
            var (year, age) = Math.DivRem(n, AgesInTable);
            var alive = Enumerable.Range(0, age).Aggregate(100_000.0, (lives, at) => lives * (1 - Mortality(at)));
            return [1100 + year, age, Mortality(age), Math.Round(alive)];
        });

    private static IEnumerable<object?[]> Quotes(int dates) =>
        Rows("date,coupon_pct,maturity,yield_pct", Terms * dates, n =>
        {
            var (date, bond) = Math.DivRem(n, Terms);
            return [Day(date), 4, Day(date).AddYears(bond + 1), Wave(date, 4) + (bond / 16.0)];
        });

    private static IEnumerable<object?[]> Yields(int dates) =>
        Rows("Date," + Numbered(Terms, n => $"{n}Y"), dates, n =>
            [Day(n), .. Enumerable.Range(0, Terms).Select(term => (object)Wave(n, 4 + (term / 16.0)))]
        );

    private static IEnumerable<object?[]> Paths(int paths) =>
        Rows("path,year,inflation,wage_growth,short_rate,long_rate", 50 * paths, n =>
            [n / 50, 1 + (n % 50), Wave(n, 0.025), Wave(n, 0.035), Wave(n, 0.04), Wave(n, 0.05)]
        );

    private static IEnumerable<object?[]> Responses(int respondents) =>
        Rows("Respondent," + Numbered(30, n => $"Question {n}"), respondents, n =>
            [n, .. Enumerable.Range(1, 30).Select(question => n % question == 0 ? "Essential" : "Not useful")]
        );

    private static byte[] Xtbml(int years)
    {
        var rates = string.Concat(Enumerable.Range(1500, years).Select(year => Invariant($"<Y t=\"{year}\">0.01</Y>")));
        var rows = Enumerable
            .Range(0, AgesInTable)
            .Select(age => Invariant($"<Axis t=\"{age}\"><Axis>{rates}</Axis></Axis>"));
        return Encoding.UTF8.GetBytes(
            $"""
            <XTbML><ContentClassification><ContentType tc="22">Projection Scale</ContentType></ContentClassification>
            <Table><MetaData><AxisDef><AxisName>Age</AxisName></AxisDef><AxisDef><AxisName>Year</AxisName></AxisDef>
            </MetaData><Values>{string.Concat(rows)}</Values></Table></XTbML>
            """
        );
    }

    private static byte[] SavedTable(int years)
    {
        var cells = Enumerable.Range(0, AgesInTable * years).Select(cell => Text(Mortality(cell / years)));
        return Encoding.UTF8.GetBytes(
            $$$"""
            {"kind": "mortality-table", "format_version": 1, "model": {"name": "Invented", "ages": "0-110",
            "years": "1100-{{{Text(1099 + years)}}}", "cells": [{{{string.Join(',', cells)}}}], "warnings": []}}
            """
        );
    }
}
