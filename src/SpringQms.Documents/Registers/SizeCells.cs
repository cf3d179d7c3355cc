using System.Text.RegularExpressions;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Registers;

/// <summary>One filled cell of a size: its value, a deviation or a limit.</summary>
/// <param name="WordPlace">Words the cell's place, which only a fault needs and which is slow for every cell.</param>
internal sealed record SizePart(ColumnRole Role, Amount Amount, Func<Text> WordPlace)
{
    public Text Place => WordPlace();
}

/// <summary>Puts the cells of one size together as drawing notation, in the drawing's units.</summary>
internal static partial class SizeCells
{
    public static Result<string> Join(IReadOnlyList<SizePart> parts, UnitSystem units)
    {
        if (parts.FirstOrDefault(part => Falls(part.Amount.Text)) is { } falling)
        {
            var cause = Translate(
                "the second number is too large for a tolerance; if this is a range, write the smaller "
                    + "number first"
            );
            return falling.Place.Fault(InputCodes.Ambiguous, cause);
        }

        // A size that needs no arithmetic is kept as it was typed.
        if (parts is [{ Role: ColumnRole.Value } only] && FactorOf(only, units) == 1)
        {
            return AsRange(only.Amount.Text);
        }

        if (parts is [{ Role: ColumnRole.Value } alone] && InItsOwnNotation(alone, units) is { } converted)
        {
            return converted;
        }

        var faults = new FaultList();
        var value = Read(ColumnRole.Value);
        var least = Read(ColumnRole.Least);
        var most = Read(ColumnRole.Most);
        if (faults.Count > 0)
        {
            return faults;
        }

        if (
            parts.All(part => part.Role is ColumnRole.Value or ColumnRole.Least or ColumnRole.Most)
            && (least is null) != (most is null)
        )
        {
            var openSide = least is null ? OpenSide.Below : OpenSide.Above;
            return OneSided(parts, value, (least ?? most)!.Value.Nominal, openSide);
        }

        if ((value?.Nominal ?? (least?.Nominal + most?.Nominal) / 2) is not { } nominal)
        {
            return parts[0]
                .Place.Fault(
                    InputCodes.Required,
                    Translate("the size that this value belongs to is missing; fill in the size")
                );
        }

        var lower = least?.Nominal - nominal;
        var upper = most?.Nominal - nominal;
        foreach (
            var part in parts.Where(part => part.Role is not (ColumnRole.Value or ColumnRole.Least or ColumnRole.Most))
        )
        {
            if (ReadDeviations(part, nominal, units, faults) is not { } given)
            {
                return faults;
            }

            var isLower = part.Role != ColumnRole.Plus;
            var isUpper = part.Role is ColumnRole.Plus or ColumnRole.Tolerance;
            if ((isLower && lower is not null) || (isUpper && upper is not null))
            {
                return Twice(part);
            }

            // A single deviation is read with zero on its other side.
            var (low, high) =
                part.Role == ColumnRole.Tolerance
                    ? (given.Lower, given.Upper)
                    : (given.Lower + given.Upper, given.Lower + given.Upper);
            lower = isLower ? low : lower;
            upper = isUpper ? high : upper;
        }

        var size = value ?? new(nominal);
        if ((lower ?? upper) is null)
        {
            return Write(size);
        }

        if (size.Tolerance is not null)
        {
            return Twice(parts.First(part => part.Role != ColumnRole.Value));
        }

        return (lower ?? 0) > (upper ?? 0)
            ? parts[^1]
                .Place.Fault(InputCodes.Contradiction, Translate("the lower limit is greater than the upper limit"))
            : Write(size with { Tolerance = new(lower ?? 0, upper ?? 0) });

        SizeValue? Read(ColumnRole role)
        {
            if (parts.FirstOrDefault(part => part.Role == role) is not { } part)
            {
                return null;
            }

            var read = SizeParser.Parse(AsRange(part.Amount.Text))?.Times(FactorOf(part, units));
            faults.AddRange(
                read is null || (role != ColumnRole.Value && read.Value.Tolerance is not null) ? [Unreadable(part)] : []
            );
            return read;
        }
    }

    /// <summary>The form in which two notations of one size are equal.</summary>
    public static string Canonical(string text)
    {
        if (SizeParser.Parse(text) is { } size)
        {
            return Write(size);
        }

        return string.Concat(text.Where(sign => !char.IsWhiteSpace(sign))).Replace(',', '.');
    }

