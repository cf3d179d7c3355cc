using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Loads;

/// <summary>A cycle against the norm of a class. By MU table 1 and OST 1.2, a spring within it has that life.</summary>
internal sealed record ClassFatigue(SpringClass Class, double Stress, Norm Norm)
{
    /// <summary>The share of its bending norm that a hook is allowed in torsion (OST appendix 2, 2.2).</summary>
    public const double HookShearShare = 0.8;

    private const double MostTestLoad = 1.25; // OST 5.5.1.3

    private static readonly Text WithinFirst = Translate(
        "The stress is within the norm of class I, whose springs last without limit."
    );

    private static readonly Text WithinSecond = Translate(
        "The stress is within the norm of class II, whose springs last at least 100,000 cycles."
    );

    /// <summary>The low end of the wire's strength, at which the low end of the norm applies.</summary>
    private double? LeastStrength { get; init; }

    public bool Proves => Norm.Allows(Stress);

    /// <summary>Whether the norm is a range, or has a grace, that still takes the stress in.</summary>
    public bool Admits => Norm.Exact is { } exact && Limits.Compare(Stress, exact.Value.Upper * (1 + Norm.Grace)) <= 0;

    /// <summary>Whether the stress is above the norm with any wire that the drawing can get.</summary>
    public bool IsBroken => Norm.Exact is null ? Stress > Norm.Ceiling : !Admits;

    /// <summary>The norm of the class that has the duty's life; null by EN 13906, which has no classes.</summary>
    public static ClassFatigue? ForLife(Cycle cycle, MaterialProperties material, Conditions conditions)
    {
        // The OST's maximum point is a test load, as long as it lies no further than the OST puts one.
        var stress =
            conditions.Method == Method.Ost ? Math.Max(cycle.Working, cycle.Upper / MostTestLoad) : cycle.Upper;
        var lasting = conditions.Duty.IsLong ? SpringClass.I : SpringClass.II;
        return Of(stress, cycle.Part, material, conditions with { Class = lasting });
    }

    /// <summary>The working stress against the norm of the drawing's own class.</summary>
    public static ClassFatigue? AsDrawn(Cycle cycle, MaterialProperties material, Conditions conditions) =>
        Of(cycle.Working, cycle.Part, material, conditions);

    public Check Judge(Worksheet sheet, string key)
    {
        if (!Proves)
        {
            var check = sheet.Judge(key, Stress, Norm);
            return check.Note == StressChecks.DependsOnLot ? AwaitingLot(sheet, check) : check;
        }

        double?[] sure = [Norm.Exact?.Value.Lower, Norm.Assured?.Value.Lower, Norm.Floor];
        return new(key, Outcome.Pass, Stress, null, sure.Max(), Unit.Stress.In(sheet.Units), Norm.Source)
        {
            Note = Class == SpringClass.I ? WithinFirst : WithinSecond,
        };
    }

    private Check AwaitingLot(Worksheet sheet, Check check)
    {
        if (LeastStrength * Stress / check.Upper is not { } required)
        {
            return check with { Lacks = Lack.Test };
        }

        sheet.RequireStrength(required);
        var note = Translate(
            $"The spring lasts the required cycles only if the wire has a tensile strength of at least "
                + $"{sheet.Amount(Figures.Outward(required, digits: 4), Unit.Stress)}, which not every wire lot "
                + $"has."
        );
        return check with { Note = note, Lacks = Lack.TensileStrength };
    }

    private static ClassFatigue? Of(double stress, Stressed part, MaterialProperties material, Conditions conditions)
    {
        if (conditions.IsEuropean)
        {
            return null;
        }

        var allowable = part is Stressed.CompressedCoil or Stressed.ExtendedCoil
            ? StressNorms.ShearOfClass(material, conditions, part == Stressed.CompressedCoil)
            : StressNorms.BendingOfClass(material, conditions);
        var norm = allowable.Working ?? allowable.Highest;

        // A handbook's static figure, which stands in for a missing norm, promises no life.
        if (norm.Source == HandbookNorms.Source)
        {
            return null;
        }

        return new(
            conditions.Class,
            stress,
            part == Stressed.HookInShear ? norm.Times(HookShearShare, norm.Source) : norm
        )
        {
            LeastStrength = material.TensileStrength?.Value.Lower,
        };
    }
}
