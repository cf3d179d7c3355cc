using SpringQms.Calculations.Tolerances;

namespace SpringQms.Calculations.Drawings;

/// <summary>
/// A spring's drawing as the user gave it. Required fields may be left out, so that all faults can be reported at once.
/// </summary>
public sealed record Drawing
{
    /// <summary>The part's number. Required.</summary>
    public string? PartNumber { get; init; }

    /// <summary>The part's name.</summary>
    public string? Name { get; init; }

    /// <summary>The units of the drawing's forces and stresses, and of all results. Required.</summary>
    public UnitSystem? Units { get; init; }

    /// <summary>The standard to calculate by. Required.</summary>
    public Method? Method { get; init; }

    /// <summary>The class by endurance. Required, except by EN 13906, which does not use it.</summary>
    public SpringClass? SpringClass { get; init; }

    /// <summary>
    /// The accuracy group, which supplies the tolerances that the drawing leaves out: 1, 2, or with RTM also 3. It is 2
    /// unless stated. By EN 13906 it is the grade, 1 to 3.
    /// </summary>
    public int? AccuracyGroup { get; init; }

    /// <summary>The material. Required.</summary>
    public Material? Material { get; init; }

    /// <summary>The kind of spring with its sizes. Required.</summary>
    public Spring? Spring { get; init; }

    /// <summary>The conditions of service, for the checks of fatigue, resonance and coil clash.</summary>
    public Duty? Duty { get; init; }

    /// <summary>The tolerances that the shop holds.</summary>
    public ProcessTolerances? ProcessTolerances { get; init; }

    /// <summary>The largest change of the free length (or angle) that the load test may leave.</summary>
    public Size? MaxSet { get; init; }

    /// <summary>The hardness after heat treatment, as the drawing writes it, such as "44…50 HRC".</summary>
    public string? Hardness { get; init; }

    /// <summary>The coating, such as "Ц9.хр".</summary>
    public string? Coating { get; init; }

    /// <summary>The drawing's other technical requirements, one a line. They go on the card as they are.</summary>
    public string? TechnicalRequirements { get; init; }

    /// <summary>The number of the customer's drawing.</summary>
    public string? CustomerDrawing { get; init; }

    /// <summary>The revision of the customer's drawing.</summary>
    public string? CustomerRevision { get; init; }

    /// <summary>Whether the spring is shot-peened, which a Goodman line may count on.</summary>
    public bool? ShotPeened { get; init; }

    internal string[] RequirementLines() =>
        (TechnicalRequirements ?? "").Split(
            ['\r', '\n'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
}
