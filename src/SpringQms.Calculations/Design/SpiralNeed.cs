using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Spiral;

namespace SpringQms.Calculations.Design;

/// <summary>
/// A need for a spiral spring. The sources have no norm for its stress, so give material.allowableStress to have it
/// checked.
/// </summary>
public sealed record SpiralNeed : IKindNeed
{
    /// <summary>The barrel's inner radius, mm. Required.</summary>
    public Size? BarrelRadius { get; init; }

    /// <summary>The turns of the barrel in use. Required.</summary>
    public Size? WorkingTurns { get; init; }

    /// <summary>The moment that it must still give when run down. Required.</summary>
    public Size? MomentMin { get; init; }

    /// <summary>The efficiency, up to 1. Either this or the lubricant is required.</summary>
    public Size? Efficiency { get; init; }

    /// <summary>The lubricant.</summary>
    public Lubricant? Lubricant { get; init; }

    /// <summary>The widest strip that there is room for, mm.</summary>
    public Size? MaxWidth { get; init; }

    Search? IKindNeed.Read(FieldReader fields)
    {
        var radius = fields.Required("barrelRadius", BarrelRadius)?.Nominal;
        var turns = fields.Required("workingTurns", WorkingTurns)?.Nominal;
        var moment = fields.Required("momentMin", MomentMin)?.Nominal;
        var efficiency = SpiralSpring.ReadEfficiency(fields, Efficiency, Lubricant)?.Value.Nominal;
        var widest = fields.Optional("maxWidth", MaxWidth, Allow.AtMost)?.Upper;
        if ((radius, turns, moment, efficiency) is not ({ } barrel, { } used, { } least, { } eta))
        {
            return null;
        }

        double[] barrelOverArbor = [3, 3.5, 4, 4.5, 5]; // OST table 14
        return new(Modulus.Elastic, blank => barrelOverArbor.Select(ratio => Propose(blank, ratio)), ("width", widest))
        {
            Thicknesses = Series.Preferred,
            MayLackStressLimit = true,
            Bounds = Translate(
                "No strip gives these turns with half a turn to spare, if the first coil's radius is 15 to "
                    + "20 times the strip's thickness."
            ),
        };

        IEnumerable<Spring> Propose(Blank blank, double ratio)
        {
            var unit = new Barrel(
                blank.Modulus,
                barrel,
                Series.ToStep(barrel / ratio, Series.StepFor(barrel)),
                blank.Size,
                Width: 1,
                FreeCoils: 0,
                eta
            );
            // OST 8.2.7
            unit = unit with { FreeCoils = Series.ToStep((unit.CoilsWound > 20 ? 0.4 : 0.5) * unit.CoilsWound, 0.1) };
            var fitsArbor = new Limits(15, 20).Contains(unit.FirstCoil / blank.Size);
            var givesTurns = unit.Turns >= used + 0.5 && unit.FreeCoils < unit.CoilsUnwound;
            if (!fitsArbor || !givesTurns)
            {
                yield break;
            }

            var width = Series.Preferred.FirstOrDefault(size => size * unit.MomentAfter(0) >= least);
            if (width > 0)
            {
                yield return new()
                {
                    Spiral = new()
                    {
                        BarrelRadius = barrel,
                        FirstCoilRadius = unit.FirstCoil,
                        Thickness = blank.Drawn,
                        Width = Blanks.CarefullyCut(width),
                        FreeCoils = unit.FreeCoils,
                        WorkingTurns = used,
                        Efficiency = Efficiency,
                        Lubricant = Lubricant,
                        MomentMin = MomentMin,
                    },
                };
            }
        }
    }
}
