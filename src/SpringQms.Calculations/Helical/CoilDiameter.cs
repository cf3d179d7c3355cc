using SpringQms.Calculations.Modelling;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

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
            var isDrawn = side == Side;
            sheet.Add(
                key,
                symbol,
                Mean + side * Wire,
                Unit.Length,
                isDrawn ? Figure.Given : formula,
                isDrawn ? Figure.FromDrawing : "OST 5.5.2.5"
            );
            if (!isDrawn)
            {
                sheet.MeasureInstead(key, Mean + side * Wire, Unit.Length, Key);
            }
        }
    }
}
