using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Torsion;

namespace SpringQms.Calculations.Design;

/// <summary>
/// A need for a torsion spring. It gets 0.3 mm between coils and a test moment of 1.25 times the working one.
/// </summary>
public sealed record TorsionNeed : IKindNeed
{
    /// <summary>The moment at the start of the stroke. Without it the stroke starts from the free position.</summary>
    public Size? PreloadMoment { get; init; }

    /// <summary>The moment at the end of the stroke. Required.</summary>
    public Size? WorkingMoment { get; init; }

    /// <summary>The stroke, degrees. Required.</summary>
    public Size? Stroke { get; init; }

    /// <summary>The inner diameter, a value or a range, mm. Without it any is tried.</summary>
    public Size? InnerDiameter { get; init; }

    /// <summary>The longest body that there is room for, mm.</summary>
    public Size? MaxBodyLength { get; init; }

    Search? IKindNeed.Read(FieldReader fields)
    {
        var stroke = Design.Stroke.Read(
            fields,
            ("preloadMoment", PreloadMoment),
            ("workingMoment", WorkingMoment),
            Stroke,
            Allow.Angle
        );
        var bores = Series.Within(fields.Optional("innerDiameter", InnerDiameter, Allow.OneSided));
        var longest = fields.Optional("maxBodyLength", MaxBodyLength, Allow.AtMost)?.Upper;
        return stroke is null
            ? null
            : new(Modulus.Elastic, Propose, ("bodyLength", longest)) { Bounds = Series.CoilBounds };

        IEnumerable<IEnumerable<Spring>> Propose(Blank blank) =>
            from bore in bores
            let mean = bore + blank.Size
            where Series.Indexes.Contains(mean / blank.Size)
            let pitch = Math.Round(blank.Size + 0.3, 9) // OST 5.5.4.7
            let coilRate = TorsionModel.Stiffness(blank.Modulus, blank.Method, Math.Atan(pitch / (Math.PI * mean)))
                * Fourth(blank.Size)
                / mean
            let coils = Series.ToStep(coilRate / stroke.Rate, 0.25)
            where Series.Coils.Contains(coils)
            let angles = stroke.Deflections(coilRate / coils)
            select new Spring[]
            {
                new()
                {
                    Torsion = new()
                    {
                        WireDiameter = blank.Drawn,
                        InnerDiameter = bore,
                        ActiveCoils = coils,
                        Pitch = pitch,
                        Preload = angles.Preload is { } preload
                            ? new() { Angle = preload, Moment = stroke.DrawnPreload }
                            : null,
                        Working = new() { Angle = angles.Working, Moment = stroke.DrawnWorking },
                        Maximum = new()
                        {
                            Angle = Series.ToStep(1.25 * angles.Working, Series.StepFor(angles.Working)),
                        }, // OST 5.5.3.2
                    },
                },
            };
    }
}
