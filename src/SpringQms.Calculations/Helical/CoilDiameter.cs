using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Helical;

/// <summary>
/// The diameter that the drawing controls. Its side is 1 for the outer, 0 for the mean and -1 for the inner.
/// </summary>
internal sealed record CoilDiameter(string Key, SizeValue Drawn, int Side, double Wire)
{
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
            }
        }
    }
}
