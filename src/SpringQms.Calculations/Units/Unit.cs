namespace SpringQms.Calculations.Units;

/// <summary>What a number measures, and how that is written in each system and language.</summary>
public sealed class Unit
{
    public const double NewtonsPerKgf = 9.80665;

    private static readonly Dictionary<string, (Unit Unit, UnitSystem System, Text Name)> BySymbol = [];

    private readonly string inKgf;
    private readonly string inNewtons;

    private Unit(Text kgf, Text? newton = null)
    {
        (inKgf, inNewtons) = (kgf.En, (newton ?? kgf).En);
        BySymbol[inKgf] = (this, UnitSystem.Kgf, kgf);
        BySymbol[inNewtons] = (this, UnitSystem.Newton, newton ?? kgf);
    }

    public static Unit Ratio { get; } = new(new("1", "1"));
    public static Unit Coils { get; } = new(new("coils", "вит."));
    public static Unit Length { get; } = new(new("mm", "мм"));
    public static Unit Angle { get; } = new(new("°", "°"));
    public static Unit Turns { get; } = new(new("turns", "об."));
    public static Unit Volume { get; } = new(new("mm³", "мм³"));
    public static Unit Inertia { get; } = new(new("mm⁴", "мм⁴"));
    public static Unit Mass { get; } = new(new("kg", "кг"));
    public static Unit Density { get; } = new(new("kg/m³", "кг/м³"));
    public static Unit Frequency { get; } = new(new("Hz", "Гц"));
    public static Unit Velocity { get; } = new(new("m/s", "м/с"));

    public static Unit Temperature { get; } = new(new("°C", "°C"));
    public static Unit Force { get; } = new(new("kgf", "кгс"), new("N", "Н"));
    public static Unit Moment { get; } = new(new("kgf·mm", "кгс·мм"), new("N·mm", "Н·мм"));
    public static Unit Stress { get; } = new(new("kgf/mm²", "кгс/мм²"), new("MPa", "МПа"));
    public static Unit DiscFactor { get; } = new(new("kgf/mm⁴", "кгс/мм⁴"), new("N/mm⁴", "Н/мм⁴"));
    public static Unit Rate { get; } = new(new("kgf/mm", "кгс/мм"), new("N/mm", "Н/мм"));
    public static Unit AngularRate { get; } = new(new("kgf·mm/°", "кгс·мм/°"), new("N·mm/°", "Н·мм/°"));

    public string In(UnitSystem system) => system == UnitSystem.Kgf ? inKgf : inNewtons;

    public double Convert(double value, UnitSystem from, UnitSystem to) =>
        from == to || inKgf == inNewtons ? value
        : to == UnitSystem.Newton ? value * NewtonsPerKgf
        : value / NewtonsPerKgf;

    /// <summary>A value measured in <paramref name="from"/>, in the unit that <paramref name="symbol"/> names.</summary>
    public static double ConvertTo(string symbol, double value, UnitSystem from) =>
        BySymbol[symbol].Unit.Convert(value, from, BySymbol[symbol].System);

    /// <summary>The unit that <paramref name="symbol"/> names, in another system, and what to multiply values by.</summary>
    public static (string Symbol, double Factor) Restate(string symbol, UnitSystem to) =>
        (BySymbol[symbol].Unit.In(to), BySymbol[symbol].Unit.Convert(1, BySymbol[symbol].System, to));

    public static UnitSystem SystemOf(string symbol) => BySymbol[symbol].System;

    public static Text Name(string symbol) => BySymbol[symbol].Name;
}
