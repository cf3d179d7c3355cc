using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Results;

internal static class VerifiedCharacteristics
{
    public static Characteristic? Find(this Verification verification, string key) =>
        verification.Characteristics.FirstOrDefault(characteristic => characteristic.Key == key);

    /// <summary>Null for a key that cannot be read on this part.</summary>
    public static string? UnitOf(this Verification verification, string key)
    {
        if (verification.Find(key) is { ChangeOf: null } known)
        {
            return known.Unit;
        }

        return verification.Quantities.FirstOrDefault(quantity => quantity.Key == key)?.Unit;
    }

    /// <summary>The diameter that the mandrel sets: a conical spring's mandrel is named by its large end.</summary>
    public static string CoiledDiameter(this Verification verification) =>
        verification.Find("largeMeanDiameter")?.Key ?? "meanDiameter";

    /// <summary>What lies between the mandrel and the mean diameter.</summary>
    public static double? RadialWire(this Verification verification) =>
        (
            verification.Find("cableDiameter") ?? verification.Find("wireWidth") ?? verification.Find("wireDiameter")
        )?.Nominal;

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
