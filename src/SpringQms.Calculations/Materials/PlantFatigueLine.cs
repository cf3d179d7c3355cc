namespace SpringQms.Calculations.Materials;

/// <summary>A plant's own line of the Goodman diagram, for compression springs of round wire.</summary>
public sealed record PlantFatigueLine
{
    /// <summary>The thickest wire that it holds for, mm. Required.</summary>
    public Size? WireDiameter { get; init; }

    /// <summary>The life that it holds for; 10 million cycles stand for an endless one. Required.</summary>
    public double? Cycles { get; init; }

    /// <summary>Whether it holds only for shot-peened springs.</summary>
    public bool? ShotPeened { get; init; }

    /// <summary>The upper stress that is allowed when the lower one is zero. Required.</summary>
    public Size? PulsatingStress { get; init; }

    /// <summary>The upper stress that is never passed. Required.</summary>
    public Size? CeilingStress { get; init; }

    /// <summary>The lower stress at which the line reaches that ceiling. Required.</summary>
    public Size? KneeStress { get; init; }

    /// <summary>Null if the reader was given a fault.</summary>
    internal GoodmanLine? Read(FieldReader fields, UnitSystem units, UnitSystem wanted, string source)
    {
        var wire = fields.Required("wireDiameter", WireDiameter, Allow.AtMost)?.Upper;
        var pulsating = Stress("pulsatingStress", PulsatingStress);
        var ceiling = Stress("ceilingStress", CeilingStress);
        var knee = Stress("kneeStress", KneeStress);
        fields.Demand(
            "pulsatingStress",
            pulsating,
            Order.AtMost,
            ceiling,
            Translate("the ceiling of the upper stress")
        );
        fields.Demand("kneeStress", knee, Order.AtMost, ceiling, Translate("the ceiling of the upper stress"));
        if (Cycles is not (>= 1 and <= 1e12))
        {
            fields.Faults.Add(InputCodes.OutOfRange, fields.PathOf("cycles"), Translate("must lie between 1 and 10¹²"));
        }

        if ((pulsating, ceiling, knee, wire, Cycles) is not ({ } first, { } most, { } bend, { } thickest, { } life))
        {
            return null;
        }

        var scale = Unit.Stress.Convert(1, units, wanted);
        return new(scale * first, scale * most, scale * bend, source)
        {
            ThickestWire = thickest,
            Cycles = life,
            IsPeened = ShotPeened == true,
            IsPlants = true,
        };

        double? Stress(string field, Size? size)
        {
            var stress = fields.Required(field, size);
            Magnitude.ShearStress.Demand(fields, field, stress, units, isKnownMetal: false);
            return stress?.Lower;
        }
    }
}
