namespace SpringQms.Calculations.Loads;

/// <summary>The drawing's points, in the order of rising load.</summary>
internal sealed record LoadDiagram(DrawnPoint? Preload, DrawnPoint Working, DrawnPoint? Maximum)
{
    private static readonly Text FreeLength = Translate("the free length");
    private static readonly Text WorkingPoint = Translate("that at the working point");

    public DrawnPoint[] All { get; } = [.. new[] { Preload, Working, Maximum }.OfType<DrawnPoint>()];

    public DrawnPoint Highest => Maximum ?? Working;

    /// <summary>The furthest point that the spring works to. A maximum whose position is marked * is not one.</summary>
    public DrawnPoint EndOfStroke => Maximum is { Drawn.IsReference: false } ? Maximum : Working;

    public static LoadDiagram? Read(
        FieldReader fields,
        LengthPoint? preload,
        LengthPoint? working,
        LengthPoint? maximum,
        double? freeLength,
        bool lengthens
    )
    {
        var first = preload?.Read(DrawnPoint.Preload, fields);
        var second = (working ?? new()).Read(DrawnPoint.Working, fields);
        var third = maximum?.Read(DrawnPoint.Maximum, fields);
        DemandFrom(fields, first, second, freeLength, lengthens);
        return InOrder(fields, "length", first, second, third, lengthens);
    }

    public static void DemandFrom(
        FieldReader fields,
        DrawnPoint? preload,
        DrawnPoint? working,
        double? freeLength,
        bool lengthens
    )
    {
        var (beyond, from) = lengthens ? (Order.Above, Order.AtLeast) : (Order.Below, Order.AtMost);
        fields.Demand("preload.length", preload?.Position, from, freeLength, FreeLength);
        fields.Demand("working.length", working?.Position, beyond, freeLength, FreeLength);
    }

    public static LoadDiagram? Read(
        FieldReader fields,
        AnglePoint? preload,
        AnglePoint? working,
        AnglePoint? maximum
    ) =>
        InOrder(
            fields,
            "angle",
            preload?.Read(DrawnPoint.Preload, fields),
            (working ?? new()).Read(DrawnPoint.Working, fields),
            maximum?.Read(DrawnPoint.Maximum, fields),
            rises: true
        );

    public static LoadDiagram? Read(
        FieldReader fields,
        DeflectionPoint? preload,
        DeflectionPoint? working,
        DeflectionPoint? maximum
    ) =>
        InOrder(
            fields,
            "deflection",
            preload?.Read(DrawnPoint.Preload, fields),
            (working ?? new()).Read(DrawnPoint.Working, fields),
            maximum?.Read(DrawnPoint.Maximum, fields),
            rises: true
        );

    /// <summary>The load at each point's position, for the tolerance check.</summary>
    public LoadedPoint[] Points(string name, Unit unit, Func<double, LoadFunction> loadAt) =>
        Array.ConvertAll(All, point => new LoadedPoint(
            name + point.Digit,
            name,
            point.Number == DrawnPoint.Working,
            unit,
            loadAt(point.Position)
        ));

    private static LoadDiagram? InOrder(
        FieldReader fields,
        string position,
        DrawnPoint? preload,
        DrawnPoint? working,
        DrawnPoint? maximum,
        bool rises
    )
    {
        var (before, after) = rises ? (Order.AtMost, Order.AtLeast) : (Order.AtLeast, Order.AtMost);
        fields.Demand($"preload.{position}", preload?.Position, before, working?.Position, WorkingPoint);
        fields.Demand($"maximum.{position}", maximum?.Position, after, working?.Position, WorkingPoint);
        return Facing(working) is { } second ? new(Facing(preload), second, Facing(maximum)) : null;

        DrawnPoint? Facing(DrawnPoint? point) => rises || point is null ? point : point with { Rises = false };
    }
}
