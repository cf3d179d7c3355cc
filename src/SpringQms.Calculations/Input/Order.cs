namespace SpringQms.Calculations.Input;

internal sealed record Order(Func<int, bool> Holds, Text Words)
{
    public static Order Below { get; } = new(sign => sign < 0, Translate("less than"));
    public static Order Above { get; } = new(sign => sign > 0, Translate("greater than"));
    public static Order AtMost { get; } = new(sign => sign <= 0, Translate("at most"));
    public static Order AtLeast { get; } = new(sign => sign >= 0, Translate("at least"));
    public static Order Equal { get; } = new(sign => sign == 0, Translate("equal to"));
}
