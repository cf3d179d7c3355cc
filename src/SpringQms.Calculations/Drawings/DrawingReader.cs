using SpringQms.Calculations.Process;
using SpringQms.Calculations.Uncalculated;

namespace SpringQms.Calculations.Drawings;

/// <summary>A drawing without faults, ready to calculate.</summary>
internal sealed record ReadDrawing(
    Drawing Drawing,
    Library Library,
    SpringModel Model,
    Conditions Conditions,
    IReadOnlyList<Variable> Variables
)
{
    /// <summary>The plant's machine whose finest tolerances the variables have taken.</summary>
    public PlantMachine? Machine { get; init; }

    /// <summary>
    /// The figures that look as if they were given in another unit. They refuse a new drawing, but a drawing that an
    /// earlier release stored is still calculated.
    /// </summary>
    public IReadOnlyList<Fault> DoubtfulUnits { get; init; } = [];

    /// <inheritdoc cref="FaultList.NominalOnly"/>
    public IReadOnlyList<string> NominalOnly { get; init; } = [];
}

internal static class DrawingReader
{
    private const int UsualAccuracyGroup = 2;

    public static Result<ReadDrawing> Read(Drawing drawing, Library library, bool isStored = false)
    {
        var faults = new FaultList();
        var fields = new FieldReader(faults, "");
        var conditions = ReadConditions(drawing, fields, library);
        SpringModel? model = null;
        var kinds = Array.ConvertAll((drawing.Spring ?? new()).Kinds, one => (one.Kind.Name, one.Sizes));
        if (fields.OneOf("spring", kinds) is var (kind, sizes))
        {
            if (!Spring.TraitsOf(drawing).Methods.Contains(conditions.Method))
            {
                faults.Add(
                    InputCodes.Contradiction,
                    "method",
                    Translate($"this method has no formulas for the kind {kind}; choose another method")
                );
            }

            model = sizes.Read(fields.Section("spring").Section(kind), conditions);
        }

        var variables = model?.Variables();
        drawing.ProcessTolerances?.ApplyTo(variables, fields.Section("processTolerances"));
        ReadWords(drawing, faults);
        if (model is null || variables is null || faults.Any(fault => !(isStored && fault.IsOfUnits)))
        {
            return faults;
        }

        var machine = FinestTolerances.Apply(variables, drawing, library);
        return new ReadDrawing(drawing, library, model, conditions, variables)
        {
            Machine = machine,
            DoubtfulUnits = faults,
            NominalOnly = faults.NominalOnly,
        };
    }

    /// <summary>
    /// Reads the drawing of a part that no formula covers. What only a calculation would judge is refused, so that no
    /// demand seems to have been checked.
    /// </summary>
    public static Result<Worksheet> ReadUncalculated(Drawing drawing)
    {
        var faults = new FaultList();
        var fields = new FieldReader(faults, "");
        var sheet = new Worksheet(drawing.Units ?? default) { Material = drawing.Material?.Designation?.Trim() ?? "" };
        ReadNames(drawing, faults);
        faults.Words("material.designation", drawing.Material?.Designation, maxLength: 200);
        faults.Words("material.substitute", drawing.Material?.Substitute, maxLength: 200, required: false);
        drawing.Spring!.Uncalculated!.WriteStock(fields.Section("spring").Section(UncalculatedPart.Kind.Name), sheet);
        ReadWords(drawing, faults);
        (string Field, bool IsGiven)[] ofCalculation =
        [
            (
                "material",
                drawing.Material is { } given && given with { Designation = null, Substitute = null } != new Material()
            ),
            ("duty", drawing.Duty is not null),
            ("processTolerances", drawing.ProcessTolerances is not null),
            ("maxSet", drawing.MaxSet is not null),
        ];
        foreach (var (field, _) in ofCalculation.Where(one => one.IsGiven))
        {
            var cause = Translate(
                "this part is not calculated, so these figures would not be used; move them to its "
                    + "technical requirements"
            );
            fields.Contradiction(field, cause);
        }

        return faults.Count > 0 ? faults : sheet;
    }

    public static Conditions ReadConditions(Drawing drawing, FieldReader fields, Library library)
    {
        ReadNames(drawing, fields.Faults);

        // A missing choice is a fault; the defaults here only let reading go on to find the other faults.
        var units = fields.Choice("units", drawing.Units) ?? UnitSystem.Kgf;
        var method = fields.Choice("method", drawing.Method) ?? Method.Ost;
        return new(
            units,
            method,
            (method == Method.En13906 ? null : fields.Choice("springClass", drawing.SpringClass)) ?? SpringClass.II,
            AccuracyGroup(drawing, fields.Faults),
            new MaterialReader(drawing.Material ?? new(), fields.Section("material"), library, units, method),
            DutyReader.Read(drawing, fields.Section("duty"), units),
            fields.Optional("maxSet", drawing.MaxSet, Allow.Zero | Allow.Angle | Allow.AtMost)?.Upper
        )
        {
            IsPeened = drawing.ShotPeened == true,
            IsCoiledHot = drawing.IsCoiledHot,
        };
    }

    private static void ReadNames(Drawing drawing, FaultList faults)
    {
        Identifier.Validate("partNumber", drawing.PartNumber, faults);
        faults.Words("name", drawing.Name, maxLength: 200, required: false);
    }

    private static void ReadWords(Drawing drawing, FaultList faults)
    {
        faults.Words("customerDrawing", drawing.CustomerDrawing, maxLength: 100, required: false);
        faults.Words("customerRevision", drawing.CustomerRevision, maxLength: 50, required: false);
        faults.Words("hardness", drawing.Hardness, maxLength: 100, required: false);
        faults.Words("coating", drawing.Coating, maxLength: 200, required: false);
        faults.Words(
            "technicalRequirements",
            drawing.TechnicalRequirements,
            maxLength: 4000,
            required: false,
            multiline: true
        );
    }

    private static int AccuracyGroup(Drawing drawing, FaultList faults)
    {
        var last = drawing.Method == Method.Ost ? 2 : 3; // OST 1.4, RTM 2.5
        var group = drawing.AccuracyGroup ?? UsualAccuracyGroup;
        if (group >= 1 && group <= last)
        {
            return group;
        }

        faults.Add(InputCodes.OutOfRange, "accuracyGroup", Translate($"this method has groups 1 to {last}"));
        return UsualAccuracyGroup;
    }
}
