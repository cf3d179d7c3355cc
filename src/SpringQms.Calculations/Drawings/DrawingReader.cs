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

    public static Result<ReadDrawing> Read(Drawing drawing)
    {
        var faults = new FaultList();
        var fields = new FieldReader(faults, "");
        Identifier.Validate("partNumber", drawing.PartNumber, faults);
        faults.Words("name", drawing.Name, maxLength: 200, required: false);

        // A missing choice is a fault; the stand-ins only let the other faults be found.
        var units = Choice("units", drawing.Units, faults) ?? UnitSystem.Kgf;
        var conditions = new Conditions(
            units,
            Choice("method", drawing.Method, faults) ?? Method.Rtm,
            Choice("springClass", drawing.SpringClass, faults) ?? SpringClass.II,
            AccuracyGroup(drawing, faults),
            new MaterialReader(drawing.Material ?? new(), fields.Section("material")),
            DutyValues.Read(drawing.Duty, fields.Section("duty")),
            fields.Optional("maxSet", drawing.MaxSet, Allow.Zero | Allow.Angle)?.Upper);

        var model = ReadKind(drawing.Spring ?? new(), fields.Section("spring"), conditions);
        var variables = (drawing.ProcessTolerances ?? new()).ApplyTo(model?.Variables(), fields.Section("processTolerances"));
        return model is null || faults.Count > 0 ? faults : new ReadDrawing(model, conditions, variables);
    }

    private static SpringModel? ReadKind(Spring spring, FieldReader fields, Conditions conditions)
    {
        if (Array.FindAll(spring.Kinds, kind => kind.Sizes is not null) is [(var name, { } sizes)])
        {
            return sizes.Read(fields.Section(name), conditions);
        }

        var kinds = string.Join(", ", spring.Kinds.Select(kind => kind.Kind));
        fields.Faults.Add(InputCodes.Required, "spring", $"give exactly one of {kinds}", $"нужен ровно один вид пружины: {kinds}");
        return null;
    }

    private static T? Choice<T>(string field, T? choice, FaultList faults)
        where T : struct, Enum
    {
        if (choice is { } chosen && Enum.IsDefined(chosen))
        {
            return chosen;
        }

        faults.Missing(field);
        return null;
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
