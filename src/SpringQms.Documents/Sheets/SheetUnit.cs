using System.Collections.Frozen;
using System.Text.RegularExpressions;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Units;

namespace SpringQms.Documents.Sheets;

/// <summary>A unit as a sheet names it: so many of the unit that its system has for that quantity.</summary>
internal sealed partial record SheetUnit(Unit Quantity, UnitSystem System, double Factor)
{
    private const double NewtonsPerPound = 0.45359237 * Unit.NewtonsPerKgf;
    private const double MillimetresPerInch = 25.4;
    private const double MegapascalsPerPsi = NewtonsPerPound / (MillimetresPerInch * MillimetresPerInch);
    private const int MaxLength = 16;
    private const UnitSystem Kgf = UnitSystem.Kgf;
    private const UnitSystem Newton = UnitSystem.Newton;

    private static readonly (Unit Quantity, UnitSystem System, double Factor, string Spellings)[] Known =
    [
        (Unit.Length, Kgf, 1, "mm мм"),
        (Unit.Length, Kgf, 10, "cm см"),
        (Unit.Length, Kgf, 1000, "m м"),
        (Unit.Length, Kgf, 0.001, "µm μm um мкм"),
        (Unit.Length, Kgf, MillimetresPerInch, "in inch inches дюйм"),
        (Unit.Force, Kgf, 1, "kgf кгс kg кг"),
        (Unit.Force, Kgf, 0.001, "gf гс"),
        (Unit.Force, Kgf, 1000, "tf тс"),
        (Unit.Force, Newton, 1, "N Н newton newtons ньютон ньютоны"),
        (Unit.Force, Newton, 10, "daN даН"),
        (Unit.Force, Newton, 1000, "kN кН"),
        (Unit.Force, Newton, NewtonsPerPound, "lbf lb lbs"),
        (Unit.Moment, Kgf, 1, "kgfmm кгсмм кгмм"),
        (Unit.Moment, Kgf, 10, "kgfcm кгссм"),
        (Unit.Moment, Kgf, 1000, "kgfm"), // кгсм is kgf·m or kg·cm
        (Unit.Moment, Newton, 1, "Nmm Нмм mNm мНм"),
        (Unit.Moment, Newton, NewtonsPerPound * MillimetresPerInch, "lbfin lbin inlbf inlb"),
        (Unit.Moment, Newton, 10, "Ncm Нсм"),
        (Unit.Moment, Newton, 1000, "Nm Нм"),
        (Unit.Stress, Kgf, 1, "kgf/mm2 кгс/мм2 kg/mm2 кг/мм2"),
        (Unit.Stress, Kgf, 0.01, "kgf/cm2 кгс/см2 кг/см2"),
        (Unit.Stress, Newton, 1, "MPa МПа N/mm2 Н/мм2"),
        (Unit.Stress, Newton, 1000, "GPa ГПа"),
        (Unit.Stress, Newton, MegapascalsPerPsi, "psi"),
        (Unit.Stress, Newton, 1000 * MegapascalsPerPsi, "ksi"),
        (Unit.Angle, Kgf, 1, "° deg degrees град градусы"),
        (Unit.Angle, Kgf, 180 / Math.PI, "rad рад"),
        (Unit.Temperature, Kgf, 1, "°C"),
        (Unit.Coils, Kgf, 1, "coils вит витков"),
        (Unit.Turns, Kgf, 1, "turns об"),
        (Unit.Ratio, Kgf, 0.01, "%"),
        (Unit.Density, Kgf, 1, "kg/m3 кг/м3"),
        (Unit.Density, Kgf, 1000, "g/cm3 г/см3"),
        (Unit.Frequency, Kgf, 1, "Hz Гц"),
        (Unit.Velocity, Kgf, 1, "m/s м/с"),
    ];

    private static readonly FrozenDictionary<string, SheetUnit> BySpelling = Known
        .SelectMany(unit =>
            unit.Spellings.Split(' ')
                .Select(spelling =>
                    (Key: KeyOf(spelling), Unit: new SheetUnit(unit.Quantity, unit.System, unit.Factor))
                )
        )
        .DistinctBy(unit => unit.Key)
        .ToFrozenDictionary(unit => unit.Key, unit => unit.Unit);

    private static readonly string KgfMetresOrKgCentimetres = KeyOf("кгсм");

    public static SheetUnit? Find(string text)
    {
        if (text.Length > MaxLength)
        {
            return null;
        }

        // Only the sign between them tells кгс·м from кг·см.
        var key = KeyOf(text);
        var isKgfMetres =
            key == KgfMetresOrKgCentimetres
            && text.Trim('(', '[', ' ', ')', ']') is [_, _, _, var sign, ..]
            && !char.IsLetter(sign);
        return BySpelling.GetValueOrDefault(isKgfMetres ? KeyOf("kgfm") : key);
    }

    /// <summary>Both units of "P2, Н (кгс)", which gives each figure in one and, in brackets, in the other.</summary>
    public static (string Before, SheetUnit Unit, SheetUnit InBrackets)? Pair(string text)
    {
        if (text.Split('(') is not [var outside, [.. var inside, ')']] || Find(inside) is not { } second)
        {
            return null;
        }

        var (before, first) = Endings(outside.TrimEnd())
            .FirstOrDefault(ending => ending.Unit.Quantity == second.Quantity);
        return first is null ? null : (before, first, second);
    }

    /// <summary>The quantity that a result's unit measures, if a sheet can hold it.</summary>
    public static Unit? QuantityOf(string symbol) => Find(symbol)?.Quantity;

    /// <summary>Whether a bare number could be in either system.</summary>
    public static bool DependsOnSystem(Unit quantity) => quantity.In(Kgf) != quantity.In(Newton);

    /// <summary>Every way to read the text as something followed by a unit, the longest unit first.</summary>
    public static IEnumerable<(string Before, SheetUnit Unit)> Endings(string text)
    {
        for (var at = Math.Max(1, text.Length - MaxLength); at < text.Length; at++)
        {
            if (!char.IsLetter(text[at - 1]) && Find(text[at..]) is { } unit)
            {
                yield return (text[..at].TrimEnd(' ', ',', '(', '[', '/', '_', '\u00a0'), unit);
            }
        }
    }

    public double FactorTo(UnitSystem system) => Quantity.Convert(Factor, System, system);

    private static string KeyOf(string text) => Identifier.Fold(Signs().Replace(Spelling.Plain(text), ""));

    [GeneratedRegex(@"[·⋅∙•*×.^()\[\]-]")]
    private static partial Regex Signs();
}
