using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Concluding;

/// <summary>What settles each lack, in words.</summary>
internal static class Remedies
{
    public static Text For(Lack lack, IReadOnlyList<Quantity> quantities) => lack switch
    {
        Lack.TensileStrength when Required(quantities, Requirements.Strength) is { } least => new(
            $"The wire must have a tensile strength of at least {least.En}. A lot's certificate settles it for that lot; "
            + "the figure on the drawing or in the catalogue settles it for good.",
            $"Временное сопротивление материала должно быть не менее {least.Ru}. Для партии это подтверждает сертификат, "
            + "а для детали — значение на чертеже или в справочнике."),
        Lack.WireTolerance when Required(quantities, Requirements.WireTolerance) is { } widest => new(
            $"The wire or strip must be within ±{widest.En} of its size. A lot's certificate settles it for that lot; "
            + "the tolerance on the drawing or in the catalogue settles it for good.",
            $"Размер проволоки или ленты должен быть в пределах ±{widest.Ru}. Для партии это подтверждает сертификат, "
            + "а для детали — допуск на чертеже или в справочнике."),
        Lack.TensileStrength or Lack.AllowableStress => new(
            "Give the allowable stress, on the drawing or in the catalogue.",
            "Задайте допускаемое напряжение на чертеже или в справочнике."),
        Lack.AllowableHookStress => new(
            "Give the allowable stress for the hooks on the drawing, or that for bending in the catalogue.",
            "Задайте допускаемое напряжение в зацепе на чертеже или допускаемое напряжение изгиба в справочнике."),
        Lack.Hook => new("Give the hooks' form and sizes on the drawing.", "Задайте на чертеже форму и размеры зацепов."),
        Lack.Density => new(
            "Give the density, on the drawing or in the catalogue.",
            "Задайте плотность на чертеже или в справочнике."),
        Lack.FatigueFigures => new(
            "Give the yield stress and the endurance limit, or the steel's group, with the duty.",
            "Задайте в условиях работы пределы текучести и выносливости или группу стали."),
        Lack.Temperatures => new(
            "Give the material's working temperatures in the catalogue.",
            "Задайте в справочнике рабочие температуры материала."),
        Lack.WireTolerance or Lack.Tolerances => new(
            "Give the tolerances that the tolerance check names, on the drawing.",
            "Задайте на чертеже допуски, которые названы в поверке допусков."),
        Lack.Test => new(
            "Only a test of samples can prove it; name the test when signing the card.",
            "Подтвердить это можно только испытанием образцов; укажите его при утверждении карты."),
        _ => new("Correct the drawing.", "Исправьте чертёж."),
    };

    private static Text? Required(IReadOnlyList<Quantity> quantities, string key)
    {
        if (quantities.FirstOrDefault(quantity => quantity.Key == key) is not { } required)
        {
            return null;
        }

        // A wire of just the figure shown must do. The tolerance is rounded inward already.
        var figure = Figures.Exact(key == Requirements.Strength ? Figures.Outward(required.Value, digits: 4) : required.Value);
        var unit = Unit.Name(required.Unit);
        return new($"{figure.En} {unit.En}", $"{figure.Ru} {unit.Ru}");
    }
}
