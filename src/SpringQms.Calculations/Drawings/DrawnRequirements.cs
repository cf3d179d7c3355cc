using SpringQms.Calculations.Extension;
using SpringQms.Calculations.Helical;

namespace SpringQms.Calculations.Drawings;

/// <summary>The technical requirements that the drawing itself states.</summary>
internal static class DrawnRequirements
{
    public static void AsDrawn(this PlanSheet plan, Drawing drawing)
    {
        if (drawing.Spring?.Coiled?.Hand is { } hand)
        {
            plan.Instruct(Figure.FromDrawing, hand.Requirement());
        }

        if (drawing.Spring?.Extension?.Hook is { } hook)
        {
            Hooks(plan, hook);
        }

        if (drawing.ShotPeened == true)
        {
            plan.Instruct(Figure.FromDrawing, Translate("Shot-peen the spring."));
        }

        State(Translate("Hardness"), drawing.Hardness);
        State(Translate("Coating"), drawing.Coating);
        State(Translate("Substitute material"), drawing.Material?.Substitute);
        Array.ForEach(drawing.RequirementLines(), line => plan.Instruct(Figure.FromDrawing, Text.Untranslated(line)));

        void State(Text name, string? text)
        {
            if (!string.IsNullOrWhiteSpace(text))
            {
                plan.Instruct(Figure.FromDrawing, Text.Of($"{name}: {text.Trim()}"));
            }
        }
    }

    private static void Hooks(PlanSheet plan, Hook hook)
    {
        Text? form = hook.Form switch
        {
            HookForm.Bent => Translate("Hooks of form 1."),
            HookForm.Centred => Translate("Hooks of form 1а, brought to the axis."),
            HookForm.Insert => Translate("Separate hooks, held in coned ends."),
            HookForm.Plug => Translate("Screwed plugs with hooks."),
            _ => null,
        };
        Text? position = hook.Position switch
        {
            HookPosition.SameSide => Translate("The hooks lie in one plane, open to the same side."),
            HookPosition.OppositeSides => Translate("The hooks lie in one plane, open to opposite sides."),
            HookPosition.RightAngle => Translate("The hooks stand at 90°."),
            _ => null,
        };
        foreach (var instruction in new[] { form, position }.OfType<Text>())
        {
            plan.Instruct(Figure.FromDrawing, instruction);
        }
    }
}
