using SpringQms.Calculations.Input;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Drawings;

/// <summary>A drawing without faults, ready to calculate.</summary>
internal sealed record ReadDrawing(SpringModel Model, Conditions Conditions, IReadOnlyList<Variable> Variables);

internal static class DrawingReader
{
    private const int UsualAccuracyGroup = 2;

    public static Result<ReadDrawing> Read(Drawing drawing, Library library)
    {
        var faults = new FaultList();
        var fields = new FieldReader(faults, "");
        var conditions = ReadConditions(drawing, fields, library);
        SpringModel? model = null;
        if (fields.OneOf("spring", (drawing.Spring ?? new()).Kinds) is var (kind, sizes))
        {
            if (!sizes.Takes(conditions.Method))
            {
                faults.Add(
                    InputCodes.Contradiction, "method", $"this method has no formulas for the kind {kind}", $"в этой методике нет формул для вида {kind}");
            }

            model = sizes.Read(fields.Section("spring").Section(kind), conditions);
        }

        var variables = model?.Variables();
        drawing.ProcessTolerances?.ApplyTo(variables, fields.Section("processTolerances"));
        return model is null || variables is null || faults.Count > 0 ? faults : new ReadDrawing(model, conditions, variables);
    }

    public static Conditions ReadConditions(Drawing drawing, FieldReader fields, Library library)
    {
        Identifier.Validate("partNumber", drawing.PartNumber, fields.Faults);
        fields.Faults.Words("name", drawing.Name, maxLength: 200, required: false);

        // A missing choice is a fault; the stand-ins only let the other faults be found.
        var units = fields.Choice("units", drawing.Units) ?? UnitSystem.Kgf;
        var method = fields.Choice("method", drawing.Method) ?? Method.Ost;
        return new(
            units,
            method,
            fields.Choice("springClass", drawing.SpringClass) ?? SpringClass.II,
            AccuracyGroup(drawing, fields.Faults),
            new MaterialReader(drawing.Material ?? new(), fields.Section("material"), library, units, method),
            DutyValues.Read(drawing.Duty, fields.Section("duty")),
            fields.Optional("maxSet", drawing.MaxSet, Allow.Zero | Allow.Angle)?.Upper);
    }

    private static int AccuracyGroup(Drawing drawing, FaultList faults)
    {
        var last = drawing.Method == Method.Ost ? 2 : 3; // OST 1.4, RTM 2.5
        var group = drawing.AccuracyGroup ?? UsualAccuracyGroup;
        if (group >= 1 && group <= last)
        {
            return group;
        }

        faults.Add(InputCodes.OutOfRange, "accuracyGroup", $"this method has groups 1 to {last}", $"в этой методике есть группы от 1 до {last}");
        return UsualAccuracyGroup;
    }
}