    public static Fault Unreadable(Text place, string text) =>
        place.Fault(InputCodes.Unreadable, Translate($"cannot read \"{FaultList.Quote(text)}\" in this column"));

    public static bool IsRange(string text) =>
        AsRange(text).AsSpan().ContainsAny("…÷") || text.Contains("..", StringComparison.Ordinal);

    // It must equal the plain conversion to the last digit, or a register that was imported as that would be revised.
    private static string? InItsOwnNotation(SizePart part, UnitSystem units)
    {
        var (text, factor) = (AsRange(part.Amount.Text), FactorOf(part, units));
        var scaled = ScaledNotation.Of(text, factor);
        return scaled is not null && Canonical(scaled) == Write(SizeParser.Parse(text)!.Value.Times(factor))
            ? scaled
            : null;
    }

    // A single limit leaves the other side open.
    private static Result<string> OneSided(IReadOnlyList<SizePart> parts, SizeValue? value, double limit, OpenSide side)
    {
        var part = parts.First(part => part.Role != ColumnRole.Value);
        if (value is { Tolerance: not null })
        {
            return Twice(part);
        }

        var size = SizeValue.OneSided(value?.Nominal ?? limit, limit, side) with
        {
            IsReference = value is { IsReference: true },
        };
        return size.Lower > size.Upper
            ? part.Place.Fault(
                InputCodes.Contradiction,
                Translate("the size lies outside its own limits; check the size and the limits")
            )
            : Write(size);
    }

    private static Deviations? ReadDeviations(SizePart part, double nominal, UnitSystem units, FaultList faults)
    {
        var isShare = part.Amount.Unit?.Quantity == Unit.Ratio;
        var text = part.Amount.Text;
        var factor = isShare ? 1 : FactorOf(part, units);
        text += isShare && !text.EndsWith('%') ? "%" : "";
        var bare =
            SizeParser.Parse(text.TrimEnd('%')) is { Tolerance: null } number && char.IsAsciiDigit(text[0])
                ? number.Nominal
                : (double?)null;
        if (bare > 0 && part.Role == ColumnRole.LowerDeviation)
        {
            faults.Add(
                part.Place.Fault(InputCodes.Ambiguous, Translate("a lower deviation needs its sign; write − or +"))
            );
            return null;
        }

        var sign = bare is null
            ? ""
            : part.Role switch
            {
                ColumnRole.Tolerance => "±",
                ColumnRole.Plus => "+",
                _ => "-",
            };
        var read = SizeParser
            .Parse($"{Figures.Exact(nominal / factor).En} {sign}{text}{(bare == 0 && sign != "±" ? "/0" : "")}")
            ?.Times(factor)
            .Tolerance;
        if (
            read is not { } deviations
            || (part.Role != ColumnRole.Tolerance && deviations is { Lower: not 0, Upper: not 0 })
        )
        {
            faults.Add(Unreadable(part));
            return null;
        }

        return deviations;
    }

    private static double FactorOf(SizePart part, UnitSystem units) => part.Amount.Unit?.FactorTo(units) ?? 1;

    // In "165-190" the second number is too large for a deviation, so the dash can only mean a range.
    private static string AsRange(string text)
    {
        if (Dashed().Match(text) is not { Success: true, Groups: [_, var from, var to] })
        {
            return text;
        }

        var rises = SizeParser.Parse(to.Value)?.Nominal > SizeParser.Parse(from.Value)?.Nominal;
        return rises ? $"{from.Value.Trim()}…{to.Value.Trim()}" : text;
    }

    // "40-35" is a range written downwards, or a slip: no real deviation is more than half of its size.
    private static bool Falls(string text) =>
        Dashed().Match(text) is { Success: true, Groups: [_, var from, var to] }
        && SizeParser.Parse(to.Value)?.Nominal / SizeParser.Parse(from.Value)?.Nominal is > 0.5 and <= 1;

    private static string Write(SizeValue size) => size.ToSize(WrittenUnits.Digits).Text;

    private static Fault Twice(SizePart part) =>
        part.Place.Fault(InputCodes.Contradiction, Translate("the tolerance is given twice; keep only one"));

    private static Fault Unreadable(SizePart part) => Unreadable(part.Place, part.Amount.Text);

    [GeneratedRegex($@"^([\d\s.,]+)[{Cell.Dashes}]([\d\s.,]+\*?)$")]
    private static partial Regex Dashed();
}
