using System.Text.RegularExpressions;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Process;

/// <summary>Limits that a drawing states in words.</summary>
/// <param name="Unit">The symbol of their unit, which for a hardness is its scale: HRC, HV or HB.</param>
public sealed record DrawnLimits(Limits Limits, string Unit);

/// <summary>Reads what a drawing writes as text. Any notation that is not a plain one gives null.</summary>
public static partial class DrawnFigures
{
    // Each coating of OST table 5 is from the thickness in its name to 3 µm more.
    private const double CoatingSpread = 3;

    /// <summary>The drawing's technical requirements in free text, each once.</summary>
    public static IReadOnlyList<string> RequirementsOf(Drawing drawing) => [.. drawing.RequirementLines().Distinct()];

    /// <summary>Whether a requirement speaks of every spring, as "100 % magnetic inspection" does.</summary>
    public static bool AsksForEverySpring(string requirement) => EverySpring().IsMatch(requirement);

    /// <summary>Whether a line of the requirements only explains the asterisk, and demands nothing.</summary>
    internal static bool IsReferenceNote(string requirement) => ReferenceNote().IsMatch(requirement);

    /// <summary>Reads "44…50 HRC", "HV 500-560", "47±2 HRC" or "min 44 HRC".</summary>
    public static DrawnLimits? Hardness(string? text) =>
        HardnessNotation.Plain(text ?? "") is var (limits, scale) ? new(limits, scale) : null;

    /// <summary>
    /// The thickness of a single layer of plating. Its designation gives the least, as the 15 of "Ц15.хр" or the 8 of
    /// "Fe/Zn8". The greatest is known where it is written, as in "Кд6-9", and for the coatings of OST table 5.
    /// </summary>
    public static DrawnLimits? CoatingThickness(string? coating)
    {
        var limits = TabledThickness(coating ?? "") ?? ThicknessOfLayer(coating ?? "");
        return limits is { } known ? new(known, Unit.Microns.In(default)) : null;
    }

    /// <summary>The thickness in µm, if the coating is one of OST table 5.</summary>
    internal static Limits? TabledThickness(string coating)
    {
        if (TabledCoating().Match(coating) is not { Success: true } found)
        {
            return null;
        }

        var least = Table.Number(found.Groups[1].Value[^1..]);
        return new(least, least + CoatingSpread);
    }

    private static Limits? ThicknessOfLayer(string coating)
    {
        var layer = SingleLayer().Match(coating);
        var limits = new Limits(Read("least"), Read("most"));
        return layer.Success && !(limits.Lower >= limits.Upper) ? limits : null;

        double? Read(string group) => layer.Groups[group] is { Success: true } read ? Table.Number(read.Value) : null;
    }

    [GeneratedRegex(@"^\s*(Ц[369]|Кд[69]|Н[36]|Ср\.? ?[36])(\. ?хр\.?)?\s*$")]
    private static partial Regex TabledCoating();

    // What follows the thickness names a finish or a standard. A further figure would be that of a second layer.
    [GeneratedRegex(
        @"^\s*(Ц|Кд|Н|(Fe//?)?(Zn|Cd|Ni))\.? ?(?<least>[1-9][0-9]?)(\s*[-–…]\s*(?<most>[1-9][0-9]?))?"
            + @"[^0-9]*?((ГОСТ|ISO) ?[0-9.\-]+)?\s*$"
    )]
    private static partial Regex SingleLayer();

    [GeneratedRegex(
        @"(?<![0-9])100\s?%|сплошн\w+ контрол|кажд\w+ пружин|(every|each) spring",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex EverySpring();

    [GeneratedRegex(
        @"^(\d+[.)]\s*)?\*?\s*[-–—]?\s*(размеры?( и параметры)? для справок|справочны[ей] размеры?"
            + @"|(sizes|dimensions?)( and figures)? for reference( only)?|reference (sizes?|dimensions?))\.?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ReferenceNote();
}
