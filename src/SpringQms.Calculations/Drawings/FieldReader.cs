using SpringQms.Calculations.Input;
using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Drawings;

[Flags]
internal enum Allow
{
    Nothing = 0,
    Zero = 1,
    Angle = 2,
    AtMost = 4,
    AtLeast = 8,
    OneSided = AtMost | AtLeast,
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

    public SizeValue? Optional(string field, Size? size, Allow allow = Allow.Nothing)
    {
        if (size is null)
        {
            return null;
        }

        if (SizeParser.Parse(size.Text) is not { } value || !MeasuresTheField(value, field, allow))
        {
            var examples = allow.HasFlag(Allow.Angle) ? "30, 42°36′, 90°±2°" : "38,5; 22±0,75; 38,5 +0,4/-0,2; 38,5h14; 155…170; 64*";
            Unreadable(field, size, examples);
            return null;
        }

        if (value.OpenSide != OpenSide.None && !allow.HasFlag(value.OpenSide == OpenSide.Below ? Allow.AtMost : Allow.AtLeast))
        {
            var limit = FaultList.Quote(size.Text);
            faults.Add(
                InputCodes.Unreadable,
                PathOf(field),
                $"the limit \"{limit}\" leaves open the side that the calculation needs; give a value or a range",
                $"предел «{limit}» не ограничивает величину с нужной для расчёта стороны; задайте значение или диапазон");
            return null;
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
        faults.Add(
            InputCodes.OutOfRange,
            PathOf(field),
            $"the tolerance in \"{typed}\" takes the size to zero or out of all range; a range is written 155…170",
            $"допуск в «{typed}» уводит размер в нуль или за все пределы; диапазон пишется так: 155…170");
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

    /// <summary>The one kind that is given, with its name.</summary>
    public (string Kind, T Given)? OneOf<T>(string field, (string Kind, T? Given)[] kinds)
        where T : class
    {
        if (Array.FindAll(kinds, kind => kind.Given is not null) is [(var name, { } given)])
        {
            return (name, given);
        }

        var names = string.Join(", ", kinds.Select(kind => kind.Kind));
        faults.Add(InputCodes.Required, PathOf(field), $"give exactly one of {names}", $"нужен ровно один вид пружины: {names}");
        return null;
    }

    /// <summary>A count from 1, which is also what it is unless given.</summary>
    public int Count(string field, int? count, int most)
    {
        if (count < 1 || count > most)
        {
            faults.Add(
                InputCodes.OutOfRange,
                PathOf(field),
                $"must lie between 1 and {most}, but is {count}",
                $"значение должно быть от 1 до {most}, а задано {count}");
        }

        return Math.Clamp(count ?? 1, 1, most);
    }

    public IEnumerable<T> AtMost<T>(string field, IReadOnlyList<T>? items, int most)
    {
        if (items?.Count > most)
        {
            faults.Add(InputCodes.OutOfRange, PathOf(field), $"holds more than {most} items", $"в списке больше {most} элементов");
        }

        return (items ?? []).Take(most);
    }

    /// <summary>Reports a field that was given together with others that exclude it.</summary>
    public void Unless(bool isAlone, string field, string others)
    {
        if (!isAlone)
        {
            Contradiction(field, $"cannot be given together with {others}", $"нельзя задавать вместе с {others}");
        }
    }

    public void Unreadable(string field, Size size, string examples) => faults.Add(
        InputCodes.Unreadable,
        PathOf(field),
        $"cannot read \"{FaultList.Quote(size.Text)}\"; write it like {examples}",
        $"не удаётся прочитать «{FaultList.Quote(size.Text)}»; образцы записи: {examples}");

    public void Contradiction(string field, string english, string russian) =>
        faults.Add(InputCodes.Contradiction, PathOf(field), english, russian);

    /// <summary>Reports a size that is on the wrong side of another. Sizes that could not be read are left alone.</summary>
    public void Demand(string field, double? value, Order order, double? other, Text otherName)
    {
        if (value is not { } given || other is not { } bound || order.Holds(Limits.Compare(given, bound)))
        {
            return;
        }

        var digits = Figures.DigitsBeside(given, Limits.AtMost(bound));
        var (shown, limit) = (Figures.Rounded(given, digits), Figures.Rounded(bound, digits));
        Contradiction(
            field,
            $"{shown.En} must be {order.Words.En} {otherName.En}, {limit.En}",
            $"значение {shown.Ru} должно быть {order.Words.Ru} {otherName.Ru}: {limit.Ru}");
    }

    private static bool MeasuresTheField(SizeValue value, string field, Allow allow) =>
        (!value.IsAngle || allow.HasFlag(Allow.Angle)) && (!value.CountsCoils || field.EndsWith("Coils", StringComparison.Ordinal));
}

internal sealed record Order(Func<int, bool> Holds, Text Words)
{
    public static Order Below { get; } = new(sign => sign < 0, new("less than", "меньше, чем"));
    public static Order Above { get; } = new(sign => sign > 0, new("greater than", "больше, чем"));
    public static Order AtMost { get; } = new(sign => sign <= 0, new("at most", "не больше, чем"));
    public static Order AtLeast { get; } = new(sign => sign >= 0, new("at least", "не меньше, чем"));
    public static Order Equal { get; } = new(sign => sign == 0, new("equal to", "таким, как"));
}
