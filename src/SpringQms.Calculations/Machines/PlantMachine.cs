using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Machines;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Calculations.Process;

/// <summary>A plant's own coiling machine. Plans list these before the RTM's.</summary>
public sealed record PlantMachine
{
    internal const string Source = "plant";

    /// <summary>Its model or inventory name. Required.</summary>
    public string? Model { get; init; }

    /// <summary>The kinds of spring that it makes, as a drawing's "spring" names them. Required.</summary>
    public IReadOnlyList<string>? Kinds { get; init; }

    /// <summary>The range of wire that it takes, such as "0,8…2,5", mm. Required.</summary>
    public Size? WireDiameter { get; init; }

    /// <summary>The largest outer diameter, mm. Required.</summary>
    public Size? MaxOuterDiameter { get; init; }

    /// <summary>The longest wire that it feeds for one spring, mm.</summary>
    public Size? MaxWireLength { get; init; }

    /// <summary>The finest ± that it holds on a diameter, mm. It replaces the tolerance check's own floor.</summary>
    public Size? FinestDiameterTolerance { get; init; }

    /// <summary>The finest ± that it holds on the free length, mm.</summary>
    public Size? FinestLengthTolerance { get; init; }

    public void Validate(FaultList faults, string path) => Read(new(faults, path));

    internal Coiler? Read(FieldReader fields)
    {
        Identifier.Validate(fields.PathOf("model"), Model, fields.Faults);
        var known = Spring.KindNames;
        if (Kinds is null or [] || Kinds.Count > known.Length || Kinds.Except(known).Any())
        {
            var names = string.Join(", ", known);
            fields.Faults.Add(InputCodes.Required, fields.PathOf("kinds"), Translate($"give one or more of {names}"));
        }

        var wire = fields.Required("wireDiameter", WireDiameter);
        var outer = fields.Required("maxOuterDiameter", MaxOuterDiameter);
        var feed = fields.Optional("maxWireLength", MaxWireLength, Allow.AtMost);
        var diameter = Finest(fields, "finestDiameterTolerance", FinestDiameterTolerance);
        var length = Finest(fields, "finestLengthTolerance", FinestLengthTolerance);
        if (Model is null || Kinds is null || wire is null || outer is null)
        {
            return null;
        }

        return new(
            new(Model, Source),
            Kinds,
            wire.Value.Limits,
            Limits.AtMost(outer.Value.Nominal),
            new(null, feed?.Nominal)
        )
        {
            FinestDiameter = diameter,
            FinestLength = length,
        };
    }

    private static double? Finest(FieldReader fields, string field, Size? size) =>
        fields.Optional(field, size is null ? null : new Size(size.Text.Trim().TrimStart('±')))?.Nominal;
}
