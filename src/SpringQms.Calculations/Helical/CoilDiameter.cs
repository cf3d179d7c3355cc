using System.Collections.ObjectModel;
using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Helical;

/// <summary>
/// The diameter that the drawing controls. Its side is 1 for the outer, 0 for the mean and -1 for the inner.
/// </summary>
internal sealed record CoilDiameter(string Key, SizeValue Drawn, int Side, double Wire)
{
    // A diameter that follows from another is rounded on a drawing. It may differ by this share (our rule).
    public const double Rounding = 0.005;

    private static readonly Text OffReference = Translate(
        "The drawing gives this diameter for reference, but it does not agree with the wire and the other "
            + "diameter. Correct it."
    );

    /// <summary>The side of each of a coil's three diameters, by its key.</summary>
    public static IReadOnlyDictionary<string, int> Sides { get; } =
        new Dictionary<string, int>
        {
            ["outerDiameter"] = 1,
            ["meanDiameter"] = 0,
            ["innerDiameter"] = -1,
        };

    /// <summary>The other diameters that the drawing gives for reference, by their keys.</summary>
    public IReadOnlyDictionary<string, SizeValue> References { get; init; } =
        ReadOnlyDictionary<string, SizeValue>.Empty;

    public double Mean => Drawn.Nominal - Side * Wire;

    public double Outer => Mean + Wire;

    public double Inner => Mean - Wire;

    public void Describe(Worksheet sheet, Figure held, string wireSymbol)
    {
        Write("meanDiameter", "D", 0, Side > 0 ? $"De − {wireSymbol}" : $"Di + {wireSymbol}");
        Write("outerDiameter", "De", 1, $"D + {wireSymbol}");
        Write("innerDiameter", "Di", -1, $"D − {wireSymbol}");
        sheet.Measure(Key, held, Unit.Length, Stage.HeatTreatment, isRequired: true);

        void Write(string key, string symbol, int side, string formula)
        {
            var diameter = Mean + side * Wire;
            if (side == Side)
            {
                sheet.Given(key, symbol, diameter, Unit.Length);
            }
            else
            {
                sheet.Add(key, symbol, diameter, Unit.Length, formula, "OST 5.5.2.5");
                sheet.MeasureInstead(key, diameter, Unit.Length, Key);
                CompareWithReference(sheet, key, diameter);
            }
        }
    }

    private void CompareWithReference(Worksheet sheet, string key, double diameter)
    {
        if (References.TryGetValue(key, out var reference))
        {
            var slack = Rounding * Drawn.Nominal + (Drawn.Upper - Drawn.Lower);
            var near = new Limits(reference.Lower - slack, reference.Upper + slack);
            sheet.Advise(key, diameter, near, Unit.Length, Figure.FromDrawing, OffReference);
        }
    }
}
