using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Registers;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// Compares a sheet's own nominals and limits with the card's. A difference may mean the wrong revision.
/// </summary>
internal static class StatedLimits
{
    // Sheets round limits, and more coarsely when they convert them.
    private const double InSameUnits = 2e-4;
    private const double Converted = 3e-3;

    public static IEnumerable<Text> Differences(ILookup<string, SizePart> stated, Verification verification) =>
        from drawn in verification.Characteristics
        from difference in Differences([.. stated[drawn.Key].DistinctBy(part => part.Role)], drawn)
        select difference;

    private static IEnumerable<Text> Differences(List<SizePart> parts, Characteristic drawn)
    {
        var units = Unit.SystemOf(drawn.Unit);
        var ofSize = parts.FindAll(part => part.Role is not (ColumnRole.Least or ColumnRole.Most));
        var size = Read(ofSize) ?? Read(ofSize.FindAll(part => part.Role == ColumnRole.Value));
        var lower = Limit(ColumnRole.Least) ?? (size?.Tolerance is null ? null : size.Value.Lower);
        var upper = Limit(ColumnRole.Most) ?? (size?.Tolerance is null ? null : size.Value.Upper);
        var share = parts.Exists(part => (part.Amount.Unit?.FactorTo(units) ?? 1) != 1) ? Converted : InSameUnits;

        // A range has no nominal of its own, and machines call the middle of a tolerance by that name.
        var isMiddle = Math.Abs((size?.Nominal - (drawn.Lower + drawn.Upper) / 2) ?? 1) < 1e-9;
        (Text Name, double? Said, double? Drawn)[] pairs =
        [
            (Translate("nominal"), isMiddle ? null : size?.Nominal, drawn.Nominal),
            (Translate("lower limit"), lower, drawn.Lower),
            (Translate("upper limit"), upper, drawn.Upper),
        ];
        return from pair in pairs
            where
                pair.Said is { } said
                && double.IsFinite(said)
                && Math.Abs(said - pair.Drawn ?? 0) > share * Math.Abs(pair.Drawn ?? 0)
            select Translate(
                $"{drawn.Name}, {pair.Name}: the file has {Figures.Rounded(pair.Said!.Value, 6)}, but the "
                    + $"card has {Figures.Rounded(pair.Drawn!.Value, 6)}; the file may be for another revision"
            );

        SizeValue? Read(List<SizePart> some) =>
            some is [] ? null : SizeParser.Parse(SizeCells.Join(some, units).Value ?? "");

        double? Limit(ColumnRole role) =>
            Read([
                .. parts.Where(part => part.Role == role).Select(part => part with { Role = ColumnRole.Value }),
            ])?.Nominal;
    }
}
