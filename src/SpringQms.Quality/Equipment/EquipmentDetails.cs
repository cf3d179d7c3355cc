using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Equipment;

/// <summary>A kind of equipment.</summary>
public enum EquipmentKind
{
    /// <summary>A furnace or an oven.</summary>
    Furnace,

    /// <summary>A coiling machine.</summary>
    Coiler,

    /// <summary>A press.</summary>
    Press,

    /// <summary>A grinding machine.</summary>
    Grinder,

    /// <summary>A shot-peening machine.</summary>
    PeeningMachine,

    /// <summary>A plating or coating line.</summary>
    CoatingLine,

    /// <summary>Anything else.</summary>
    OtherEquipment,
}

/// <summary>What a plant says of a piece of equipment.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Checks">
/// The plant's names of the checks that fall due on it, such as a temperature uniformity survey. Each is overdue until
/// it has been recorded.
/// </param>
/// <param name="Description">Its model, or where it stands.</param>
public sealed record EquipmentDetails(EquipmentKind Kind, IReadOnlyList<string> Checks, string? Description = null)
{
    private const int MostChecks = 20;

    /// <summary>The check's name as it is spelt here; null if no such check falls due.</summary>
    internal string? FindCheck(string typed) => Checks.FirstOrDefault(check => AreOneCheck(check, typed));

    internal static bool AreOneCheck(string name, string other) => Identifier.Fold(name) == Identifier.Fold(other);

    internal EquipmentDetails Trimmed() =>
        new(
            Kind,
            [.. Checks.Select(check => check.Trim())],
            string.IsNullOrWhiteSpace(Description) ? null : Description.Trim()
        );

    internal void Validate(FaultList faults)
    {
        faults.Words("details.description", Description, maxLength: 200, required: false);
        if (Checks.Count > MostChecks)
        {
            faults.Add(InputCodes.OutOfRange, "details.checks", Translate($"name at most {MostChecks} checks"));
            return;
        }

        foreach (var (index, check) in Checks.Index())
        {
            Identifier.Validate($"details.checks[{index}]", check, faults);
            if (Checks.Take(index).Any(earlier => AreOneCheck(earlier, check)))
            {
                var cause = Translate($"the check \"{FaultList.Quote(check)}\" is named twice");
                faults.Add(InputCodes.Duplicate, $"details.checks[{index}]", cause);
            }
        }
    }
}
