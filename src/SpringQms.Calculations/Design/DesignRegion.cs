using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Helical;

namespace SpringQms.Calculations.Design;

/// <summary>
/// What the design region of a compression spring is drawn from: its working force, or else its outer diameter.
/// </summary>
public sealed record DesignRegionInput
{
    /// <summary>The units of the forces and stresses. Required.</summary>
    public UnitSystem? Units { get; init; }

    /// <summary>The working force. Either this or the outer diameter is required.</summary>
    public Size? WorkingForce { get; init; }

    /// <summary>The force that the spring must overcome, for the check of the working force's margin.</summary>
    public Size? ResistingForce { get; init; }

    /// <summary>
    /// The force when solid; required with the working force. The paper advises 1.1 to 1.3 times that.
    /// </summary>
    public Size? SolidForce { get; init; }

    /// <summary>The outer diameter, mm. Each wire is then loaded to its allowable stress when solid.</summary>
    public Size? OuterDiameter { get; init; }

    /// <summary>With the outer diameter: the solid force over the working one. It is 1.2 unless stated.</summary>
    public Size? SolidOverWorking { get; init; }

    /// <summary>The working stroke, mm. Required.</summary>
    public Size? Stroke { get; init; }

    /// <summary>The allowable shear stress when solid. Required.</summary>
    public Size? AllowableStress { get; init; }

    /// <summary>G. Required.</summary>
    public Size? ShearModulus { get; init; }

    /// <summary>
    /// The wires to draw the region for, mm. Without them it is drawn for the stock sizes between its two bounds.
    /// </summary>
    public IReadOnlyList<double>? WireDiameters { get; init; }
}

/// <summary>A point on the edge of a design region.</summary>
/// <param name="WorkingLength">The length at the working force, mm.</param>
/// <param name="PreloadForce">The force that is left at the other end of the stroke.</param>
/// <param name="ActiveCoils">The active coils of that spring.</param>
public sealed record RegionPoint(double WorkingLength, double PreloadForce, double ActiveCoils);

/// <summary>The springs that one wire allows.</summary>
/// <param name="Diameter">The wire, mm.</param>
/// <param name="WorkingForce">The working force.</param>
/// <param name="SolidForce">The force when solid.</param>
/// <param name="MaxIndex">
/// The largest index that the stress allows, up to 12; null if the wire allows no spring of index 4 to 12.
/// </param>
/// <param name="UncappedIndex">The same without the cap.</param>
/// <param name="MinWorkingLength">The least working length, at which no preload is left, mm.</param>
/// <param name="SoftEdge">The region's edge at the largest index.</param>
/// <param name="StiffEdge">Its edge at index 4; empty when the outer diameter fixes the index.</param>
public sealed record WireRegion(
    double Diameter,
    double WorkingForce,
    double SolidForce,
    double? MaxIndex,
    double? UncappedIndex,
    double? MinWorkingLength,
    IReadOnlyList<RegionPoint> SoftEdge,
    IReadOnlyList<RegionPoint> StiffEdge
);

/// <summary>All compression springs that meet a need, after Kaverin and Pokhabov (2023).</summary>
/// <param name="MinWireDiameter">The thinnest wire that allows a spring, mm.</param>
/// <param name="LimitWireDiameter">
/// From the force: the wire from which every index up to 12 is allowed. From the diameter: the thickest wire. Both in
/// mm.
/// </param>
/// <param name="Wires">The region for each wire.</param>
public sealed record DesignRegion(double MinWireDiameter, double LimitWireDiameter, IReadOnlyList<WireRegion> Wires)
{
    private const double MinIndex = 4;
    private const double MaxIndex = 12;

    /// <summary>
    /// The paper's margins: the solid force over the working one, and that over the resisting force if both are given.
    /// </summary>
    public IReadOnlyList<Check> Checks { get; init; } = [];

