namespace Supa.Data;

/// <summary>Which sheet of a workbook is meant. A hidden sheet is read only if it is named, or no other fits.</summary>
internal static class SheetChoice
{
    private const int MostNamesListed = 12;

    /// <summary>The sheet that the user named after the path, or all of them.</summary>
    public static List<Grid> Named(InputFile file, List<Grid> grids)
    {
        var names = file.Choices.Where(choice => !IsDateOrder(choice)).ToArray();
        if (names.Length == 0)
        {
            return grids;
        }

        var name = string.Join('#', names);
        var named = grids.Find(grid => CellText.Same(grid.Name, name));
        var offered = grids[0].Name is null
            ? $"It is text, so only #{DateOrder.DayFirst} or #{DateOrder.MonthFirst} can follow its name."
            : $"Use one of {List(grids.Select(grid => grid.Name))}.";
        return named is null
            ? throw Guard.Error($"{file.Name} has no sheet named '{name}'. {offered}")
            : [named with { IsHidden = false }];
    }

    /// <summary>What the user named after the path that is neither a sheet nor a date order.</summary>
    public static string[] Others(InputFile file, List<Grid> grids)
    {
        bool IsSheet(string name) => grids.Exists(grid => CellText.Same(grid.Name, name));

        var names = file.Choices.Where(choice => !IsDateOrder(choice)).ToArray();
        return IsSheet(string.Join('#', names)) ? [] : Array.FindAll(names, name => !IsSheet(name));
    }

    /// <summary>The date order that the user named after the path, if any.</summary>
    public static bool? IsMonthFirst(InputFile file) =>
        file.Choices.LastOrDefault(IsDateOrder) is { } order ? CellText.Same(order, DateOrder.MonthFirst) : null;

    /// <summary>
    /// What is found on the first sheet that fits, with a doubt if others fit too. Null if none does.
    /// </summary>
    public static T? First<T>(IEnumerable<Sheet> sheets, Func<Sheet, T?> find)
        where T : class => Choose(sheets, find, refusesSeveral: false);

    /// <summary>The same, but several that fit and are in sight are refused.</summary>
    public static T? Only<T>(IEnumerable<Sheet> sheets, Func<Sheet, T?> find)
        where T : class => Choose(sheets, find, refusesSeveral: true);

    private static T? Choose<T>(IEnumerable<Sheet> sheets, Func<Sheet, T?> find, bool refusesSeveral)
        where T : class
    {
        var fitting = sheets
            .Select(sheet => (Sheet: sheet, Found: find(sheet)))
            .Where(fit => fit.Found is not null)
            .OrderBy(fit => fit.Sheet.IsHidden)
            .ToArray();
        if (fitting is not [var (taken, found), .. var rest])
        {
            return null;
        }

        var file = taken.File.File;
        var others = Array.ConvertAll(rest, fit => fit.Sheet);
        var rivals = Array.FindAll(others, other => other.IsHidden == taken.IsHidden);
        if (refusesSeveral && rivals.Length > 0)
        {
            var names = List(rivals.Prepend(taken).Select(sheet => sheet.Name));
            throw Guard.Error(
                $"{file.Name} has such a table on each of the sheets {names}. Name the one that you mean, as {file.Choosing(taken.Name!)}."
            );
        }

        if (others.Length > 0)
        {
            var names = List(others.Select(sheet => sheet.Name));
            var hidden = others.All(other => other.IsHidden) ? "hidden " : "";
            taken.Doubt(
                $"this sheet was read, but the {hidden}{(others.Length > 1 ? "sheets" : "sheet")} {names} would also fit. To choose, name a sheet after the path, as {file.Choosing(others[0].Name!)}."
            );
        }
        else if (taken.IsHidden)
        {
            taken.Doubt(
                $"this sheet is hidden, but no other fits. Check that it is current, and name it as {file.Choosing(taken.Name!)}."
            );
        }

        return found;
    }

    private static bool IsDateOrder(string choice) =>
        CellText.Same(choice, DateOrder.DayFirst) || CellText.Same(choice, DateOrder.MonthFirst);

    private static string List(IEnumerable<string?> names)
    {
        string[] quoted = [.. names.Select(name => $"'{name}'")];
        string[] shown =
            quoted.Length > MostNamesListed
                ? [.. quoted[..(MostNamesListed - 1)], Invariant($"{quoted.Length - MostNamesListed + 1} more")]
                : quoted;
        return shown is [.. var most, var last] && most.Length > 0 ? $"{string.Join(", ", most)} and {last}" : shown[0];
    }
}
