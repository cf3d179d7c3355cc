using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Extension;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Materials;

namespace SpringQms.Calculations.Process;

/// <summary>The technical requirements that the drawing itself states.</summary>
internal static class DrawnRequirements
{
    public static void AsDrawn(this PlanSheet plan, Drawing drawing)
    {
        if (drawing.Spring?.Coiled?.Hand is { } hand)
        {
            var (english, russian) = hand switch { Hand.Right => ("right", "правое"), Hand.Left => ("left", "левое"), _ => ("either", "любое") };
            plan.Instruct(Figure.FromDrawing, $"Hand of coiling: {english}.", $"Направление навивки: {russian}.");
        }

        if (drawing.Spring?.Extension?.Hook is { } hook)
        {
            Hooks(plan, hook);
        }

        State("Hardness", "Твёрдость", drawing.Hardness);
        State("Coating", "Покрытие", drawing.Coating);
        State("Substitute material", "Материал-заменитель", drawing.Material?.Substitute);
        var lines = (drawing.TechnicalRequirements ?? "").Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Array.ForEach(lines, line => plan.Instruct(Figure.FromDrawing, line, line));

        void State(string english, string russian, string? text)
        {
            if (!string.IsNullOrWhiteSpace(text))
            {
                plan.Instruct(Figure.FromDrawing, $"{english}: {text.Trim()}", $"{russian}: {text.Trim()}");
            }
        }
    }

    private static void Hooks(PlanSheet plan, Hook hook)
    {
        Text? form = hook.Form switch
        {
            HookForm.Bent => new("Hooks of form 1.", "Зацепы формы 1."),
            HookForm.Centred => new("Hooks of form 1а, brought to the axis.", "Зацепы формы 1а, заведённые в центр."),
            HookForm.Insert => new("Separate hooks, held in coned ends.", "Закладные зацепы с конической заделкой."),
            HookForm.Plug => new("Screwed plugs with hooks.", "Ввёртные пробки с крючками."),
            _ => null,
        };
        Text? position = hook.Position switch
        {
            HookPosition.SameSide => new("The hooks lie in one plane, open to the same side.", "Зацепы в одной плоскости, открыты с одной стороны."),
            HookPosition.OppositeSides => new("The hooks lie in one plane, open to opposite sides.", "Зацепы в одной плоскости, открыты с разных сторон."),
            HookPosition.RightAngle => new("The hooks stand at 90°.", "Зацепы расположены под углом 90°."),
            _ => null,
        };
        foreach (var (english, russian) in new[] { form, position }.OfType<Text>())
        {
            plan.Instruct(Figure.FromDrawing, english, russian);
        }
    }
}
