using SpringQms.Calculations.Units;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Sheets;

/// <summary>
/// What a heading says. Several keys are those of different kinds of spring; none, that it belongs to the column on its
/// left.
/// </summary>
internal sealed record Heading(
    IReadOnlyList<string> Keys,
    ColumnRole Role = ColumnRole.Value,
    SheetUnit? Unit = null,
    Text? Ambiguity = null
)
{
    /// <summary>The second unit of "Н (кгс)".</summary>
    public SheetUnit? InBrackets { get; init; }

    /// <summary>
    /// The units of the headings and titles above it, nearest first. Each holds for its own quantity.
    /// </summary>
    public IReadOnlyList<SheetUnit> UnitsAbove { get; init; } = [];

    /// <summary>A heading above it that is not understood, and may change its meaning.</summary>
    public string? UnknownGroup { get; init; }

    /// <summary>Whether it names one of a size's figures, or a reading of it.</summary>
    public bool IsOfFigures => Role is not (ColumnRole.Verdict or ColumnRole.Remark);

    public SheetUnit? UnitAbove(Unit? quantity) => UnitsAbove.FirstOrDefault(unit => unit.Quantity == quantity);
}
