namespace Supa.Retirement;

/// <summary>One person's tax for a year, in dollars. Only the seniors offset is rounded.</summary>
/// <param name="BeforeOffsets">The tax on the scale.</param>
/// <param name="LowIncomeOffset">The low income tax offset, with the middle income offset where there is one.</param>
/// <param name="SeniorsOffset">The seniors tax offset.</param>
/// <param name="WorkerOffset">The offset on wages, where the rules have one.</param>
/// <param name="MedicareLevy">The levy, after any family reduction.</param>
public readonly record struct TaxAssessment(
    double BeforeOffsets,
    double LowIncomeOffset,
    double SeniorsOffset,
    double WorkerOffset,
    double MedicareLevy
)
{
    /// <summary>The rules behind this tax that are recalled and not sourced, in a sentence, or null.</summary>
    public string? Warning { get; init; }

    /// <summary>The tax after offsets, without the levy.</summary>
    public double AfterOffsets => double.MaxNative(0, BeforeOffsets - LowIncomeOffset - SeniorsOffset - WorkerOffset);

    /// <summary>The tax after offsets, with the levy.</summary>
    public double Total => AfterOffsets + MedicareLevy;
}
