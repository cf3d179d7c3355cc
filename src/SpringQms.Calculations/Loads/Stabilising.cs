using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Loads;

/// <summary>Holding a spring under load before its test.</summary>
internal static class Stabilising
{
    // OST 4.16: a drawing without a maximum point is not stabilised.
    public static void Stabilisation(this PlanSheet plan, LoadDiagram diagram, Conditions conditions)
    {
        if (conditions.Method == Method.Ost && diagram.Maximum is not null)
        {
            plan.Instruct(
                "OST 4.14",
                Translate("Unless the drawing forbids it, stabilise at the maximum point for 24 h at 18 to 35 °C.")
            );
        }
    }
}
