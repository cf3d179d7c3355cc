using System.Text.RegularExpressions;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Materials;

/// <summary>Carbon spring wire of GOST 9389-75, in the old designation (II-0,8) and the new (Б-2-П-3,0).</summary>
internal static partial class CarbonWire
{
    public const string Name = "ГОСТ 9389-75";
    private const string Source = "GOST 9389-75";

    private static readonly Dictionary<double, string[]> Strengths = Table
        .Read("wire-strength.tsv", cells => cells)
        .ToDictionary(cells => Table.Number(cells[0]));

    // The deviations of increased and of normal accuracy. The available copy has none for 0.32 to 0.8, 3.2 and 3.5 mm.
    private static readonly (Limits Diameters, Deviations Increased, Deviations Normal)[] Tolerances =
    [
        (new(0.14, 0.30), new(-0.003, 0.005), new(-0.015, 0.020)),
        (new(0.90, 1.90), new(-0.013, 0.015), new(-0.020, 0.020)),
        (new(2.00, 3.00), new(-0.020, 0.020), new(-0.030, 0.030)),
        (new(3.60, 5.60), new(-0.020, 0.030), new(-0.040, 0.040)),
    ];

    private static readonly Temperatures WorkingTemperatures = new(new(-60, 120), "OST table 1");

    private static readonly double[] ToleranceEnds =
    [
        .. Tolerances.SelectMany(row => new[] { row.Diameters.Lower, row.Diameters.Upper }).OfType<double>(),
    ];

    /// <summary>The diameters for which a strength is known.</summary>
    public static IEnumerable<double> Diameters => Strengths.Keys;

    public static Stock? Find(MaterialQuery query)
    {
        if (!Designation.Names(query.Words, "9389"))
        {
            return null;
        }

        var named = Marking().Match(query.Words);
        int? wireClass = named.Success
            ? named.Groups["class"].Value switch
            {
                "1" or "I" => 1,
                "3" or "III" => 3,
                _ => 2,
            }
            : null;
        var isIncreased = named.Groups["increased"].Success;
        var wire = query.Wire is { } diameter ? Toleranced(diameter, isIncreased) : null;
        var strength = wireClass is { } known && query.Wire is { } size ? Strength(known, size, query) : null;
        return Grades.Steel(Name, Family.CarbonWire, query) with
        {
            WireClass = wireClass,
            NamedDiameter = SizeParser.Parse(named.Groups["diameter"].Value)?.Nominal,
            TensileStrength = strength,
            NearStrengths = strength is null ? NearStrengths(wireClass, query) : Neighbours.None,
            Wire = wire,
            NearWires = wire is null
                ? Neighbours.Of(query.Wire, ToleranceEnds, end => Toleranced(end, isIncreased))
                : Neighbours.None,
            Temperatures = WorkingTemperatures,
            SteelGroup = SteelGroup.MediumCarbon, // OST appendix 2, 3.6
        };
    }

    /// <summary>The wire with its deviations; null where the table has none.</summary>
    public static Figure? Toleranced(double wire, bool isIncreased)
    {
        var at = Array.FindIndex(Tolerances, row => row.Diameters.Contains(wire));
        return at < 0 ? null : new(new(wire, isIncreased ? Tolerances[at].Increased : Tolerances[at].Normal), Source);
    }

    // Wire of no stated class is no stronger than the first and no weaker than the third.
    private static Neighbours NearStrengths(int? wireClass, MaterialQuery query)
    {
        var strongest = Neighbours.Of(query.Wire, Diameters, size => Strength(wireClass ?? 1, size, query));
        var weakest = Neighbours.Of(query.Wire, Diameters, size => Strength(wireClass ?? 3, size, query));
        if (query.Method == Method.Ost)
        {
            return new(strongest.Thinner, weakest.Thicker);
        }

        // The RTM fails a spring only above the whole range, and a bare lower limit says nothing of where that ends.
        var withRange = Neighbours.Of(query.Wire, Diameters, size =>
            Strength(wireClass ?? 1, size, query) is { Value.Tolerance: not null } range ? range : null
        );
        return new(withRange.Thinner ?? strongest.Thinner, weakest.Thicker);
    }

    // The OST's norms are shares of its own lower limits; the RTM's are shares of the standard's range.
    private static Figure? Strength(int wireClass, double wire, MaterialQuery query)
    {
        if (!Strengths.TryGetValue(wire, out var cells))
        {
            return null;
        }

        var byStandard = Figure.Stress(SizeParser.Parse(cells[wireClass]), UnitSystem.Newton, query.Units, Source);
        var byOst = wireClass > 2 ? null : Figure.Kgf(Table.Optional(cells[3 + wireClass]), query.Units, "OST table 2");
        return query.Method == Method.Ost ? byOst ?? byStandard : byStandard ?? byOst;
    }

    // Folded text, so А and В are Latin here and Б and П Cyrillic.
    [GeneratedRegex(
        @"(?<=^| )(?:[AБB]-)?(?<class>III|IIA|II|I|2A|[123])(?<increased>-П)?"
            + @"(?:-(?<diameter>[0-9]+(?:[.,][0-9]+)?))?(?= |$)(?<!(?:^| )[123])"
    )]
    private static partial Regex Marking();
}
