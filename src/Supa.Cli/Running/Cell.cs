namespace Supa.Cli;

/// <summary>What a cell showed: HTML, Markdown or plain text.</summary>
internal sealed record CellOutput(string MimeType, string Text)
{
    public const string Html = "text/html";
    public const string Markdown = "text/markdown";
    public const string Plain = "text/plain";
}

/// <summary>A code or Markdown cell. The one tagged "parameters" holds the assumptions, as in papermill.</summary>
internal sealed record Cell(bool IsCode, string Source, IReadOnlyList<string> Tags)
{
    public const string OverridesTag = "injected-parameters";

    public IReadOnlyList<CellOutput> Outputs { get; init; } = [];

    /// <summary>Why the cell failed, in a run that went on past it.</summary>
    public CellFailure? Failure { get; init; }

    public bool HoldsAssumptions => IsCode && Tags.Contains("parameters");

    public bool HoldsOverrides => Tags.Contains(OverridesTag);
}
