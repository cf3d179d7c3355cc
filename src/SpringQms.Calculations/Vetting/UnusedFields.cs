using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Vetting;

/// <summary>
/// Remarks on the unused fields that every drawing has. A kind remarks on its own sizes and on the duty.
/// </summary>
internal static class UnusedFields
{
    // The sources of the limits that depend on the accuracy group.
    private static readonly string[] OfAccuracyGroup =
    [
        "RTM 2.5",
        "OST 4.10",
        "OST 4.11",
        "OST appendix 1",
        "EN 15800",
        "DIN 2097",
        "DIN 2194",
    ];

    public static void RemarkOnUnusedFields(this Worksheet sheet, ReadDrawing read)
    {
        var drawing = read.Drawing;
        var kind = Spring.TraitsOf(drawing);
        sheet.OtherModulus(drawing.Material ?? new());
        if (drawing.Material?.AllowableHookStress is not null && sheet.Quantities.Keyed("hookBendingStress") is null)
        {
            sheet.NotUsed(
                "material.allowableHookStress",
                Translate("It applies to bent hooks, and the drawing has none.")
            );
        }

        var givesTheLife =
            read.Conditions.Duty is { Life: DutyValues.FirstClassLife, Cycles: not DutyValues.FirstClassLife };
        if (read.Conditions.IsEuropean && drawing.SpringClass is not null && !givesTheLife)
        {
            sheet.NotUsed(
                "springClass",
                Translate("EN 13906 has no classes; the duty says how long a spring must last.")
            );
        }

        if (drawing.AccuracyGroup is not null && !UsesAccuracyGroup(sheet, kind))
        {
            sheet.NotUsed("accuracyGroup", Translate("No tolerance of this spring is taken from its accuracy group."));
        }

        if (!string.IsNullOrWhiteSpace(drawing.Hardness) && StatedHardness.Of(drawing.Hardness) is null)
        {
            var why = Translate("It has no figure in HRC, HV or HB, so its text is only copied to the card.");
            sheet.NotUsed("hardness", why);
        }

        foreach (var field in read.NominalOnly)
        {
            var text = Translate($"The tolerance on {field} was not used. The calculation takes its nominal value.");
            sheet.Remarks.Add(new(RemarkKind.NotUsed, field, text));
        }
    }

    private static void OtherModulus(this Worksheet sheet, Material stated)
    {
        if (stated.ShearModulus is not null && sheet.Quantities.Keyed("shearModulus") is null)
        {
            sheet.NotUsed(
                "material.shearModulus",
                Translate("This spring works in bending, so its load depends only on the elastic modulus E.")
            );
        }

        if (stated.ElasticModulus is not null && sheet.Quantities.Keyed("elasticModulus") is null)
        {
            const string field = "material.elasticModulus";
            var text = Translate(
                $"The field {field} was not used for the loads and stresses, because this spring's wire "
                    + $"works in torsion. It counts only for the spring-back of a wire that is coiled cold."
            );
            sheet.Remarks.Add(new(RemarkKind.NotUsed, field, text));
        }
    }

    // The group also sets the squareness of ground ends and the offset of hooks, which are in the plan.
    private static bool UsesAccuracyGroup(Worksheet sheet, SpringKind kind) =>
        kind.HasSquareEnds
        || kind.HasHooks
        || sheet.Characteristics.Exists(drawn => OfAccuracyGroup.Contains(SecondHand.Unmarked(drawn.Source)));
}
