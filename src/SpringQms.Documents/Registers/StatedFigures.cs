using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Registers;

/// <summary>A length that a row states although it follows from the others.</summary>
internal sealed record StatedFigure(string Key, double Millimetres, Text Place);

internal static class StatedFigures
{
    // Registers round such figures, and handbooks differ in how they count the end coils.
    private const double Agreement = 0.01;

    public static IEnumerable<Text> Differences(IReadOnlyList<StatedFigure> figures, Drawing drawing, Library library)
    {
        var quantities = figures is [] ? [] : Calculator.Verify(drawing, library).Value?.Quantities ?? [];
        foreach (var (key, stated, place) in figures)
        {
            if (quantities.ValueOf(QuantityOf(key)) is not { } calculated)
            {
                yield return place.Says(Translate("this kind of spring has no such figure, so it is not read"));
            }
            else if (Math.Abs(stated - calculated) > Agreement * calculated)
            {
                yield return place.Says(
                    Translate(
                        $"the file says {Figures.Exact(stated)}, but the other sizes give "
                            + $"{Figures.Rounded(calculated, 4)}; the calculated value is used"
                    )
                );
            }
        }
    }

    private static string QuantityOf(string key) =>
        key switch
        {
            "preload.deflection" => "deflection1",
            "working.deflection" => "deflection2",
            "maximum.deflection" => "deflection3",
            _ => key,
        };
}
