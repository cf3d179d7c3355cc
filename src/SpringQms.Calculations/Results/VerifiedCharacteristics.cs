using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Results;

internal static class VerifiedCharacteristics
{
    public static Characteristic? Find(this Verification verification, string key) =>
        verification.Characteristics.FirstOrDefault(characteristic => characteristic.Key == key);

    /// <summary>Null for a key that cannot be read on this part.</summary>
    public static string? UnitOf(this Verification verification, string key) =>
        verification.Find(key) is { ChangeOf: null } known ? known.Unit : verification.Quantities.Keyed(key)?.Unit;

    /// <summary>The diameter that the mandrel sets: a conical spring's mandrel is named by its large end.</summary>
    public static string CoiledDiameter(this Verification verification) =>
        verification.Find("largeMeanDiameter")?.Key ?? "meanDiameter";

    /// <summary>What lies between the mandrel and the mean diameter.</summary>
    public static double? RadialWire(this Verification verification) =>
        verification.FindFirst("cableDiameter", "wireWidth", "wireDiameter")?.Nominal;

    public static Characteristic? FindFirst(this Verification verification, params string[] keys) =>
        keys.Select(verification.Find).FirstOrDefault(found => found is not null);

    /// <summary>The middle of the tolerance, also for a size that only stands in for the toleranced one.</summary>
    public static double? TargetOf(this Verification verification, string key)
    {
        var own = verification.Find(key);
        if (own?.StandsFor is { } other && verification.Find(other) is { } controlled)
        {
            return controlled.Target + own.Nominal - controlled.Nominal;
        }

        return own?.Target;
    }
}
