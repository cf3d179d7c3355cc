using SpringQms.Calculations.Process;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Machines;

/// <summary>One value of a machine's file.</summary>
/// <param name="Piece">The number of the measured spring, from 1.</param>
/// <param name="Value">What was read.</param>
/// <param name="Origin">The reading's time, gauge and lot, as the file gives them.</param>
public sealed record MachineValue(int Piece, double Value, ValueOrigin Origin);

/// <summary>What a machine's file says beside a value, or in place of one, that may fail a spring.</summary>
/// <param name="Place">Its line of the file.</param>
internal sealed record MachineRemark(int Piece, ValueOrigin Origin, Text Place, MarkKind Kind, string Text);

/// <summary>The text of a field that has no fixed meaning here. It may state a test height.</summary>
internal sealed record MachineDescription(Text Place, string Text);

internal enum MarkKind
{
    /// <summary>A person's own words.</summary>
    Words,

    /// <summary>The machine found the value out of its tolerance.</summary>
    Exceeded,

    /// <summary>A count of defects above zero.</summary>
    Defects,

    /// <summary>The value is marked as invalid, and is no reading.</summary>
    Invalid,

    /// <summary>The value has a mark that is not known, and is no reading.</summary>
    UnknownMark,
}

/// <summary>One characteristic of a machine's file.</summary>
/// <param name="Name">Its name, or else its number.</param>
/// <param name="PartNumber">The part, as the file names it.</param>
/// <param name="Unit">The unit, as the file spells it.</param>
/// <param name="Nominal">The file's own nominal.</param>
/// <param name="Lower">The file's own lower limit.</param>
/// <param name="Upper">The file's own upper limit.</param>
/// <param name="Entries">Its readings, without empty fields, invalid values and counts of defects.</param>
public sealed record MachineCharacteristic(
    string Name,
    string? PartNumber,
    string? Unit,
    double? Nominal,
    double? Lower,
    double? Upper,
    IReadOnlyList<MachineValue> Entries
)
{
    /// <summary>The measured values alone, in the file's order.</summary>
    public IReadOnlyList<double> Values => [.. Entries.Select(entry => entry.Value)];

    internal IReadOnlyList<MachineRemark> Remarks { get; init; } = [];

    internal IReadOnlyList<MachineDescription> Descriptions { get; init; } = [];

    /// <summary>The characteristics of one part share this list.</summary>
    internal IReadOnlyList<MachineDescription> PartDescriptions { get; init; } = [];

    /// <summary>Calypso's measurement plan, which plants usually call by the part's number.</summary>
    internal string? Plan { get; init; }

    /// <summary>The gauge that the description names for it, or for its part.</summary>
    internal string? DescribedGauge { get; init; }
}

/// <summary>What a Q-DAS file or a Calypso table holds, before it is matched to a part.</summary>
/// <param name="Characteristics">In the file's order.</param>
/// <param name="Notes">What was not read.</param>
public sealed record MeasurementFile(IReadOnlyList<MachineCharacteristic> Characteristics, IReadOnlyList<Text> Notes)
{
    public static Result<MeasurementFile> Read(SheetFile file) =>
        ReadIfOne(file)
        ?? JsonFile.Unreadable(Translate("the file is neither a Q-DAS file nor a chr table from Calypso"));

    /// <summary>Null for any other file.</summary>
    internal static Result<MeasurementFile>? ReadIfOne(SheetFile file)
    {
        if (file.Content.Length > SheetLimits.MaxBytes)
        {
            return SheetLimits.TooLarge;
        }

        var notes = new List<Text>();
        var text = Workbook.IsOne(file.Content) ? "" : TextDecoder.Decode(file.Content, notes).Value ?? "";
        try
        {
            if (QdasReader.IsOne(text))
            {
                return new MeasurementFile(QdasReader.Read(text, notes), notes);
            }

            if (CalypsoTable.IsOne(text))
            {
                return new MeasurementFile(CalypsoTable.Read(text), notes);
            }
        }
        catch (SheetRefusedException refused)
        {
            return refused.Fault;
        }

        if (file.Name.EndsWith(".dfx", StringComparison.OrdinalIgnoreCase))
        {
            return JsonFile.Unreadable(Translate("a .dfx file holds only values, and needs its .dfd file with it"));
        }

        return null;
    }
}