    public static Result<DesignRegion> Of(DesignRegionInput input)
    {
        var faults = new FaultList();
        var fields = new FieldReader(faults, "");
        var units = fields.Choice("units", input.Units) ?? UnitSystem.Newton;
        var stroke = fields.Required("stroke", input.Stroke)?.Nominal;
        var stress = fields.Required("allowableStress", input.AllowableStress, Allow.AtMost);
        var modulus = fields.Required("shearModulus", input.ShearModulus);
        var resisting = fields.Optional("resistingForce", input.ResistingForce, Allow.AtMost)?.Upper;
        Magnitude.ShearStress.Demand(fields, "allowableStress", stress, units, isKnownMetal: false);
        Magnitude.ShearModulus.Demand(fields, "shearModulus", modulus, units, isKnownMetal: false);
        double[] chosen =
        [
            .. fields
                .AtMost("wireDiameters", input.WireDiameters, 100)
                .Where((wire, index) => faults.Number($"wireDiameters[{index}]", wire)),
        ];
        var outer = fields.Optional("outerDiameter", input.OuterDiameter)?.Nominal;
        var ratio = fields.Optional("solidOverWorking", input.SolidOverWorking)?.Nominal ?? 1.2;
        fields.Demand("solidOverWorking", ratio, Order.Above, 1, Translate("one"));
        var isByForce = input.OuterDiameter is null;
        fields.Unless(
            isByForce || input is { WorkingForce: null, SolidForce: null },
            "outerDiameter",
            "workingForce, solidForce"
        );
        var (working, solid) = isByForce
            ? (
                fields.Required("workingForce", input.WorkingForce)?.Nominal,
                fields.Required("solidForce", input.SolidForce)?.Nominal
            )
            : default;
        fields.Demand("solidForce", solid, Order.Above, working, Translate("the working force"));
        if (faults.Count > 0)
        {
            return faults;
        }

        var law = new Law(stroke!.Value, stress!.Value.Lower, modulus!.Value.Nominal);
        var (thinnest, limit) = outer is { } size
            ? (size / (MaxIndex + 1), size / (MinIndex + 1))
            : (law.WireFor(solid!.Value, MinIndex), law.WireFor(solid.Value, MaxIndex));
        var wires = chosen is not []
            ? chosen
            : Materials
                .CarbonWire.Diameters.Union(Series.ThickWires)
                .Where(new Limits(thinnest, limit).Contains)
                .Order()
                .ToArray();
        return new DesignRegion(
            thinnest,
            limit,
            Array.ConvertAll(wires, wire =>
                outer is { } size
                    ? law.InDiameter(wire, size, ratio)
                    : law.ForForces(wire, working!.Value, solid!.Value)
            )
        )
        {
            Checks =
            [
                Margins.OfSolid(solid ?? ratio, working ?? 1),
                .. (working, resisting) is ({ } driving, { } against)
                    ? [Margins.OfForce(driving, against)]
                    : Array.Empty<Check>(),
            ],
        };
    }

    private sealed record Law(double Stroke, double Stress, double Modulus)
    {
        public double WireFor(double solid, double index) => Math.Sqrt(solid / SolidForce(1, index));

        public WireRegion ForForces(double wire, double working, double solid)
        {
            if (Limits.Compare(SolidForce(wire, MinIndex), solid) < 0)
            {
                return new(wire, working, solid, null, null, null, [], []);
            }

            // The curvature factor is above 1, so the index is below what it would be without it.
            var uncapped = Solve(
                index => SolidForce(wire, index),
                solid,
                MinIndex,
                Math.PI * Square(wire) * Stress / (8 * solid)
            );
            var soft = Edge(wire, Math.Min(uncapped, MaxIndex), working, solid);
            return new(
                wire,
                working,
                solid,
                Math.Min(uncapped, MaxIndex),
                uncapped,
                soft[0].WorkingLength,
                soft,
                Edge(wire, MinIndex, working, solid)
            );
        }

        public WireRegion InDiameter(double wire, double outer, double ratio)
        {
            var index = outer / wire - 1;
            if (!Series.Indexes.Contains(index))
            {
                return new(wire, 0, 0, null, null, null, [], []);
            }

            var solid = SolidForce(wire, index);
            var edge = Edge(wire, index, solid / ratio, solid);
            return new(wire, solid / ratio, solid, index, index, edge[0].WorkingLength, edge, []);
        }

        private double SolidForce(double wire, double index) =>
            Math.PI * Square(wire) * Stress / (8 * Coil.WahlFactor(index) * index);

        // From no preload up to nine tenths of the working force.
        private RegionPoint[] Edge(double wire, double index, double working, double solid)
        {
            var coilRate = Modulus * wire / (8 * Cube(index));
            return
            [
                .. from step in Enumerable.Range(0, 19)
                let preload = working * step / 20
                let coils = coilRate * Stroke / (working - preload)
                select new RegionPoint(1.5 * wire + coils * ((solid - working) / coilRate + wire), preload, coils),
            ];
        }
    }
}
