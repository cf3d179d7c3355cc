using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Leaf;

namespace SpringQms.Calculations.Design;

/// <summary>A need for a flat leaf.</summary>
public sealed record LeafNeed : StrokeNeed, IKindNeed
{
    /// <summary>From the clamp to the load, a value or a range, mm. Required.</summary>
    public Size? Length { get; init; }

    /// <summary>It is CONSTANT unless stated.</summary>
    public LeafShape? Shape { get; init; }

    /// <summary>The widest leaf that there is room for, mm.</summary>
    public Size? MaxWidth { get; init; }

    Search? IKindNeed.Read(FieldReader fields)
    {
        var stroke = ReadStroke(fields);
        var lengths = Series.Within(fields.Required("length", Length));
        var widest = fields.Optional("maxWidth", MaxWidth, Allow.AtMost)?.Upper;
        if (stroke is null)
        {
            return null;
        }

        return new(Modulus.Elastic, Propose, ("width", widest))
        {
            Thicknesses = Series.Preferred,
            Bounds = Translate(
                "No strip gives this rate: it would have to be narrower than it is thick, or wider than it "
                    + "is long."
            ),
            WithLoads = (spring, loads) => new() { Leaf = WithLoads(spring.Leaf!, loads) },
        };

        IEnumerable<IEnumerable<Spring>> Propose(Blank blank) =>
            from length in lengths
            let ratePerWidth = LeafModel.Rate(blank.Modulus, Cube(blank.Size) / 12, length, Shape ?? LeafShape.Constant)
            let width = Series.ToStep(stroke.Rate / ratePerWidth, Series.StepFor(stroke.Rate / ratePerWidth))
            where width >= blank.Size && width <= length
            let deflections = stroke.Deflections(ratePerWidth * width)
            select new Spring[]
            {
                new()
                {
                    Leaf = new()
                    {
                        Length = length,
                        Thickness = blank.Drawn,
                        Width = width,
                        Shape = Shape,
                        Preload = deflections.Preload is { } preload
                            ? new() { Deflection = preload, Force = stroke.DrawnPreload }
                            : null,
                        Working = new() { Deflection = deflections.Working, Force = stroke.DrawnWorking },
                    },
                },
            };
    }

    private static LeafSpring WithLoads(LeafSpring spring, StatedLoads loads) =>
        spring with
        {
            Preload = loads.Preload is null ? spring.Preload : spring.Preload! with { Force = loads.Preload },
            Working = spring.Working! with { Force = loads.Working },
        };
}
