using SpringQms.Calculations.Units;

namespace SpringQms.Documents.Fields;

/// <summary>The name and unit of a field, from its path.</summary>
public static class FieldNames
{
    private static readonly string[] Points = ["preload", "working", "maximum"];

    // By the end of the field's name; the first that fits holds, and any other size is a length.
    private static readonly (string Ending, Unit Unit)[] Units =
    [
        ("force", Unit.Force),
        ("tension", Unit.Force),
        ("moment", Unit.Moment),
        ("momentMin", Unit.Moment),
        ("momentMax", Unit.Moment),
        ("stress", Unit.Stress),
        ("modulus", Unit.Stress),
        ("strength", Unit.Stress),
        ("enduranceLimit", Unit.Stress),
        ("density", Unit.Density),
        ("angle", Unit.Angle),
        ("torsion.stroke", Unit.Angle),
        ("coils", Unit.Coils),
        ("coilsToWind", Unit.Coils),
        ("turns", Unit.Turns),
        ("frequency", Unit.Frequency),
        ("velocity", Unit.Velocity),
        ("efficiency", Unit.Ratio),
        ("indexes", Unit.Ratio),
        ("temperature", Unit.Temperature),
        ("celsius", Unit.Temperature),
    ];

    public static Text NameOf(string path)
    {
        var steps = path.Split('.');
        var parent = steps is [.., var above, _] ? above.Split('[')[0] : "";
        var key = steps[^1];
        if (Array.IndexOf(Points, parent) is >= 0 and var point)
        {
            return Glossary.NameOf($"{key}{point + 1}");
        }

        return Terms.Find($"{parent}.{key}") ?? Terms.Say(key);
    }

    public static Unit UnitOf(string path) =>
        Array.Find(Units, known => path.EndsWith(known.Ending, StringComparison.OrdinalIgnoreCase)).Unit ?? Unit.Length;
}
