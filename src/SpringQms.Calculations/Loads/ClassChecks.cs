using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Loads;

/// <summary>What the RTM allows in the third class.</summary>
internal static class ClassChecks
{
    public static void ThirdClass(this Worksheet sheet, Conditions conditions, SpringKind kind)
    {
        if (conditions.Class != SpringClass.III)
        {
            return;
        }

        if (!kind.WorksInCompression)
        {
            var note = Translate("Class III is for compression springs only.");
            sheet.State("springClass", Outcome.Warn, "RTM 2.3", note, Lack.Correction);
        }

        if (conditions.Method == Method.Rtm)
        {
            sheet.Advise(
                "accuracyGroup",
                conditions.AccuracyGroup,
                new(2, kind.IsStranded ? 3 : 2),
                Unit.Ratio,
                "RTM 2.5",
                Translate("Accuracy group 1 is not used in class III. Nor is group 3, for a spring of a single wire.")
            );
        }
    }
}
