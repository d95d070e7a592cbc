using Supa.Data;

namespace Supa.Cli;

/// <summary>What one student handed in.</summary>
/// <param name="Student">The name on the roll, or else that of the file or folder.</param>
/// <param name="Notebooks">Those that can be read.</param>
/// <param name="Faults">Why each of the others cannot.</param>
internal sealed record Submission(string Student, IReadOnlyList<Notebook> Notebooks, IReadOnlyList<string> Faults)
{
    private const string Extension = ".ipynb";

    /// <summary>
    /// Each notebook in the folder is a student's, and so is each subfolder, with all that is under it.
    /// </summary>
    /// <param name="folder">The class's folder.</param>
    /// <param name="roll">The class list, or none. Everyone on it has a submission, if only an empty one.</param>
    /// <param name="notScripts">The lecturer's own files, which may lie among the students'.</param>
    /// <param name="terminal">Told of what is passed over.</param>
    public static Submission[] In(string folder, string[] roll, string[] notScripts, Terminal terminal)
    {
        Guard.Require(Directory.Exists(folder), $"{folder} is not a folder. Give the one that holds the notebooks.");
        var entries = Directory.GetFileSystemEntries(folder).Where(entry => !IsHidden(entry)).Except(notScripts);
        var byIsScript = entries
            .Order(StringComparer.Ordinal)
            .ToLookup(entry => Directory.Exists(entry) || IsNotebook(entry));
        if (byIsScript[false].Select(Path.GetFileName).ToArray() is [_, ..] others)
        {
            terminal.Warn($"These are not notebooks, and are not marked: {string.Join(", ", others)}.");
        }

        var byStudent = byIsScript[true].ToLookup(entry => OnRoll(NameOf(entry), roll) ?? NameOf(entry));
        Guard.Require(byStudent.Count > 0, $"{folder} has no notebooks. Put in one for each student, named for them.");
        string[] strangers = [.. byStudent.Select(own => own.Key).Except(roll)];
        if (roll.Length > 0 && strangers.Length > 0)
        {
            terminal.Warn(
                $"These match no one name on the roll, and have rows of their own: {string.Join(", ", strangers)}."
            );
        }

        return [.. roll.Concat(strangers).Select(student => Read(student, byStudent[student].SelectMany(NotebooksIn)))];
    }

    /// <summary>A class list, with a name or number on each line.</summary>
    public static string[] ReadRoll(string path)
    {
        var file = InputFile.Open(path);
        var lines = file.Text().ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        string[] names = [.. lines.Where(line => CellText.Key(line).Length > 0 && line[0] != '#')];
        Guard.Require(names.Length > 0, $"{file.Name} has no names. Write one on each line.");
        var repeated = names.CountBy(CellText.Key).FirstOrDefault(name => name.Value > 1).Key;
        Guard.Require(
            repeated is null,
            $"{file.Name} has {Array.Find(names, name => CellText.Key(name) == repeated)} twice. Use student numbers."
        );
        return names;
    }

    /// <summary>The notebooks whose code names any of these exercises. No other is run.</summary>
    public Notebook[] Answering(IEnumerable<string> exercises)
    {
        bool Names(Cell cell, string exercise) =>
            cell.IsCode && cell.Source.Contains($"\"{exercise}\"", StringComparison.Ordinal);

        return [.. Notebooks.Where(notebook => notebook.Cells.Any(cell => exercises.Any(name => Names(cell, name))))];
    }

    // Such as Jupyter's checkpoints, and what macOS adds to a zip file.
    private static bool IsHidden(string entry) => Path.GetFileName(entry) is ['.', ..] or "__MACOSX";

    private static bool IsNotebook(string file) => file.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    private static string NameOf(string entry) =>
        Directory.Exists(entry) ? Path.GetFileName(entry) : Path.GetFileNameWithoutExtension(entry);

    // A download from a course's site adds to the name, as in "Ann Lee_4471_assignsubmission_file".
    private static string? OnRoll(string entry, string[] roll)
    {
        var words = CellText.Words(entry);
        bool IsIn(string name) => words.Contains(CellText.Key(name)) || CellText.Words(name).All(words.Contains);

        var fullest = roll.Where(IsIn).GroupBy(name => CellText.Words(name).Length).MaxBy(names => names.Key);
        return fullest?.ToArray() is [var only] ? only : null;
    }

    private static IEnumerable<string> NotebooksIn(string entry)
    {
        if (!Directory.Exists(entry))
        {
            return IsNotebook(entry) ? [entry] : [];
        }

        // A link inside a submission could lead round in a circle, or to another student's work.
        var within = Directory.GetFileSystemEntries(
            entry,
            "*",
            new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint }
        );
        return within.Where(inner => !IsHidden(inner)).Order(StringComparer.Ordinal).SelectMany(NotebooksIn);
    }

    private static Submission Read(string student, IEnumerable<string> files)
    {
        var notebooks = new List<Notebook>();
        var faults = new List<string>();
        foreach (var file in files)
        {
            try
            {
                notebooks.Add(Notebook.Read(file));
            }
            catch (InputException fault)
            {
                faults.Add(fault.Message);
            }
        }

        return new(student, notebooks, faults);
    }
}
