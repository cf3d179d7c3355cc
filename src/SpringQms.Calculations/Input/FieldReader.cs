namespace SpringQms.Calculations.Input;

[Flags]
internal enum Allow
{
    Nothing = 0,
    Zero = 1,
    Angle = 2,
    AtMost = 4,
    AtLeast = 8,
    OneSided = AtMost | AtLeast,

    /// <summary>Only the nominal value is used, so the result remarks on a tolerance.</summary>
    NominalOnly = 16,
}

/// <summary>Reads the sizes of one section of a drawing. A faulty size is reported and comes back as null.</summary>
internal readonly struct FieldReader(FaultList faults, string path)
{
    public FaultList Faults => faults;

    public FieldReader Section(string name) => new(faults, PathOf(name));

    public string PathOf(string field) => path.Length == 0 ? field : $"{path}.{field}";

    public SizeValue? Required(string field, Size? size, Allow allow = Allow.Nothing)
    {
        if (size is null)
        {
            faults.Missing(PathOf(field));
        }

        return Optional(field, size, allow);
    }

    public SizeValue? RequiredIf(bool isRequired, string field, Size? size, Allow allow = Allow.Nothing) =>
        isRequired ? Required(field, size, allow) : Optional(field, size, allow);

    public SizeValue? Optional(string field, Size? size, Allow allow = Allow.Nothing)
    {
        if (size is null)
        {
            return null;
        }

        if (SizeParser.Parse(size.Text) is not { } value || !MeasuresTheField(value, field, allow))
        {
            var examples = allow.HasFlag(Allow.Angle)
                ? "30, 42°36′, 90°±2°"
                : "38,5; 22±0,75; 38,5 +0,4/-0,2; 38,5h14; 155…170; 64*";
            Unreadable(field, size, examples);
            return null;
        }

        if (
            value.OpenSide != OpenSide.None
            && !allow.HasFlag(value.OpenSide == OpenSide.Below ? Allow.AtMost : Allow.AtLeast)
        )
        {
            var limit = FaultList.Quote(size.Text);
            faults.Add(
                InputCodes.Unreadable,
                PathOf(field),
                Translate(
                    $"the limit \"{limit}\" leaves open the side that the calculation needs; give a value or a range"
                )
            );
            return null;
        }

        if (allow.HasFlag(Allow.NominalOnly) && value.Lower != value.Upper)
        {
            faults.NominalOnly.Add(PathOf(field));
        }

        var zeroAllowed = allow.HasFlag(Allow.Zero);
        if (value is { Nominal: >= FaultList.Smallest, Lower: >= FaultList.Smallest, Upper: <= FaultList.Largest })
        {
            return value;
        }

        if (!faults.Number(PathOf(field), value.Nominal, zeroAllowed))
        {
            return null;
        }

        if (zeroAllowed && value.Lower >= -FaultList.Largest && value.Upper <= FaultList.Largest)
        {
            return value;
        }

        var typed = FaultList.Quote(size.Text);
        OutOfRange(
            field,
            Translate(
                $"the tolerance in \"{typed}\" makes the size zero, negative or far too large; if you meant "
                    + $"a range, write it like 155…170"
            )
        );
        return null;
    }

    public T? Choice<T>(string field, T? choice)
        where T : struct, Enum
    {
        if (choice is { } chosen && Enum.IsDefined(chosen))
        {
            return chosen;
        }

        faults.Missing(PathOf(field));
        return null;
    }

    /// <summary>The one kind that is given, with its name. None or several is a fault.</summary>
    public (string Kind, T Given)? OneOf<T>(string field, (string Kind, T? Given)[] kinds)
        where T : class
    {
        if (Array.FindAll(kinds, kind => kind.Given is not null) is [(var name, { } given)])
        {
            return (name, given);
        }

        var names = string.Join(", ", kinds.Select(kind => kind.Kind));
        faults.Add(InputCodes.Required, PathOf(field), Translate($"give exactly one of {names}"));
        return null;
    }

    /// <summary>Reads a count of 1 or more. It is 1 if the drawing leaves it out.</summary>
    public int Count(string field, int? count, int most)
    {
        if (count < 1 || count > most)
        {
            OutOfRange(field, Translate($"must lie between 1 and {most}, but is {count}"));
        }

        return Math.Clamp(count ?? 1, 1, most);
    }

    public IEnumerable<T> AtMost<T>(string field, IReadOnlyList<T>? items, int most)
    {
        if (items?.Count > most)
        {
            OutOfRange(field, Translate($"holds more than {most} items"));
        }

        return (items ?? []).Take(most);
    }

    /// <summary>Reports a field that was given together with others that exclude it.</summary>
    public void Unless(bool isAlone, string field, string others)
    {
        if (!isAlone)
        {
            Contradiction(field, Translate($"cannot be given together with {others}"));
        }
    }

    public void Unreadable(string field, Size size, string examples) =>
        faults.Add(
            InputCodes.Unreadable,
            PathOf(field),
            Translate($"cannot read \"{FaultList.Quote(size.Text)}\"; write it like {examples}")
        );

    public void OutOfRange(string field, Text cause) => faults.Add(InputCodes.OutOfRange, PathOf(field), cause);

    public void Contradiction(string field, Text cause) => faults.Add(InputCodes.Contradiction, PathOf(field), cause);

    /// <summary>
    /// Reports a size that is on the wrong side of another. Sizes that could not be read are left alone.
    /// </summary>
    public void Demand(string field, double? value, Order order, double? other, Text otherName)
    {
        if (value is not { } given || other is not { } bound || order.Holds(Limits.Compare(given, bound)))
        {
            return;
        }

        var digits = Figures.DigitsBeside(given, Limits.AtMost(bound));
        var shown = Figures.Rounded(given, digits);
        var limit = Figures.Rounded(bound, digits);
        Contradiction(field, Translate($"{shown} must be {order.Words} {otherName} ({limit})"));
    }

    private static bool MeasuresTheField(SizeValue value, string field, Allow allow) =>
        (!value.IsAngle || allow.HasFlag(Allow.Angle))
        && (!value.CountsCoils || field.EndsWith("coils", StringComparison.OrdinalIgnoreCase));
}
