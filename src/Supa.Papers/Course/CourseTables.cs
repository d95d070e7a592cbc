using Supa.Tables;

namespace Supa.Papers;

internal static class CourseTables
{
    public static Table Of(MarkedAnswer marked)
    {
        var mark = marked switch
        {
            { IsCorrect: true } => "correct",
            { Answer: null } => "not answered yet",
            { AwaitsMarking: true } => "not marked yet",
            _ => "not right yet",
        };
        var format = Math.Abs(marked.Answer ?? 0) < 100 ? "0.######" : "#,##0.##";

        return Table
            .Of($"Exercise {marked.Exercise}: {mark}", [marked])
            .Column("Your answer", row => row.Answer ?? double.NaN, format)
            .Column("Comment", row => row.Comment);
    }
}
