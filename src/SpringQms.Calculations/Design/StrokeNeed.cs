namespace SpringQms.Calculations.Design;

/// <summary>Two forces a stroke apart.</summary>
public abstract record StrokeNeed
{
    /// <summary>
    /// The force at the start of the stroke, with its tolerance if it has one. Without it the stroke starts from the
    /// free position.
    /// </summary>
    public Size? PreloadForce { get; init; }

    /// <summary>The force at the end of the stroke, with its tolerance if it has one. Required.</summary>
    public Size? WorkingForce { get; init; }

    /// <summary>The stroke, mm. Required.</summary>
    public Size? Stroke { get; init; }

    private protected Stroke? ReadStroke(FieldReader fields) =>
        Design.Stroke.Read(fields, ("preloadForce", PreloadForce), ("workingForce", WorkingForce), Stroke);
}

/// <summary>Two loads, as numbers and as they go on the drawing, and the travel between them.</summary>
internal sealed record Stroke(double Preload, double Working, double Travel, Size? DrawnPreload, Size DrawnWorking)
{
    public double Rate => (Working - Preload) / Travel;

    public static Stroke? Read(
        FieldReader fields,
        (string Field, Size? Size) preload,
        (string Field, Size? Size) working,
        Size? stroke,
        Allow allow = Allow.Nothing
    )
    {
        var first = fields.Optional(preload.Field, preload.Size, Allow.Zero)?.Nominal;
        var second = fields.Required(working.Field, working.Size)?.Nominal;
        var travel = fields.Required("stroke", stroke, allow)?.Nominal;
        fields.Demand(preload.Field, first, Order.Below, second, Translate("the working load"));
        return second is null || travel is null
            ? null
            : new(first ?? 0, second.Value, travel.Value, first > 0 ? preload.Size : null, working.Size!);
    }

    /// <summary>
    /// The two deflections for a real spring's rate: the stroke is kept, and the working load too if there is a preload
    /// to give way.
    /// </summary>
    public (double? Preload, double Working) Deflections(double rate)
    {
        var working = DrawnPreload is null ? Travel : Series.ToStep(Working / rate, Series.StepFor(Preload / rate));
        return (DrawnPreload is null ? null : Math.Round(working - Travel, 9), working);
    }
}
