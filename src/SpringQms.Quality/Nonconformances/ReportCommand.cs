namespace SpringQms.Quality.Nonconformances;

/// <summary>A command on a nonconformance report.</summary>
/// <param name="Number">The report's number.</param>
public abstract record ReportCommand(string Number) : Command<Nonconformance>
{
    private protected ReportCommand(string number, int? version)
        : this(number) => Version = version;

    /// <summary>If given, the command is refused unless the report is still at this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;
}
