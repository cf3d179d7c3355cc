namespace SpringQms.Calculations.Loads;

/// <summary>The sizes of a spring that is a bent bar: of round wire, or flat.</summary>
public abstract record BarSizes
{
    /// <summary>For round wire, its diameter, mm. Either this or thickness and width are required.</summary>
    public Size? WireDiameter { get; init; }

    /// <summary>For flat stock, its thickness, mm.</summary>
    public Size? Thickness { get; init; }

    /// <summary>For flat stock, its width, mm. A ring's width is radial.</summary>
    public Size? Width { get; init; }

    private protected Bar? ReadBar(FieldReader fields, bool bendsAcrossWidth)
    {
        if (WireDiameter is not null)
        {
            fields.Unless(Thickness is null && Width is null, "wireDiameter", "thickness, width");
            return fields.Required("wireDiameter", WireDiameter) is { } wire ? new(wire, null, bendsAcrossWidth) : null;
        }

        var thickness = fields.Required("thickness", Thickness);
        var width = fields.Required("width", Width, Allow.OneSided);
        return thickness is null || width is null ? null : new(thickness.Value, width, bendsAcrossWidth);
    }
}

/// <summary>
/// A section in bending. The first size is the wire's diameter if there is no width, and otherwise the thickness.
/// </summary>
internal sealed record Bar(SizeValue First, SizeValue? Width, bool BendsAcrossWidth)
{
    public double? WireDiameter => Width is null ? First.Nominal : null;

    public double? Thickness => Width is null ? null : First.Nominal;

    public double[] Sizes => Width is { } width ? [First.Nominal, width.Nominal] : [First.Nominal];

    public string AreaFormula => Width is null ? "π·d²/4" : "S·b";

    /// <summary>Its size in the plane of bending.</summary>
    public double Depth(ReadOnlySpan<double> sizes) => Width is not null && BendsAcrossWidth ? sizes[1] : sizes[0];

    public double Area(ReadOnlySpan<double> sizes) =>
        Width is null ? Math.PI * Square(sizes[0]) / 4 : sizes[0] * sizes[1];

    public double Inertia(ReadOnlySpan<double> sizes) => Area(sizes) * Square(Depth(sizes)) / (Width is null ? 16 : 12);

    public double SectionModulus(ReadOnlySpan<double> sizes) => 2 * Inertia(sizes) / Depth(sizes);

    public Variable[] Variables(MaterialProperties material)
    {
        if (Width is { } width)
        {
            return
            [
                Variable.Stock("thickness", First, material, new("sensitivityThickness", "S", 0.01)),
                Variable.Cut("width", width, new("sensitivityWidth", "b", 0.01)),
            ];
        }

        return [Variable.Stock("wireDiameter", First, material, new("sensitivityWire", "d", 0.01))];
    }

    public void Describe(Worksheet sheet, MaterialProperties material, string source)
    {
        sheet.Add(material);
        if (Width is { } width)
        {
            sheet.GivenAndMeasured("thickness", "S", material.Wire(First), Unit.Length);
            sheet.GivenAndMeasured("width", "b", width, Unit.Length);
        }
        else
        {
            sheet.GivenAndMeasured("wireDiameter", "d", material.Wire(First), Unit.Length);
        }

        var (inertia, modulus) = this switch
        {
            { Width: null } => ("π·d⁴/64", "π·d³/32"),
            { BendsAcrossWidth: true } => ("S·b³/12", "S·b²/6"),
            _ => ("b·S³/12", "b·S²/6"),
        };
        sheet.Add("inertia", "J", Inertia(Sizes), Unit.Inertia, inertia, source);
        sheet.Add("sectionModulus", "W", SectionModulus(Sizes), Unit.Volume, modulus, source);
    }
}
