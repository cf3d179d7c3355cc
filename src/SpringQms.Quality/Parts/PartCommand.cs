using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Parts;

/// <summary>A command on a part.</summary>
public abstract record PartCommand : Command<Part>;

/// <summary>A command that names its part by number and may name the version that the user saw.</summary>
public abstract record NumberedPartCommand : PartCommand
{
    /// <summary>The part's number.</summary>
    public required string PartNumber { get; init; }

    /// <summary>If given, the command is refused if the part has changed since this version.</summary>
    public int? Version { get; init; }
}

/// <summary>A command that brings a part's drawing.</summary>
/// <param name="Drawing">The whole drawing, with the part's number.</param>
public abstract record DrawingCommand(Drawing Drawing) : PartCommand
{
    public static IReadOnlyList<Role> Roles { get; } = [Role.Technologist];

    internal override IReadOnlyList<Role> AllowedRoles => Roles;
}
