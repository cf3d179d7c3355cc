namespace SpringQms.Quality.Lots;

/// <summary>A command on a lot that exists.</summary>
public abstract record LotCommand : Command<Lot>
{
    protected LotCommand() { }

    private protected LotCommand(int? version) => Version = version;

    /// <summary>The lot's number.</summary>
    public required string Lot { get; init; }

    /// <summary>If given, the command is refused unless the lot is still at this version.</summary>
    public int? Version { get; init; }

    public static IReadOnlyList<Role> Inspecting { get; } = [Role.Inspector];

    internal override IReadOnlyList<Role> AllowedRoles => Inspecting;
}
