using SpringQms.Calculations.Units;
using SpringQms.Quality.Permits;

namespace SpringQms.Quality.Permitting;

/// <summary>The limits that a permit gives to one characteristic. A limit that is left out stays as drawn.</summary>
/// <param name="Characteristic">The key of something that the card, or the part's plan, holds to limits.</param>
/// <param name="Lower">The permitted lower limit.</param>
/// <param name="Upper">The permitted upper limit.</param>
public sealed record PermittedLimits(string Characteristic, double? Lower = null, double? Upper = null);

/// <summary>A command that states all the terms of a permit.</summary>
public abstract record PermitCommand : StreamCommand<Permit>
{
    /// <summary>The permit's number, unique in the plant.</summary>
    public required string Number { get; init; }

    /// <summary>The key of something that the card, or the part's control plan, holds to limits.</summary>
    public required string Characteristic { get; init; }

    /// <summary>Its permitted lower limit. If this is left out, the drawing's stays.</summary>
    public double? Lower { get; init; }

    /// <summary>Its permitted upper limit. If this is left out, the drawing's stays.</summary>
    public double? Upper { get; init; }

    /// <summary>Any other characteristics that the permit widens.</summary>
    public IReadOnlyList<PermittedLimits>? MoreLimits { get; init; }

    /// <summary>The units of the limits, if they are not the drawing's.</summary>
    public UnitSystem? Units { get; init; }

    /// <summary>The most springs that may be shipped under it. It needs this, a last day, or both.</summary>
    public int? Quantity { get; init; }

    /// <summary>The last day, by the plant's clock, on which springs may be shipped under it.</summary>
    public DateOnly? Until { get; init; }

    /// <summary>Who gave it. Its springs are then shipped to nobody else.</summary>
    public string? Customer { get; init; }

    /// <summary>The part's revision. Unless stated, the one in force; a correction keeps the permit's.</summary>
    public int? Revision { get; init; }

    /// <summary>Why it was asked for, or the customer's conditions.</summary>
    public string? Note { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Deciding;
}
