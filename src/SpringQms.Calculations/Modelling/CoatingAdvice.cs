namespace SpringQms.Calculations.Modelling;

/// <summary>The coatings of OST tables 4 and 5.</summary>
internal static class CoatingAdvice
{
    /// <summary>Advice only: the drawing decides. The size is the wire's diameter or the strip's thickness.</summary>
    public static void Coating(this PlanSheet plan, MaterialProperties material, double size)
    {
        if (plan.HasCoating)
        {
            return;
        }

        var kind = material.Stock.Name;
        var zinc = size switch
        {
            <= 0.5 => 3,
            <= 1 => 6,
            _ => 9,
        };
        if (kind is "12Х18Н10Т" or "Бр. КМц3-1")
        {
            plan.Instruct("OST table 4", Translate("This material needs no metal coating."));
        }
        else if (kind.StartsWith("Бр.", StringComparison.Ordinal))
        {
            var coatings =
                $"{size switch { <= 0.5 => "Н3, ", <= 1 => "Н6, ", _ => "" }}{(size <= 1.5 ? "Ср3" : "Ср6")}";
            plan.Instruct(
                "OST table 5",
                Translate($"If the spring is to be coated, use nickel (Н) or silver (Ср): {coatings}.")
            );
        }
        else if (material.IsSpringSteel)
        {
            var coatings = $"Ц{zinc}.хр, Кд{Math.Max(zinc, 6)}.хр, Хим.Окс.прм";
            plan.Instruct(
                "OST table 5",
                Translate($"If the spring is to be coated, use zinc, cadmium or oxide: {coatings}.")
            );
        }
    }
}
